package dev.carnet.positions;

import dev.carnet.rules.Refusal;
import dev.carnet.rules.TradingDay;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.time.LocalDate;

/** The days for which positions and statistics are kept. A day runs from midnight to midnight in Montréal. */
public final class Days {
    static final int KEPT = 31;

    private Days() {}

    public static Instant start(LocalDate day) {
        return day.atStartOfDay(TradingDay.MONTREAL).toInstant();
    }

    public static LocalDate of(Instant time) {
        return LocalDate.ofInstant(time, TradingDay.MONTREAL);
    }

    public static void requireBegun(Venue venue, LocalDate day) {
        Refusal.unless(!day.isAfter(venue.today()), day + " has not begun; today is " + venue.today());
    }

    static LocalDate oldest(Venue venue) {
        return venue.today().minusDays(KEPT);
    }
}
