package dev.carnet.changes;

import dev.carnet.rules.TradingDay;
import dev.carnet.text.Values;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/** A time in Montréal as operators write it: {@code 14:30}, {@code 2026-03-02T14:30}, or a date for its 00:00. */
public record Moment(Optional<LocalDate> date, LocalTime time) {
    public static Moment parse(String text) {
        String[] parts = text.split("[Tt ]", 2);
        if (!parts[0].contains("-")) {
            return new Moment(Optional.empty(), Values.time(text));
        }
        return new Moment(
                Optional.of(Values.date(parts[0])), parts.length == 1 ? LocalTime.MIDNIGHT : Values.time(parts[1]));
    }

    /** As {@link #parse} reads it. */
    public static String written(Instant instant) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(instant.atZone(TradingDay.MONTREAL));
    }

    /** With no date of its own, it is on that of another instant. */
    public Instant near(Instant other) {
        LocalDate day = date.orElseGet(() -> LocalDate.ofInstant(other, TradingDay.MONTREAL));
        return new TradingDay(day, false).at(time);
    }
}
