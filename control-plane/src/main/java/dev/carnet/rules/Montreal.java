package dev.carnet.rules;

import static dev.carnet.rules.TradingDay.MONTREAL;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;

/** The exchange's wall clock. A day runs from midnight to midnight in Montréal. */
public final class Montreal {
    private Montreal() {}

    public static LocalDate date(Instant instant) {
        return LocalDate.ofInstant(instant, MONTREAL);
    }

    public static LocalTime time(Instant instant) {
        return LocalTime.ofInstant(instant, MONTREAL);
    }

    /** A time that daylight saving skips lands an hour on, and one that it repeats is the first. */
    public static Instant at(LocalDate date, LocalTime time) {
        return date.atTime(time).atZone(MONTREAL).toInstant();
    }

    public static Instant startOf(LocalDate date) {
        return at(date, LocalTime.MIDNIGHT);
    }

    /** As operators write it: {@code 2026-03-02T14:30:00}. */
    public static String written(Instant instant) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(instant.atZone(MONTREAL));
    }

    /** For programs: {@code 2026-03-02T14:30:00-05:00}. */
    public static String writtenWithOffset(Instant instant) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(MONTREAL));
    }
}
