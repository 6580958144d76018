package dev.carnet.settlement;

import static java.util.Objects.requireNonNull;

import dev.carnet.products.Catalogue;
import dev.carnet.products.Terms;
import dev.carnet.rules.Cell;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Table;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The four tables of daily settlement, read and linked. Immutable. */
public final class SettlementRules {
    private static final String OTHER_FUTURES = "OTHER FUTURES";
    private static final String OTHER_OPTIONS = "OTHER OPTIONS";

    private final Map<String, Row> products;

    /**
     * @param standard the product whose prices a mini takes
     * @param rateFrom the product whose nearest month implies an option's rate
     */
    record Row(
            Procedure procedure,
            LocalTime time,
            LocalTime earlyTime,
            Optional<String> standard,
            Optional<String> rateFrom) {}

    private SettlementRules(Map<String, Row> products) {
        this.products = products;
    }

    public static SettlementRules read(Tables tables, Catalogue catalogue) {
        Map<String, Procedure> procedures = procedures(tables);
        Function<String, String> product = text -> Rulebook.productCode(catalogue, text);
        Map<String, Row> rows = new HashMap<>();
        for (Table.Row row : tables.rows(TableName.SETTLEMENT_PRODUCTS)) {
            String name = Names.upper(row.text("product"));
            String code = name.equals(OTHER_FUTURES) || name.equals(OTHER_OPTIONS) ? name : row.get("product", product);
            Row read = new Row(
                    row.get("procedure", text -> Names.choose(text, procedures.entrySet(), Map.Entry::getKey))
                            .getValue(),
                    row.get("time", Values::time),
                    row.get("early-close", Values::time),
                    row.optional("standard", product),
                    row.optional("rate-from", product));
            row.require(!read.standard.equals(Optional.of(code)), code + " cannot be its own standard contract");
            row.require(rows.put(code, read) == null, code + " has a row already");
        }
        for (Terms terms : catalogue.all()) {
            Row row = rows.getOrDefault(terms.code(), rows.get(terms.isOption() ? OTHER_OPTIONS : OTHER_FUTURES));
            if (row == null) {
                throw new BadInputException(terms.code() + " has no row").at(TableName.SETTLEMENT_PRODUCTS.file());
            }
            rows.put(terms.code(), row);
        }
        return new SettlementRules(rows);
    }

    /** A product's settlement time by the table. A venue that closes sooner settles as it closes. */
    LocalTime time(String product, boolean earlyClose) {
        return earlyClose ? of(product).earlyTime : of(product).time;
    }

    /** These rules with another closing window for every product. The longer windows of fallbacks stay. */
    public SettlementRules withWindow(Duration window) {
        Map<String, Row> changed = new HashMap<>();
        products.forEach((code, row) -> changed.put(
                code, new Row(row.procedure.closingIn(window), row.time, row.earlyTime, row.standard, row.rateFrom)));
        return new SettlementRules(changed);
    }

    /** The product whose prices a mini takes. */
    public Optional<String> standardOf(String product) {
        return of(product).standard();
    }

    Row of(String product) {
        return requireNonNull(products.get(product), product);
    }

    private static Map<String, Procedure> procedures(Tables tables) {
        List<Table.Row> rows = tables.rows(TableName.SETTLEMENT_PROCEDURES);
        List<String> names =
                rows.stream().map(row -> row.get("procedure", Names::lower)).toList();
        Function<String, String> known = text -> Names.choose(text, names, Function.identity());
        Map<String, List<Step>> steps = new HashMap<>();
        for (Table.Row row : tables.rows(TableName.SETTLEMENT_STEPS)) {
            List<Step> chain = steps.computeIfAbsent(row.get("procedure", known), unused -> new ArrayList<>());
            Step step = Step.of(row);
            row.require(
                    chain.stream().noneMatch(other -> other.kind() == step.kind() && other.months() == step.months()),
                    "the procedure has " + step.name() + " for these months already");
            chain.add(step);
        }
        Map<String, NavigableMap<Integer, Long>> thresholds = new HashMap<>();
        for (Table.Row row : tables.rows(TableName.SETTLEMENT_THRESHOLDS)) {
            Long before = thresholds
                    .computeIfAbsent(row.get("procedure", known), unused -> new TreeMap<>())
                    .put(
                            row.get("up-to", Cell.wholeNumber(1, Integer.MAX_VALUE)),
                            row.get("threshold", Step::contracts));
            row.require(before == null, "these months have a threshold already");
        }
        Map<String, Procedure> procedures = new LinkedHashMap<>();
        for (Table.Row row : rows) {
            String name = row.get("procedure", known);
            Procedure procedure = Procedure.of(
                    row, thresholds.getOrDefault(name, new TreeMap<>()), steps.getOrDefault(name, List.of()));
            row.require(procedures.put(name, procedure) == null, name + " has a row already");
        }
        return procedures;
    }
}
