package dev.carnet.watch;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.client.InstrumentLimits;
import dev.carnet.positions.Statistics;
import dev.carnet.sbe.TradingState;
import dev.carnet.venue.Listing;

/**
 * What an overview sorts an instrument by.
 *
 * @param nearness how far its prices have gone from the control price towards a limit, in per cent
 */
record Standing(Listing listing, TradingState state, long volume, int nearness) {
    static final int NO_PRICE = -1;

    private static final int AT_LIMIT = 100;

    static Standing of(Listing listing, TradingState state, Statistics day, long bid, long ask) {
        InstrumentLimits.Bands bands = listing.limits().bands();
        int nearness = Math.max(nearness(bands, day.last()), Math.max(nearness(bands, bid), nearness(bands, ask)));
        return new Standing(listing, state, day.volume(), nearness);
    }

    boolean isStopped() {
        return state == TradingState.RESERVED || state == TradingState.HALTED;
    }

    /** Rounded down, so that only a price at or past a limit gives 100. */
    private static int nearness(InstrumentLimits.Bands bands, long price) {
        if (price == NONE) {
            return NO_PRICE;
        }
        boolean hasY = bands.yLow() != NONE;
        long low = hasY ? Math.max(bands.xLow(), bands.yLow()) : bands.xLow();
        long high = hasY ? Math.min(bands.xHigh(), bands.yHigh()) : bands.xHigh();
        if (price <= low || price >= high) {
            return AT_LIMIT;
        }
        long limit = price >= bands.control() ? high : low;
        return (int) ((double) (price - bands.control()) * AT_LIMIT / (limit - bands.control()));
    }
}
