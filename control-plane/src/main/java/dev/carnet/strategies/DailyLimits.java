package dev.carnet.strategies;

import dev.carnet.rules.Cell;
import dev.carnet.rules.Table;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.text.Names;
import java.util.HashMap;
import java.util.Map;

/** How many strategies each firm may define in a day. A firm with no row, where there is none for any, may define none. */
public final class DailyLimits {
    private static final String ANY = "*";
    private static final int MOST = 1_000_000;

    private final Map<String, Integer> byFirm = new HashMap<>();

    public DailyLimits(Tables tables) {
        for (Table.Row row : tables.rows(TableName.FIRM_STRATEGIES)) {
            String firm = row.get("firm", Names::upper);
            row.require(!firm.isEmpty(), "the firm is missing; * stands for all that have no row");
            row.require(
                    byFirm.put(firm, row.get("per-day", Cell.wholeNumber(0, MOST))) == null,
                    firm + " has a row already");
        }
    }

    int of(String firm) {
        return byFirm.getOrDefault(firm, byFirm.getOrDefault(ANY, 0));
    }
}
