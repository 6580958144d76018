package dev.carnet.bench.implied;

import dev.carnet.node.Outlet;
import dev.carnet.sbe.control.ChangeRefusedWords;
import dev.carnet.sbe.market.TradedWords;
import dev.carnet.sbe.orders.FrameRejectedWords;
import dev.carnet.sbe.orders.OrderRejectedWords;

/** Reads the kind of every event of a node, and the fields of trades. */
final class Tally implements Outlet {
    long trades;
    long impliedTrades;
    long refusals;
    long digest;

    @Override
    public void publish(long[] words, int count) {
        long header = words[0];
        if (header == TradedWords.HEADER) {
            trades++;
            impliedTrades += TradedWords.implied(words) == 0 ? 0 : 1;
            digest = 31 * digest + TradedWords.instrument(words);
            digest = 31 * digest + TradedWords.price(words) + TradedWords.quantity(words);
        } else if (header == OrderRejectedWords.HEADER
                || header == FrameRejectedWords.HEADER
                || header == ChangeRefusedWords.HEADER) {
            refusals++;
        }
    }
}
