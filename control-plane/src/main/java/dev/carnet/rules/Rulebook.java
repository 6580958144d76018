package dev.carnet.rules;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.carnet.crosses.CrossTable;
import dev.carnet.finals.FinalRules;
import dev.carnet.products.Catalogue;
import dev.carnet.products.Terms;
import dev.carnet.review.Increments;
import dev.carnet.review.ReviewDeadlines;
import dev.carnet.settlement.SettlementRules;
import dev.carnet.strategies.DailyLimits;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The rule tables, read and linked. Immutable. */
public final class Rulebook {
    private final Map<String, Product> products = new LinkedHashMap<>();
    private final NegotiatedRules negotiated;
    private final Tables tables;
    private final Catalogue catalogue;
    private final StateRules states;
    private final CrossTable crosses;
    private final Increments increments;
    private final ReviewDeadlines reviewDeadlines;
    private final Deadlines deadlines;
    private final SettlementRules settlement;
    private final FinalRules finals;
    private final EmergencyLimits emergencies;
    private final DailyLimits firmStrategies;

    /** Reads the tables, and throws {@link BadInputException} at the first row that is wrong. */
    public Rulebook(Tables tables) {
        this.tables = tables;
        catalogue = Catalogue.read(tables);
        negotiated = new NegotiatedRules(tables, catalogue);
        states = new StateRules(tables);
        crosses = new CrossTable(tables, catalogue);
        increments = new Increments(tables, catalogue);
        reviewDeadlines = new ReviewDeadlines(tables);
        deadlines = Deadlines.read(tables);
        settlement = SettlementRules.read(tables, catalogue);
        finals = new FinalRules(tables, catalogue);
        emergencies = EmergencyLimits.read(tables);
        firmStrategies = new DailyLimits(tables);
        Map<String, Timetable> timetables = new LinkedHashMap<>();
        tables.rows("timetable.csv").stream()
                .collect(groupingBy(row -> row.get("timetable", Names::lower), LinkedHashMap::new, toList()))
                .forEach((name, rows) -> timetables.put(name, new Timetable(rows)));
        Map<String, Settings> settings = new LinkedHashMap<>();
        for (Table.Row row : tables.rows("settings.csv")) {
            String name = row.get("settings", Names::lower);
            row.require(settings.put(name, Settings.of(row)) == null, name + " has a row already");
        }
        Map<String, Table.Row> basisBooks = new LinkedHashMap<>();
        for (Table.Row row : tables.rows(TableName.BASIS_BOOKS)) {
            String code = row.get("product", text -> productCode(catalogue, text));
            row.require(basisBooks.put(code, row) == null, code + " has a row already");
        }
        for (Table.Row row : tables.rows("products.csv")) {
            Terms terms = row.get("product", this::terms);
            Timetable timetable = row.get("timetable", name -> named(name, timetables));
            Product product = new Product(
                    terms,
                    timetable,
                    row.get("settings", name -> named(name, settings)),
                    row.get("never", Trait::mask),
                    Optional.ofNullable(basisBooks.get(terms.code()))
                            .map(basis -> BasisTerms.of(
                                    basis,
                                    basis.optional("timetable", name -> named(name, timetables))
                                            .orElse(timetable))));
            row.require(products.put(product.code(), product) == null, product.code() + " has a row already");
        }
    }

    /** The tables that ship in the jar. */
    public static Rulebook shipped() {
        return new Rulebook(Tables.shipped());
    }

    /**
     * The product that a cell names. A shipped product will do even if the contracts in force lack it, so that a table
     * that a later release ships still goes with users' own contracts.
     */
    public static String productCode(Catalogue catalogue, String text) {
        String code = Names.upper(text);
        if (catalogue.find(code).isEmpty()
                && Tables.shipped().rows(TableName.CONTRACTS).stream()
                        .noneMatch(row -> row.text("product").equals(code))) {
            throw new BadInputException(Names.quote(text) + " has no row in contracts.csv");
        }
        return code;
    }

    public DailyLimits firmStrategies() {
        return firmStrategies;
    }

    public CrossTable crosses() {
        return crosses;
    }

    public FinalRules finals() {
        return finals;
    }

    public Increments increments() {
        return increments;
    }

    public ReviewDeadlines reviewDeadlines() {
        return reviewDeadlines;
    }

    public Tables tables() {
        return tables;
    }

    public NegotiatedRules negotiated() {
        return negotiated;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Deadlines deadlines() {
        return deadlines;
    }

    public SettlementRules settlement() {
        return settlement;
    }

    public EmergencyLimits emergencies() {
        return emergencies;
    }

    public StateRules states() {
        return states;
    }

    public Optional<Product> product(String code) {
        return Optional.ofNullable(products.get(code));
    }

    /** The product of a future's symbol, which is a root, a month's letter and a year: SXFH26. */
    public Optional<Product> productOfFuture(String symbol) {
        return Catalogue.hasMonth(symbol) ? product(symbol.substring(0, symbol.length() - 3)) : Optional.empty();
    }

    private Terms terms(String code) {
        return catalogue
                .find(Names.upper(code))
                .orElseThrow(() -> new BadInputException(Names.quote(code) + " has no row in contracts.csv"));
    }

    private static <T> T named(String name, Map<String, T> rows) {
        return Names.choose(name, rows.entrySet(), Map.Entry::getKey).getValue();
    }
}
