package dev.carnet.node;

import dev.carnet.client.Leg;
import dev.carnet.client.Prices;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradingStateCode;
import java.util.ArrayList;
import java.util.List;

/** A strategy's legs, and how a trade's price is shared among them. */
final class Strategy {
    /** The ranges in which legs are priced, from the first choice to the last. */
    private static final int INSIDE_SPREAD = 0;

    private static final int INSIDE_Y = 1;
    private static final int INSIDE_X = 2;
    private static final int ANY_PRICE = 3;
    private static final long UNBOUNDED = 1L << 60;

    final Instrument[] legs;
    final int[] ratios;

    /** Whether it makes implied orders. */
    boolean implied;

    /** The state that it was given. It has that one only while no leg's is stricter. */
    int givenState = TradingStateCode.CLOSED;

    /** What each leg's price must move by for the strategy's to move by one. */
    private final long[] unitMoves;

    Strategy(Instrument[] legs, int[] ratios) {
        this.legs = legs;
        this.ratios = ratios;
        unitMoves = Leg.unitMoves(ratios);
    }

    List<Leg> definition() {
        List<Leg> definition = new ArrayList<>();
        for (int i = 0; i < legs.length; i++) {
            definition.add(new Leg(legs[i].id, ratios[i]));
        }
        return definition;
    }

    /** Reads the legs' markets now, since the device cannot be asked while it is reporting a trade. */
    void readMarkets() {
        for (Instrument leg : legs) {
            leg.top(SideCode.BUY).worth();
            leg.top(SideCode.SELL).worth();
        }
    }

    /**
     * Prices the legs so that they add up exactly. Each starts at its market, and they share the difference in whole
     * ticks, within the narrowest range that can take it. Less than a tick is left, which takes a leg off its tick.
     */
    void priceLegs(long price, long[] prices) {
        long left = price;
        long weight = 0;
        for (int i = 0; i < legs.length; i++) {
            prices[i] = market(legs[i]);
            left -= ratios[i] * prices[i];
            weight += Math.abs(ratios[i]);
        }
        for (int range = INSIDE_SPREAD; range <= ANY_PRICE && left != 0; range++) {
            long sharing = weight;
            for (int i = 0; i < legs.length; i++) {
                left -= move(i, left / sharing, range, prices);
                sharing -= Math.abs(ratios[i]);
            }
            for (int i = 0; i < legs.length; i++) {
                left -= move(i, left / Math.abs(ratios[i]), range, prices);
            }
        }
        placeRemainder(left, prices);
    }

    /** Moves a leg by whole ticks, so as to add up to {@code each} a contract to the strategy; gives what it added. */
    private long move(int i, long each, int range, long[] prices) {
        Instrument leg = legs[i];
        long wanted = ratios[i] > 0 ? each : -each;
        long room =
                wanted > 0 ? bound(leg, SideCode.SELL, range) - prices[i] : prices[i] - bound(leg, SideCode.BUY, range);
        long size = Math.min(Math.abs(wanted), Math.max(room, 0));
        long step = Long.signum(wanted) * (size - size % leg.limits.tick());
        prices[i] += step;
        return ratios[i] * step;
    }

    /** Legs with a ratio of one take it: the first that stays above zero, else each down to its least price. */
    private void placeRemainder(long remainder, long[] prices) {
        long left = remainder;
        for (int i = 0; i < legs.length; i++) {
            if (Math.abs(ratios[i]) == 1 && prices[i] + ratios[i] * left > 0) {
                prices[i] += ratios[i] * left;
                return;
            }
        }
        for (int i = 0; i < legs.length; i++) {
            if (Math.abs(ratios[i]) == 1) {
                long step = Math.max(ratios[i] * left, Math.min(0, legs[i].limits.grain() - prices[i]));
                prices[i] += step;
                left -= ratios[i] * step;
            }
        }
        for (int i = 0; i < legs.length; i++) {
            prices[i] += unitMoves[i] * left;
        }
    }

    /** The last trade, or else the control price, brought inside the spread. */
    private static long market(Instrument leg) {
        long reference = leg.reference();
        long price = reference - Math.floorMod(reference, leg.limits.tickAt(reference));
        long bid = leg.top(SideCode.BUY).price();
        long ask = leg.top(SideCode.SELL).price();
        price = bid == Prices.NONE ? price : Math.max(price, bid);
        return ask == Prices.NONE ? price : Math.min(price, ask);
    }

    /** The lowest price of a range, on the side of the bids, or its highest. */
    private static long bound(Instrument leg, int side, int range) {
        Limits.Bands bands = leg.limits.bands();
        boolean low = side == SideCode.BUY;
        long bound = low ? Math.max(leg.limits.minPrice(), -UNBOUNDED) : UNBOUNDED;
        if (range <= INSIDE_X) {
            bound = tighter(side, bound, low ? bands.xLow() : bands.xHigh());
        }
        if (range <= INSIDE_Y) {
            bound = tighter(side, bound, low ? bands.yLow() : bands.yHigh());
        }
        return range == INSIDE_SPREAD ? tighter(side, bound, leg.top(side).price()) : bound;
    }

    private static long tighter(int side, long bound, long other) {
        return other != Prices.NONE && Top.worth(side, other) > Top.worth(side, bound) ? other : bound;
    }
}
