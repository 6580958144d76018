package dev.carnet.finals;

import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import dev.carnet.rules.Cell;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Table;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.sbe.Reason;
import dev.carnet.text.Names;
import java.util.LinkedHashMap;
import java.util.Map;

/** The table of final settlements. Immutable. */
public final class FinalRules {
    private static final int MOST_DECIMALS = 9;

    private final Map<String, Formula> formulas = new LinkedHashMap<>();

    public FinalRules(Tables tables, Catalogue catalogue) {
        for (Table.Row row : tables.rows(TableName.FINAL_SETTLEMENTS)) {
            String code = row.get("product", text -> Rulebook.productCode(catalogue, text));
            Formula formula =
                    switch (row.get("method", word -> Names.choose(word, Formula.Method.class))) {
                        case QUOTES -> QuoteMean.of(row);
                        case AVERAGE -> new RateAverage(Period.of(row), decimals(row));
                        case COMPOUND ->
                            new RateCompound(
                                    Period.of(row), row.get("year-days", Cell.wholeNumber(360, 366)), decimals(row));
                        case OPENING -> new OpeningLevel(row.optional("decimals", text -> decimals(row)));
                    };
            row.require(formulas.put(code, formula) == null, code + " has a row already");
        }
    }

    static int decimals(Table.Row row) {
        return row.get("decimals", Cell.wholeNumber(0, MOST_DECIMALS));
    }

    Formula of(ContractMonth month) {
        Formula formula = formulas.get(month.terms().code());
        if (formula == null) {
            throw new Refusal(
                    Reason.NOT_ELIGIBLE,
                    month.terms().code() + " has no row in " + TableName.FINAL_SETTLEMENTS.file()
                            + "; those that have are " + String.join(", ", formulas.keySet()));
        }
        return formula;
    }
}
