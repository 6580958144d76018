package dev.carnet.crosses;

import dev.carnet.client.CrossRules;
import dev.carnet.client.Prices;
import dev.carnet.products.Catalogue;
import dev.carnet.rules.Cell;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Table;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Listings;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The delays and thresholds of prearranged orders, committed orders and crosses. A book with no row takes none. */
public final class CrossTable {
    /** Stands for the product in the row of strategies that have several. */
    private static final String ANY = "ANY";

    private static final Pattern NEAREST = Pattern.compile("first +([1-9][0-9]{0,2})( +quarterly)?");

    private final Map<Key, CrossRules> rows = new HashMap<>();
    private final Map<String, List<Nearest>> nearest = new HashMap<>();

    private enum Books {
        OUTRIGHTS,
        STRATEGIES,
        BASIS,
        INTER_GROUP
    }

    private record Key(String product, Books books) {}

    /** A row for a product's nearest months. */
    private record Nearest(int months, boolean quarterly, CrossRules rules) {
        boolean holds(Contract contract, Catalogue catalogue, LocalDate today) {
            OptionalInt rank = quarterly ? contract.quarterlyRank(catalogue, today) : contract.rank(catalogue, today);
            return rank.isPresent() && rank.getAsInt() <= months;
        }
    }

    public CrossTable(Tables tables, Catalogue catalogue) {
        for (Table.Row row : tables.rows(TableName.CROSSES)) {
            String product = row.get(
                    "product", text -> text.equalsIgnoreCase(ANY) ? ANY : Rulebook.productCode(catalogue, text));
            Matcher months = NEAREST.matcher(Names.lower(row.text("books")));
            Books books = months.matches() ? Books.OUTRIGHTS : row.get("books", CrossTable::books);
            CrossRules rules = rules(row);
            row.require(
                    product.equals(ANY) == (books == Books.INTER_GROUP),
                    "the product any and the books inter-group go together");
            row.require(
                    rules.committedFrom() == Prices.NONE || books == Books.OUTRIGHTS || books == Books.BASIS,
                    "a strategy takes no committed order, so leave committed-from empty");
            boolean first = months.matches()
                    ? add(product, new Nearest(Integer.parseInt(months.group(1)), months.group(2) != null, rules))
                    : rows.put(new Key(product, books), rules) == null;
            row.require(first, product + " has a row for " + row.text("books") + " already");
        }
    }

    /** The rules of a book on a day. */
    public CrossRules of(Contract contract, Listings listings, Catalogue catalogue, LocalDate today) {
        String product = contract.product().code();
        if (contract.isStrategy()) {
            return listings.isInterGroup(contract) ? row(ANY, Books.INTER_GROUP) : row(product, Books.STRATEGIES);
        }
        if (contract.isBasis()) {
            return row(product, Books.BASIS);
        }
        return nearest.getOrDefault(product, List.of()).stream()
                .filter(row -> row.holds(contract, catalogue, today))
                .findFirst()
                .map(Nearest::rules)
                .orElseGet(() -> row(product, Books.OUTRIGHTS));
    }

    private CrossRules row(String product, Books books) {
        return rows.getOrDefault(new Key(product, books), CrossRules.NOTHING_ALLOWED);
    }

    /** The narrowest row wins, however a spreadsheet has sorted them. */
    private boolean add(String product, Nearest row) {
        List<Nearest> others = nearest.computeIfAbsent(product, unused -> new ArrayList<>());
        boolean first =
                others.stream().noneMatch(other -> other.months == row.months && other.quarterly == row.quarterly);
        others.add(row);
        others.sort(Comparator.comparingInt(Nearest::months).thenComparing(Nearest::quarterly));
        return first;
    }

    private static Books books(String text) {
        try {
            return Names.choose(text, Books.class);
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ", or months such as 'first 1' or 'first 4 quarterly'");
        }
    }

    private static CrossRules rules(Table.Row row) {
        Optional<Duration> delay = row.optional("delay", Values::duration);
        row.require(
                delay.filter(wait -> wait.isNegative() || wait.compareTo(Duration.ofDays(1)) > 0)
                        .isEmpty(),
                "the delay must be from 0s to 24h");
        long noDelayFrom = quantity(row, "no-delay-from");
        row.require(delay.isPresent() || noDelayFrom == Prices.NONE, "no-delay-from needs a delay");
        return new CrossRules(
                delay.map(Duration::toNanos).orElse(Prices.NONE),
                noDelayFrom,
                quantity(row, "committed-from"),
                row.optional("client-first", Values::yesOrNo).orElse(false));
    }

    private static long quantity(Table.Row row, String column) {
        return row.optional(column, Cell.wholeNumber(1, Integer.MAX_VALUE))
                .map(Integer::longValue)
                .orElse(Prices.NONE);
    }
}
