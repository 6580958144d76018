package dev.carnet.settlement;

import dev.carnet.trades.Trade;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An outright's settlement, and how it came about.
 *
 * @param price empty if the method is {@code NEEDS_OFFICIAL}
 * @param steps those tried, in order
 * @param restsOn the instruments whose settlements it used or waits for
 * @param waitsFor the symbol without whose price it can have none
 * @param flags the ids of trades behind it that have since been cancelled or adjusted
 */
public record Settlement(
        int instrument,
        String symbol,
        Instant time,
        Optional<BigDecimal> price,
        Method method,
        List<Attempt> steps,
        List<Integer> restsOn,
        Optional<String> waitsFor,
        List<Long> flags) {

    /** Whether a step that gave a price counted a trade. */
    boolean uses(Trade trade) {
        return steps.stream()
                .filter(step -> step.price().isPresent())
                .flatMap(step -> step.trades().stream())
                .anyMatch(span -> span.holds(trade));
    }

    Settlement flagged(Collection<Long> trades) {
        List<Long> all = Stream.concat(flags.stream(), trades.stream())
                .distinct()
                .sorted()
                .toList();
        return new Settlement(instrument, symbol, time, price, method, steps, restsOn, waitsFor, all);
    }

    /** Whether the market has heard all that this says, if it has heard the other. */
    boolean repeats(Settlement other) {
        return time.equals(other.time) && method == other.method && price.equals(other.price);
    }
}
