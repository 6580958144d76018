package dev.carnet.rules;

import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import java.util.List;
import java.util.function.Function;

/** The bounds of the exchange's emergency powers (Art. 6.1). */
public record EmergencyLimits(int longestDays) {
    private static final String LONGEST_DAYS = "longest-days";
    private static final int MOST_DAYS = 3660;

    static EmergencyLimits read(Tables tables) {
        int days = 0;
        for (Table.Row row : tables.rows(TableName.EMERGENCIES)) {
            row.get("limit", text -> Names.choose(text, List.of(LONGEST_DAYS), Function.identity()));
            row.require(days == 0, LONGEST_DAYS + " has a row already");
            days = row.get("value", Cell.wholeNumber(1, MOST_DAYS));
        }
        if (days == 0) {
            throw new BadInputException(LONGEST_DAYS + " has no row").at(TableName.EMERGENCIES.file());
        }
        return new EmergencyLimits(days);
    }
}
