package dev.carnet.negotiated;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What two firms have agreed. Two reports match if their deals are equal, so numbers are kept without trailing zeros.
 *
 * @param price in a block at close or a basis cross, the basis
 * @param cash present in a basis cross
 */
record Deal(
        TradeKind kind,
        String symbol,
        long quantity,
        BigDecimal price,
        String buyer,
        String seller,
        Optional<Cash> cash) {

    /** Those that are negotiated off the book. */
    static final List<TradeKind> KINDS = List.of(
            TradeKind.BLOCK,
            TradeKind.BLOCK_AT_CLOSE,
            TradeKind.BASIS_CROSS,
            TradeKind.EFP,
            TradeKind.EFR,
            TradeKind.SUBSTITUTION,
            TradeKind.TRANSFER);

    Deal {
        price = price.stripTrailingZeros();
    }

    /**
     * The cash trades behind a basis cross.
     *
     * @param bought the share of the basket that was traded
     */
    record Cash(BigDecimal price, BigDecimal coverage, BigDecimal correlation, BigDecimal bought, LocalDate day) {
        Cash {
            price = price.stripTrailingZeros();
            coverage = coverage.stripTrailingZeros();
            correlation = correlation.stripTrailingZeros();
            bought = bought.stripTrailingZeros();
        }
    }

    static Deal read(Entry entry) {
        return new Deal(
                TradeKind.valueOf(entry.text("kind")),
                entry.text("symbol"),
                entry.count("qty"),
                entry.decimal("price"),
                entry.text("buyer"),
                entry.text("seller"),
                entry.optional("cash")
                        .map(price -> new Cash(
                                new BigDecimal(price),
                                entry.decimal("coverage"),
                                entry.decimal("correlation"),
                                entry.decimal("bought"),
                                LocalDate.parse(entry.text("cash-day")))));
    }

    Entry write() {
        Entry entry = new Entry()
                .with("kind", kind)
                .with("symbol", symbol)
                .with("qty", quantity)
                .with("price", price)
                .with("buyer", buyer)
                .with("seller", seller);
        cash.ifPresent(trades -> entry.with("cash", trades.price)
                .with("coverage", trades.coverage)
                .with("correlation", trades.correlation)
                .with("bought", trades.bought)
                .with("cash-day", trades.day));
        return entry;
    }

    static boolean isPricedAsBasis(TradeKind kind) {
        return kind == TradeKind.BLOCK_AT_CLOSE || kind == TradeKind.BASIS_CROSS;
    }

    String firm(Side side) {
        return side == Side.BUY ? buyer : seller;
    }

    List<String> firms() {
        return List.of(buyer, seller);
    }
}
