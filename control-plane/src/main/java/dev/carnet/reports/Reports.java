package dev.carnet.reports;

import dev.carnet.operators.Role;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** End-of-day reports. They store nothing but the last day that has lost a trade from the tape. */
public final class Reports implements Extension {
    private static final String KEY = "reports";

    @Override
    public List<Verb> verbs() {
        return List.of(Verb.of("report", Role.VIEWER, ShowReport::parse));
    }

    @Override
    public void forgetting(Venue venue, long position) {
        long last = Math.min(position, venue.tape().end()) - 1;
        if (last >= venue.tape().start()) {
            venue.store()
                    .put(
                            KEY,
                            Map.of(
                                    "forgotten",
                                    Montreal.date(venue.tape().at(last).time()).toString()));
        }
    }

    /** Refuses a day of which the tape has only some trades, or none. */
    static void requireOnTape(Venue venue, LocalDate day) {
        venue.store()
                .fields(KEY)
                .map(fields -> LocalDate.parse(Fields.required(fields, "forgotten")))
                .ifPresent(forgotten -> Refusal.unless(
                        day.isAfter(forgotten),
                        "the venue has all trades only of days after " + forgotten + "; the journal has the others"));
    }
}
