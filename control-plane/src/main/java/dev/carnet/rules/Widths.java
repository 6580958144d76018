package dev.carnet.rules;

import java.math.BigDecimal;
import java.util.Optional;

/** How far X and Y reach on each side of a control price, before they are rounded. Y is empty where it is off. */
public record Widths(BigDecimal x, Optional<BigDecimal> y) {
    public static final Widths ZERO = new Widths(BigDecimal.ZERO, Optional.of(BigDecimal.ZERO));

    /** These, and a leg's once for each of its contracts. A leg with no Y leaves none. */
    public Widths plus(Widths leg, int ratio) {
        BigDecimal times = BigDecimal.valueOf(Math.abs(ratio));
        return new Widths(
                x.add(leg.x.multiply(times)), y.flatMap(sum -> leg.y.map(more -> sum.add(more.multiply(times)))));
    }
}
