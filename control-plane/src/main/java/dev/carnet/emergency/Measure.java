package dev.carnet.emergency;

import dev.carnet.client.Prices;
import dev.carnet.rules.Montreal;
import dev.carnet.sbe.notices.EmergencyMeasureEncoder;
import dev.carnet.sbe.notices.MeasureKind;
import dev.carnet.sbe.notices.MeasureState;
import dev.carnet.text.Names;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Firms;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Notice;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * A measure that has been taken.
 *
 * @param until when it is to lapse, or when it ended
 */
record Measure(long number, Decree decree, String by, String reason, Instant from, Instant until, MeasureState state) {
    /**
     * What a measure says.
     *
     * @param target a symbol, a product, an underlying, a date, a table or {@code firm:NAME}
     * @param terms the rest: settings, a kind of day, a price or an order's words
     */
    record Decree(MeasureKind kind, String target, String terms) {
        Optional<String> firm() {
            return target.startsWith(Firms.TARGET)
                    ? Optional.of(target.substring(Firms.TARGET.length()))
                    : Optional.empty();
        }
    }

    static Measure read(Map<String, String> fields) {
        return new Measure(
                Fields.number(fields, "number"),
                new Decree(
                        MeasureKind.valueOf(Fields.required(fields, "kind")),
                        Fields.required(fields, "target"),
                        Fields.required(fields, "terms")),
                Fields.required(fields, "by"),
                Fields.required(fields, "reason"),
                Instant.parse(Fields.required(fields, "from")),
                Instant.parse(Fields.required(fields, "until")),
                MeasureState.valueOf(Fields.required(fields, "state")));
    }

    Map<String, String> fields() {
        return Map.of(
                "number", Long.toString(number),
                "kind", decree.kind.name(),
                "target", decree.target,
                "terms", decree.terms,
                "by", by,
                "reason", reason,
                "from", from.toString(),
                "until", until.toString(),
                "state", state.name());
    }

    String name() {
        return "E" + number;
    }

    Measure ended(MeasureState how, Instant now) {
        return new Measure(number, decree, by, reason, from, now.isBefore(until) ? now : until, how);
    }

    Event event(Venue venue) {
        return describe(venue.event(Event.Kind.EMERGENCY));
    }

    Event describe(Event event) {
        event.with("measure", name())
                .with("status", Names.of(state))
                .with("kind", Names.of(decree.kind))
                .with("target", decree.target);
        if (!decree.terms.isEmpty()) {
            event.with("terms", decree.terms);
        }
        return event.with("from", Montreal.written(from))
                .with("until", Montreal.written(until))
                .with("by", by)
                .with("reason", reason);
    }

    /** Stages a notice to the firm that it orders, or else to the market. */
    void announce(Venue venue) {
        int firm =
                decree.firm().flatMap(venue.firms()::find).map(Firms.Firm::id).orElse(Notice.MARKET);
        int instrument = venue.listings().find(decree.target).map(Listing::id).orElse(Notice.NO_INSTRUMENT);
        venue.control()
                .notice(
                        new EmergencyMeasureEncoder(),
                        notice -> notice.reference(number)
                                .firm(firm)
                                .instrument(instrument)
                                .until(Notice.time(until))
                                .price(wirePrice())
                                .kind(decree.kind)
                                .state(state)
                                .target(Notice.text(decree.target, EmergencyMeasureEncoder.targetLength())));
    }

    /** A price that does not fit is refused before its notice is sent. */
    private long wirePrice() {
        return decree.kind == MeasureKind.SETTLE ? Notice.price(new BigDecimal(decree.terms)) : Prices.NONE;
    }
}
