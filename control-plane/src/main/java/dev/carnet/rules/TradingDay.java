package dev.carnet.rules;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** A date at the exchange. It closes early if it says so, or if the calendar does. */
public record TradingDay(LocalDate date, boolean earlyClose) {
    public static final ZoneId MONTREAL = ZoneId.of("America/Toronto");

    public Instant at(LocalTime time) {
        return Montreal.at(date, time);
    }
}
