package dev.carnet.venue;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * How long a cluster's control plane has nothing to do. A new leader learns its timers only once it has read the whole
 * tape, which takes seconds on a busy day; with this, firms need not wait for that.
 */
public final class Lull {
    private static final String KEY = "lull";
    private static final String UNTIL = "until";

    /** Enough to read the longest tape. */
    private static final Duration MARGIN = Duration.ofMinutes(1);

    private Lull() {}

    /** Commits the time of the next timer, if it has changed. */
    public static void note(Venue venue) {
        Instant due = venue.schedule().nextDue();
        if (!until(venue).equals(Optional.of(due))) {
            venue.store().put(KEY, Map.of(UNTIL, due.toString()));
            venue.commit();
        }
    }

    static boolean lasts(Venue venue, Instant now) {
        return until(venue).filter(now.plus(MARGIN)::isBefore).isPresent();
    }

    private static Optional<Instant> until(Venue venue) {
        return venue.store().fields(KEY).map(fields -> Instant.parse(Fields.required(fields, UNTIL)));
    }
}
