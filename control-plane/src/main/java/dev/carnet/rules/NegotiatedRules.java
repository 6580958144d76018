package dev.carnet.rules;

import dev.carnet.client.Prices;
import dev.carnet.products.Catalogue;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The tables of blocks, blocks at index close, riskless basis crosses and guaranteed crosses. Immutable. */
public final class NegotiatedRules {
    private static final int LAST_MONTH = 999;
    private static final int MOST_DAYS_LATER = 10;
    private static final Duration LONGEST_WAIT = Duration.ofHours(24);
    private static final List<Map.Entry<String, ZoneId>> ZONES =
            List.of(Map.entry("montreal", TradingDay.MONTREAL), Map.entry("utc", ZoneOffset.UTC));

    private final Map<String, List<Block>> blocks = new HashMap<>();
    private final Map<String, BlockAtClose> blocksAtClose;
    private final Map<String, BasisCross> basisCrosses;
    private final Map<String, Guarantee> guarantees;

    /** It holds for the quarterly months whose ranks are from one number to another. 0 stands for all other months. */
    public record Block(int from, int to, long minimum, boolean rolls, Duration reportWithin) {}

    public record BlockAtClose(
            long minimum, Duration reportWithin, BigDecimal roundTo, int daysLater, LocalTime fixedAt, ZoneId zone) {}

    public record BasisCross(
            Optional<BigDecimal> coverage,
            Optional<BigDecimal> correlation,
            LocalTime from,
            LocalTime until,
            LocalTime earlyCloseUntil) {}

    public record Guarantee(BigDecimal share, Duration waitFor) {}

    NegotiatedRules(Tables tables, Catalogue catalogue) {
        for (Table.Row row : tables.rows(TableName.BLOCKS)) {
            List<Block> others = blocks.computeIfAbsent(product(row, catalogue), unused -> new ArrayList<>());
            Block block = block(row);
            row.require(
                    others.stream().allMatch(other -> other.to < block.from || block.to < other.from),
                    "an earlier row has some of these months");
            others.add(block);
        }
        blocksAtClose = byProduct(tables, TableName.BLOCKS_AT_CLOSE, catalogue, NegotiatedRules::blockAtClose);
        basisCrosses = byProduct(tables, TableName.BASIS_CROSSES, catalogue, NegotiatedRules::basisCross);
        guarantees = byProduct(tables, TableName.GUARANTEES, catalogue, NegotiatedRules::guarantee);
    }

    /** The rank is empty for a month that is not a quarterly one. */
    public Optional<Block> block(String product, OptionalInt quarterlyRank) {
        int rank = quarterlyRank.orElse(0);
        return blocks.getOrDefault(product, List.of()).stream()
                .filter(block -> block.from <= rank && rank <= block.to)
                .findFirst();
    }

    public Optional<BlockAtClose> blockAtClose(String product) {
        return Optional.ofNullable(blocksAtClose.get(product));
    }

    public Optional<BasisCross> basisCross(String product) {
        return Optional.ofNullable(basisCrosses.get(product));
    }

    public Optional<Guarantee> guarantee(String product) {
        return Optional.ofNullable(guarantees.get(product));
    }

    /** A part of a whole, as {@code 80%} or {@code 0.8}. */
    public static BigDecimal fraction(String text) {
        BigDecimal part = text.endsWith("%")
                ? Values.decimal(text.substring(0, text.length() - 1).strip()).movePointLeft(2)
                : Values.decimal(text);
        if (part.signum() < 0 || part.compareTo(BigDecimal.ONE) > 0) {
            throw new BadInputException(Names.quote(text) + " is not from 0 to 1, or from 0% to 100%");
        }
        return part;
    }

    private static <T> Map<String, T> byProduct(
            Tables tables, TableName table, Catalogue catalogue, Function<Table.Row, T> reader) {
        Map<String, T> rules = new HashMap<>();
        for (Table.Row row : tables.rows(table)) {
            String product = product(row, catalogue);
            row.require(rules.put(product, reader.apply(row)) == null, product + " has a row already");
        }
        return rules;
    }

    private static String product(Table.Row row, Catalogue catalogue) {
        return row.get("product", text -> Rulebook.productCode(catalogue, text));
    }

    private static Block block(Table.Row row) {
        Optional<Integer> from = row.optional("from-month", Cell.wholeNumber(1, LAST_MONTH));
        Optional<Integer> to = row.optional("to-month", Cell.wholeNumber(from.orElse(1), LAST_MONTH));
        return new Block(
                from.orElse(to.isPresent() ? 1 : 0),
                to.orElse(Integer.MAX_VALUE),
                minimum(row),
                row.get("rolls", Values::yesOrNo),
                row.get("report-within", NegotiatedRules::delay));
    }

    private static BlockAtClose blockAtClose(Table.Row row) {
        BigDecimal roundTo = row.get("round-to", Cell::positive);
        row.require(Prices.fits(roundTo), "round-to has at most 9 decimals");
        return new BlockAtClose(
                minimum(row),
                row.get("report-within", NegotiatedRules::delay),
                roundTo,
                row.get("days-later", Cell.wholeNumber(0, MOST_DAYS_LATER)),
                row.get("fixed-at", Values::time),
                row.get("zone", NegotiatedRules::zone));
    }

    private static BasisCross basisCross(Table.Row row) {
        BasisCross cross = new BasisCross(
                row.optional("coverage", NegotiatedRules::fraction),
                row.optional("correlation", NegotiatedRules::fraction),
                row.get("from", Values::time),
                row.get("until", Values::time),
                row.get("early-close-until", Values::time));
        row.require(
                cross.from.isBefore(cross.until) && cross.from.isBefore(cross.earlyCloseUntil),
                "the hours end before they start");
        return cross;
    }

    private static Guarantee guarantee(Table.Row row) {
        return new Guarantee(row.get("share", NegotiatedRules::fraction), row.get("wait", NegotiatedRules::delay));
    }

    private static long minimum(Table.Row row) {
        return row.get("minimum", Cell.wholeNumber(1, Integer.MAX_VALUE));
    }

    private static Duration delay(String text) {
        Duration delay = Values.duration(text);
        if (delay.isNegative() || delay.isZero() || delay.compareTo(LONGEST_WAIT) > 0) {
            throw new BadInputException(Names.quote(text) + " is not above zero and at most 24h");
        }
        return delay;
    }

    private static ZoneId zone(String text) {
        return Names.choose(text, ZONES, Map.Entry::getKey).getValue();
    }
}
