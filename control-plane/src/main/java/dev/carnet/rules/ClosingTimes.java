package dev.carnet.rules;

import static java.util.Objects.requireNonNull;

import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;

/** When each underlying's close is taken, and until when a correction of it takes effect that day. */
public final class ClosingTimes {
    private static final String OTHERS = "*";

    private final Map<String, Times> byUnderlying = new HashMap<>();

    /** One row. The early close is that of a day that closes early. */
    public record Times(LocalTime close, LocalTime earlyClose, LocalTime correctionsUntil) {}

    ClosingTimes(Tables tables) {
        for (Table.Row row : tables.rows(TableName.CLOSES)) {
            String name = row.get("underlying", Names::upper);
            Times times = new Times(
                    row.get("close", Values::time),
                    row.get("early-close", Values::time),
                    row.get("corrections-until", Values::time));
            row.require(!times.earlyClose.isAfter(times.close), "the early close is after the close");
            row.require(!times.correctionsUntil.isBefore(times.close), "corrections end before the close");
            row.require(byUnderlying.put(name, times) == null, name + " has a row already");
        }
        if (!byUnderlying.containsKey(OTHERS)) {
            throw new BadInputException("the row for all other underlyings, *, is missing").at(TableName.CLOSES.file());
        }
    }

    public Times of(String underlying) {
        return requireNonNull(byUnderlying.getOrDefault(underlying, byUnderlying.get(OTHERS)));
    }
}
