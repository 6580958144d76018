package dev.carnet.review;

import dev.carnet.rules.PriceGrid;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A no-review range. Its edges are inside it. */
record Range(PriceGrid grid, BigDecimal reference, BigDecimal increment) {
    /** How far a price is above the range or, if negative, below it. */
    BigDecimal excess(BigDecimal price) {
        return price.subtract(price.min(reference.add(increment)).max(reference.subtract(increment)));
    }

    boolean has(BigDecimal price) {
        return excess(price).signum() == 0;
    }

    BigDecimal low() {
        return edge(reference.subtract(increment), RoundingMode.CEILING);
    }

    BigDecimal high() {
        return edge(reference.add(increment), RoundingMode.FLOOR);
    }

    BigDecimal onTick(BigDecimal price, RoundingMode rounding) {
        BigDecimal tick = grid.tickAt(price);
        return grid.price(price.divide(tick, 0, rounding).multiply(tick));
    }

    /** A range too narrow to hold a tick has only its reference. */
    private BigDecimal edge(BigDecimal exact, RoundingMode inward) {
        BigDecimal edge = onTick(exact, inward);
        return has(edge) ? edge : grid.price(reference);
    }
}
