package dev.carnet.finals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

/**
 * A final settlement price, and how it came about.
 *
 * @param how in words
 * @param inputs the figures that it rests on, each as the fields of an event
 */
record Working(BigDecimal price, Formula.Method method, String how, List<Map<String, Object>> inputs) {
    static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private static final int SHOWN_DECIMALS = 10;

    /** 100 less a rate in percent. The rate comes as a fraction, so that nothing is rounded but the price. */
    static Working ofRate(
            BigDecimal numerator,
            BigDecimal denominator,
            int decimals,
            Formula.Method method,
            String what,
            List<Map<String, Object>> inputs) {
        BigDecimal price =
                HUNDRED.multiply(denominator).subtract(numerator).divide(denominator, decimals, RoundingMode.HALF_UP);
        BigDecimal rate = numerator.divide(denominator, SHOWN_DECIMALS, RoundingMode.HALF_UP);
        String how = "100 less " + rate.stripTrailingZeros().toPlainString() + ", " + what + ", to " + decimals
                + " decimals";
        return new Working(price, method, how, inputs);
    }
}
