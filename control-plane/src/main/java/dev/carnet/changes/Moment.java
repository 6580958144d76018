package dev.carnet.changes;

import dev.carnet.rules.Montreal;
import dev.carnet.text.Values;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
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

    /** With no date of its own, it is on that of another instant. */
    public Instant near(Instant other) {
        LocalDate day = date.orElseGet(() -> Montreal.date(other));
        return Montreal.at(day, time);
    }
}
