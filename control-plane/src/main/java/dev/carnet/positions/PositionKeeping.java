package dev.carnet.positions;

import dev.carnet.trades.Trade;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Venue;

/** Keeps positions and statistics in step with the tape. Extensions that read them come after it. */
public final class PositionKeeping implements Extension {
    @Override
    public void started(Venue venue) {
        Positions.of(venue);
        Tallies.of(venue);
    }

    @Override
    public void traded(Venue venue, Trade trade) {
        Positions.of(venue).follow(trade);
        Tallies.of(venue).follow(trade);
    }

    @Override
    public void corrected(Venue venue, Trade trade, long priceBefore) {
        if (trade.isCancelled()) {
            Positions.of(venue).reverse(trade);
        }
        Tallies.of(venue).recount(trade);
    }

    @Override
    public void forgetting(Venue venue, long position) {
        // Both are made before the store gains what the tape still has, or they would count it twice.
        Positions positions = Positions.of(venue);
        Tallies.of(venue);
        positions.keepBefore(position);
        Tallies.keepBefore(venue, position);
    }

    @Override
    public void dayStarting(Venue venue) {
        Positions.of(venue).endExpired();
        Tallies.of(venue).forgetOld();
    }
}
