package dev.carnet.review;

import dev.carnet.rules.Table;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The table of a review's time limits. */
public final class ReviewDeadlines {
    private static final Duration LONGEST = Duration.ofDays(1);

    private final Map<Name, Duration> limits = new EnumMap<>(Name.class);

    enum Name {
        REQUEST,
        EXTENDED_REQUEST,
        CONSENT,
        DECISION
    }

    public ReviewDeadlines(Tables tables) {
        for (Table.Row row : tables.rows(TableName.REVIEW_DEADLINES)) {
            Name name = row.get("deadline", text -> Names.choose(text, Name.class));
            Duration limit = row.get("value", Values::duration);
            row.require(
                    limit.compareTo(Duration.ZERO) > 0 && limit.compareTo(LONGEST) <= 0,
                    "a deadline is more than 0s, and at most " + LONGEST.toHours() + "h");
            row.require(limits.put(name, limit) == null, Names.of(name) + " has a row already");
        }
        for (Name name : Name.values()) {
            if (!limits.containsKey(name)) {
                throw new BadInputException(Names.of(name) + " has no row").at(TableName.REVIEW_DEADLINES.file());
            }
        }
    }

    Duration of(Name name) {
        return Objects.requireNonNull(limits.get(name));
    }
}
