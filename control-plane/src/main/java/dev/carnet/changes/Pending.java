package dev.carnet.changes;

import dev.carnet.rules.Montreal;
import dev.carnet.text.Names;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verbs;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A change that has yet to start, or to lapse.
 *
 * @param text its command and attachment, until it starts
 * @param target the symbol or product that it sets, or else empty
 * @param rank of those in force, the later to start has the higher
 * @param replaced what it puts back as it lapses
 */
record Pending(
        Origin origin,
        Status status,
        String text,
        Optional<Instant> at,
        Optional<Instant> until,
        String target,
        long rank,
        Map<Slot, String> replaced) {
    private static final String REPLACED = "replaced ";

    enum Status {
        AWAITING_APPROVAL,
        SCHEDULED,
        IN_FORCE,
        APPLIED,
        LAPSED,
        WITHDRAWN,
        FAILED
    }

    static Pending read(byte[] value) {
        Map<String, String> fields = Fields.read(value);
        Map<Slot, String> replaced = new LinkedHashMap<>();
        fields.forEach((key, text) -> {
            if (key.startsWith(REPLACED)) {
                replaced.put(Slot.parse(key.substring(REPLACED.length())), text);
            }
        });
        return new Pending(
                Origin.read(fields),
                Names.choose(fields.getOrDefault("status", ""), Status.class),
                fields.getOrDefault("text", ""),
                Optional.ofNullable(fields.get("at")).map(Instant::parse),
                Optional.ofNullable(fields.get("until")).map(Instant::parse),
                fields.getOrDefault("target", ""),
                Fields.count(fields, "rank"),
                replaced);
    }

    byte[] write() {
        Map<String, String> fields = origin.fields();
        fields.put("status", Names.of(status));
        fields.put("text", text);
        at.ifPresent(time -> fields.put("at", time.toString()));
        until.ifPresent(time -> fields.put("until", time.toString()));
        fields.put("target", target);
        fields.put("rank", Long.toString(rank));
        replaced.forEach((slot, value) -> fields.put(REPLACED + slot, value));
        return Fields.write(fields);
    }

    String name() {
        return origin.change();
    }

    Controlled command() {
        return (Controlled) Verbs.parse(text).command();
    }

    /** Whether it is an emergency measure's, which starts and ends it. */
    boolean isImposed() {
        return !name().startsWith(Docket.LETTER);
    }

    /** When the clock next moves it on. */
    Optional<Instant> due() {
        if (isImposed()) {
            return Optional.empty();
        }
        return status == Status.IN_FORCE ? until : at.filter(time -> status == Status.SCHEDULED);
    }

    Pending approved(String approver) {
        return new Pending(origin.approved(approver), Status.SCHEDULED, text, at, until, target, rank, replaced);
    }

    Pending inForce(Instant end, long place, Map<Slot, String> values) {
        return new Pending(origin, Status.IN_FORCE, "", at, Optional.of(end), target, place, values);
    }

    Pending replacing(Map<Slot, String> values) {
        Map<Slot, String> all = new LinkedHashMap<>(replaced);
        all.putAll(values);
        return new Pending(origin, status, text, at, until, target, rank, all);
    }

    Event event(Venue venue, Status shown) {
        Event event = venue.event(Event.Kind.CHANGE).with("change", name()).with("status", Names.of(shown));
        at.ifPresent(time -> event.with("at", Montreal.written(time)));
        until.ifPresent(time -> event.with("until", Montreal.written(time)));
        return origin.describe(event);
    }
}
