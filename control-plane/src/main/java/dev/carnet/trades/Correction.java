package dev.carnet.trades;

import java.util.List;

/**
 * What a review made of a trade.
 *
 * @param prices in billionths: the trade's, then each of its legs' in order
 */
public record Correction(long tradeId, boolean cancelled, List<Long> prices) {
    public Correction {
        prices = List.copyOf(prices);
    }
}
