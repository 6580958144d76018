package dev.carnet.settlement;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** Contracts to be averaged: how many, the sum of their prices, and the trades and orders that they are. */
record Tally(BigDecimal volume, BigDecimal value, List<Span> trades, List<Order> orders) {
    static final Tally NOTHING = new Tally(BigDecimal.ZERO, BigDecimal.ZERO, List.of(), List.of());

    static Tally of(Order order) {
        BigDecimal shown = BigDecimal.valueOf(order.shown());
        return new Tally(shown, order.price().multiply(shown), List.of(), List.of(order));
    }

    boolean isEmpty() {
        return volume.signum() == 0;
    }

    boolean reaches(long least) {
        return !isEmpty() && volume.compareTo(BigDecimal.valueOf(least)) >= 0;
    }

    BigDecimal average() {
        return value.divide(volume, MathContext.DECIMAL128);
    }

    Tally plus(Tally other) {
        return new Tally(
                volume.add(other.volume),
                value.add(other.value),
                Stream.concat(trades.stream(), other.trades.stream()).toList(),
                Stream.concat(orders.stream(), other.orders.stream()).toList());
    }

    Tally weighing(BigDecimal weight) {
        return new Tally(
                volume.multiply(weight),
                value.multiply(weight),
                trades.stream().map(span -> span.weighing(weight)).toList(),
                orders);
    }

    /** A strategy's contracts at the prices that they give one leg, where the others come to a sum. */
    Tally forLeg(int ratio, BigDecimal others) {
        BigDecimal rest = value.subtract(others.multiply(volume));
        return new Tally(volume, rest.divide(BigDecimal.valueOf(ratio), MathContext.DECIMAL128), trades, orders);
    }

    @Override
    public String toString() {
        return isEmpty()
                ? "no trade"
                : plain(volume) + " at an average of " + plain(average().setScale(6, RoundingMode.HALF_UP));
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
