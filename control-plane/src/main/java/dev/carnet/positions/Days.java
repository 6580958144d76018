package dev.carnet.positions;

import dev.carnet.rules.Refusal;
import dev.carnet.venue.Venue;
import java.time.LocalDate;

/** The days for which positions and statistics are kept. */
public final class Days {
    static final int KEPT = 31;

    private Days() {}

    public static void requireBegun(Venue venue, LocalDate day) {
        Refusal.unless(!day.isAfter(venue.today()), day + " has not begun; today is " + venue.today());
    }

    static LocalDate oldest(Venue venue) {
        return venue.today().minusDays(KEPT);
    }
}
