package dev.carnet.alerts;

import dev.carnet.operators.Role;
import dev.carnet.venue.Event;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Store;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What supervisors must hear of, kept in the store. Each code has room of its own, so a flood pushes out no other. */
public final class Alerts implements Extension {
    static final int KEPT_A_CODE = 10_000;

    private static final String COUNTS = "alert-counts";
    private static final String PREFIX = "alert/";

    @Override
    public List<Verb> verbs() {
        return List.of(Verb.of("alerts", Role.VIEWER, ShowAlerts::parse));
    }

    /** Stages an alert. The next commit stores it, and then its event is heard. */
    public static void raise(Venue venue, String code, Consumer<Event> fields) {
        raise(venue, venue.now(), code, fields);
    }

    /** As {@link #raise(Venue, String, Consumer)}, for what happened at another time. */
    public static void raise(Venue venue, Instant time, String code, Consumer<Event> fields) {
        Store store = venue.store();
        Map<String, String> counts = store.get(COUNTS).map(Fields::read).orElseGet(HashMap::new);
        long number = counts.values().stream().mapToLong(Long::parseLong).sum() + 1;
        long place = Fields.count(counts, code);
        counts.put(code, Long.toString(place + 1));
        Event alert = new Event(Event.Kind.ALERT, time).with("code", code);
        fields.accept(alert);
        alert.with("alert", number);
        store.put(COUNTS, Fields.write(counts));
        store.put(PREFIX + code + "/" + place % KEPT_A_CODE, StoredAlert.write(alert));
        venue.announce(alert);
    }

    /** The alerts that are kept, newest first. Any thread may ask. */
    public static Stream<Event> kept(Store store) {
        return store.committedWith(PREFIX).values().stream()
                .map(StoredAlert::read)
                .sorted(Comparator.comparingLong(Alerts::number).reversed());
    }

    static long number(Event alert) {
        return Long.parseLong(alert.text("alert"));
    }
}
