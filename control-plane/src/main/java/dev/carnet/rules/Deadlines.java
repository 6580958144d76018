package dev.carnet.rules;

import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.time.Duration;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The times that hold for every product.
 *
 * @param clientExposure how long a client's order must rest before its own firm trades against it
 * @param correctionsUntil from when a corrected close waits for the next trading day
 */
public record Deadlines(Duration clientExposure, LocalTime correctionsUntil) {
    /** The tape says no more of an order's age than about 35 minutes. */
    private static final Duration LONGEST_EXPOSURE = Duration.ofMinutes(30);

    private enum Name {
        CLIENT_EXPOSURE,
        CORRECTIONS_UNTIL
    }

    static Deadlines read(Tables tables) {
        Map<Name, Table.Row> rows = new EnumMap<>(Name.class);
        for (Table.Row row : tables.rows(TableName.DEADLINES)) {
            Name name = row.get("deadline", text -> Names.choose(text, Name.class));
            row.require(rows.put(name, row) == null, Names.of(name) + " has a row already");
        }
        return new Deadlines(
                value(rows, Name.CLIENT_EXPOSURE, Deadlines::exposure),
                value(rows, Name.CORRECTIONS_UNTIL, Values::time));
    }

    private static Duration exposure(String text) {
        Duration exposure = Values.duration(text);
        if (exposure.compareTo(LONGEST_EXPOSURE) > 0) {
            throw new BadInputException(Names.quote(text) + " is over " + LONGEST_EXPOSURE.toMinutes() + " minutes");
        }
        return exposure;
    }

    private static <T> T value(Map<Name, Table.Row> rows, Name name, Function<String, T> parser) {
        Table.Row row = rows.get(name);
        if (row == null) {
            throw new BadInputException(Names.of(name) + " has no row").at(TableName.DEADLINES.file());
        }
        return row.get("value", parser);
    }
}
