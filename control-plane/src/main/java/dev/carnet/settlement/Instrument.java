package dev.carnet.settlement;

import dev.carnet.client.Leg;
import dev.carnet.options.Right;
import dev.carnet.products.Catalogue;
import dev.carnet.rules.PriceGrid;
import dev.carnet.sbe.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A future, an option or a strategy, as a procedure sees it at the settlement time.
 *
 * @param id its number on the tape
 * @param family the months that settle together have the same
 * @param quarterlyRank a quarterly future's place among the calendar's unexpired quarterly months, from 1
 * @param previous a future's previous settlement price
 * @param implied whether it is a strategy that has implied orders
 */
public record Instrument(
        int id,
        String symbol,
        String product,
        String family,
        LocalDate expiry,
        OptionalInt quarterlyRank,
        PriceGrid grid,
        long openInterest,
        BigDecimal previous,
        Optional<Series> series,
        List<Leg> legs,
        boolean implied) {
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final int MONTH_CODE = "H26".length();

    /**
     * What makes an instrument an option. The volatility, rate and yield are yearly fractions.
     *
     * @param spot the underlying's last price, which serves where it has no settlement
     * @param rate serves where no future implies one
     */
    public record Series(
            Right right,
            BigDecimal strike,
            String underlying,
            boolean onFuture,
            Optional<BigDecimal> spot,
            BigDecimal volatility,
            BigDecimal rate,
            BigDecimal yield) {}

    /** A future's family is its symbol's root, or else its underlying. With no last day, give {@code LocalDate.MAX}. */
    static Instrument future(
            int id,
            String symbol,
            String product,
            Optional<String> underlying,
            LocalDate expiry,
            OptionalInt quarterlyRank,
            PriceGrid grid,
            long openInterest,
            BigDecimal previous) {
        String root = Catalogue.hasMonth(symbol)
                ? symbol.substring(0, symbol.length() - MONTH_CODE)
                : underlying.orElse(expiry.equals(LocalDate.MAX) ? symbol : product);
        return new Instrument(
                id,
                symbol,
                product,
                product + " " + root,
                expiry,
                quarterlyRank,
                grid,
                openInterest,
                previous,
                Optional.empty(),
                List.of(),
                false);
    }

    static Instrument option(int id, String symbol, String product, LocalDate expiry, PriceGrid grid, Series series) {
        String family = series.onFuture ? product : product + " " + series.underlying;
        return new Instrument(
                id,
                symbol,
                product,
                family,
                expiry,
                OptionalInt.empty(),
                grid,
                0,
                BigDecimal.ZERO,
                Optional.of(series),
                List.of(),
                false);
    }

    public static Instrument strategy(int id, String symbol, PriceGrid grid, List<Leg> legs, boolean implied) {
        return new Instrument(
                id,
                symbol,
                "",
                "",
                LocalDate.MAX,
                OptionalInt.empty(),
                grid,
                0,
                BigDecimal.ZERO,
                Optional.empty(),
                List.copyOf(legs),
                implied);
    }

    public boolean isOutright() {
        return legs.isEmpty();
    }

    /** The nearest tick; from halfway, the higher. */
    BigDecimal nearest(BigDecimal price) {
        return onTick(price.add(grid.tickAt(price).multiply(HALF)), grid.tickAt(price), RoundingMode.FLOOR);
    }

    /** The tick at which an order gives no more than this price. */
    BigDecimal behind(BigDecimal price, Side side) {
        return onTick(price, grid.tickAt(price), side == Side.BUY ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    int ratioOf(Instrument leg) {
        return legs.stream()
                .filter(each -> each.instrument() == leg.id)
                .mapToInt(Leg::ratio)
                .sum();
    }

    boolean isSpread() {
        return hasRatios(1, -1);
    }

    boolean isButterfly() {
        return hasRatios(1, 1, -2) || hasRatios(-1, -1, 2);
    }

    private boolean hasRatios(int... ratios) {
        return Arrays.equals(
                legs.stream().mapToInt(Leg::ratio).sorted().toArray(),
                IntStream.of(ratios).sorted().toArray());
    }

    private BigDecimal onTick(BigDecimal price, BigDecimal tick, RoundingMode rounding) {
        return grid.price(price.divide(tick, 0, rounding).multiply(tick));
    }
}
