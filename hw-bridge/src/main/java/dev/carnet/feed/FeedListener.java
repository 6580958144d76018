package dev.carnet.feed;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.feed.LegTradeDecoder;
import dev.carnet.sbe.feed.OrderDecoder;
import dev.carnet.sbe.feed.TradeDecoder;
import org.agrona.DirectBuffer;

/** Hears a {@link FeedClient}, inside its poll. A decoder is good only until the call returns. */
public interface FeedListener {
    /** The books are exact, and the calls below tell of every change until {@link #onLost}. */
    default void onCurrent() {}

    /** A message was missed, or the venue has restarted or fallen silent. The client is already recovering. */
    default void onLost() {}

    /** The book already has the change. */
    default void onOrder(PublicBook book, OrderDecoder order) {}

    default void onTrade(PublicBook book, TradeDecoder trade) {}

    /** The book is the leg's. The strategy's own trade, with the same id, came just before. */
    default void onLegTrade(PublicBook book, LegTradeDecoder leg) {}

    /** The book already has that side's new {@link PublicBook#implied} price. */
    default void onImplied(PublicBook book, Side side) {}

    /** A frame of the notices schema, for the market. An {@code EventReader} decodes it for a {@code NodeListener}. */
    default void onNotice(DirectBuffer buffer, int offset, int length) {}

    /** The book's listing, state, bands, indicative price or statistics have been published. */
    default void onStatus(PublicBook book) {}
}
