package dev.carnet.settlement;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What officials have decided for a day.
 *
 * @param prices by instrument
 * @param fronts the instruments chosen as front months
 * @param trades the ids of those excluded
 * @param orders the numbers of those excluded
 */
public record Rulings(Map<Integer, Price> prices, Set<Integer> fronts, Set<Long> trades, Set<Long> orders) {
    public static final Rulings NONE = new Rulings(Map.of(), Set.of(), Set.of(), Set.of());

    /** An official's price. Its reason says who set it, and why. */
    public record Price(BigDecimal price, Method method, String reason) {
        Settlement settle(int instrument, String symbol, Instant time) {
            Attempt attempt = new Attempt("official", reason, Optional.of(price), List.of(), List.of());
            return new Settlement(
                    instrument,
                    symbol,
                    time,
                    Optional.of(price),
                    method,
                    List.of(attempt),
                    List.of(),
                    Optional.empty(),
                    List.of());
        }
    }
}
