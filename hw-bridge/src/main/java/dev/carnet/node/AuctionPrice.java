package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;
import static dev.carnet.sbe.SideCode.BUY;
import static dev.carnet.sbe.SideCode.SELL;

import dev.carnet.device.Capacity;
import dev.carnet.sbe.device.LevelReadWords;

/**
 * Finds an auction's price: the limit price that trades the most; then leaves the least surplus; then the highest if
 * every tied price leaves buyers over, or the lowest if every one leaves sellers; then the nearest to the reference;
 * then the higher.
 */
final class AuctionPrice {
    private final Primitives device;

    /** The levels that can trade: bids, then offers, each best first. */
    private final int[] prices;

    private final long[] quantities;
    private int levels;

    private long volume;
    private long surplus;
    private int lowest;
    private int highest;
    private int nearest;
    private boolean allLeaveBuyers;
    private boolean allLeaveSellers;

    AuctionPrice(Capacity capacity, Primitives device) {
        this.device = device;
        prices = new int[Math.min(capacity.orders(), capacity.pages() * Capacity.PAGE_LEVELS)];
        quantities = new long[prices.length];
    }

    /** Says whether anything would trade, with the parked orders of this kind taking part. */
    boolean find(Instrument instrument, int kind) {
        long buyAtAnyPrice = instrument.queueTotals[kind + BUY];
        long sellAtAnyPrice = instrument.queueTotals[kind + SELL];
        levels = 0;
        long demand = buyAtAnyPrice + read(instrument, BUY, sellAtAnyPrice > 0);
        int bid = levels - 1;
        int ask = levels;
        read(instrument, SELL, buyAtAnyPrice > 0);

        long reference = instrument.reference();
        long supply = sellAtAnyPrice;
        volume = 0;
        while (bid >= 0 || ask < levels) {
            int price = Math.min(
                    bid >= 0 ? prices[bid] : Integer.MAX_VALUE, ask < levels ? prices[ask] : Integer.MAX_VALUE);
            if (ask < levels && prices[ask] == price) {
                supply += quantities[ask++];
            }
            consider(instrument, price, demand, supply, reference);
            if (bid >= 0 && prices[bid] == price) {
                demand -= quantities[bid--];
            }
        }
        return volume > 0;
    }

    int price() {
        return allLeaveBuyers ? highest : allLeaveSellers ? lowest : nearest;
    }

    long volume() {
        return volume;
    }

    /** Reads a side's levels, all of them or those that the other side's best reaches, and gives their quantity. */
    private long read(Instrument instrument, int side, boolean all) {
        long[] facing = device.readLevel(instrument, side ^ 1, NO_SLOT);
        if (!all && LevelReadWords.first(facing) == NO_SLOT) {
            return 0;
        }
        int reach = LevelReadWords.price(facing);
        long total = 0;
        long[] level = device.readLevel(instrument, side, NO_SLOT);
        while (LevelReadWords.first(level) != NO_SLOT) {
            int price = LevelReadWords.price(level);
            if (!all && (side == BUY ? price < reach : price > reach)) {
                break;
            }
            prices[levels] = price;
            quantities[levels] = LevelReadWords.shown(level) + LevelReadWords.hidden(level);
            total += quantities[levels++];
            level = device.readLevel(instrument, side, LevelReadWords.first(level));
        }
        return total;
    }

    /** Takes each price in turn, lowest first. */
    private void consider(Instrument instrument, int price, long demand, long supply, long reference) {
        long traded = Math.min(demand, supply);
        long over = Math.abs(demand - supply);
        if (traded > volume || (traded == volume && over < surplus)) {
            volume = traded;
            surplus = over;
            lowest = price;
            nearest = price;
            allLeaveBuyers = true;
            allLeaveSellers = true;
        }
        if (traded == volume && over == surplus) {
            highest = price;
            allLeaveBuyers &= demand > supply;
            allLeaveSellers &= supply > demand;
            if (Long.compareUnsigned(distance(instrument, price, reference), distance(instrument, nearest, reference))
                    <= 0) {
                nearest = price;
            }
        }
    }

    /** Unsigned, since two prices can be further apart than a long counts. */
    private static long distance(Instrument instrument, int price, long reference) {
        long wire = instrument.wire(price);
        return wire > reference ? wire - reference : reference - wire;
    }
}
