package dev.carnet.demo;

import dev.carnet.client.Listing;
import dev.carnet.client.Prices;
import dev.carnet.sbe.Side;
import dev.carnet.venue.Event;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** The trading in one instrument: makers keep a ladder around its fair value, and takers hit it. Prices are in ticks. */
final class Pit {
    private static final int LEVELS = 8;
    private static final long NO_LIMIT = Integer.MAX_VALUE;

    private final Map<Long, Trader.Order> bids = new TreeMap<>();
    private final Map<Long, Trader.Order> asks = new TreeMap<>();
    private final int instrument;
    private final long tick;
    private final Random random;

    /** A spread's makers stand back, which leaves its best prices to the implied orders. */
    private final int standBack;

    private boolean open;
    private long low;
    private long high;
    private long xHigh;

    Pit(Listing listing, Random random) {
        this.random = random;
        instrument = listing.instrument();
        tick = listing.ticks().tick();
        standBack = listing.legs().isEmpty() ? 0 : 2;
    }

    /** Takes the state and the bands from an {@code instrument} event. */
    void see(Event shown) {
        open = shown.text("state").equals("OPEN");
        xHigh = ticks(shown.text("x-high"), NO_LIMIT);
        high = Math.min(xHigh, ticks(shown.text("y-high"), NO_LIMIT));
        low = Math.max(ticks(shown.text("x-low"), -NO_LIMIT), ticks(shown.text("y-low"), -NO_LIMIT));
    }

    boolean isOpen() {
        return open;
    }

    /** Pulls the orders that the fair value has left behind, and fills the gaps in the ladder. */
    void quote(long fair, List<Trader> makers) {
        long bid = bestBid(fair) - standBack;
        long ask = bestBid(fair) + 1 + standBack;
        pullOutside(bids, bid - LEVELS, bid);
        pullOutside(asks, ask, ask + LEVELS);
        for (int level = 0; level < LEVELS && !makers.isEmpty(); level++) {
            fill(bids, Side.BUY, bid - level, level, makers);
            fill(asks, Side.SELL, ask + level, level, makers);
        }
    }

    /** A maker thinks again about one order, which the next quote replaces. */
    void pullOne(long fair) {
        int level = standBack + random.nextInt(LEVELS);
        Trader.Order order =
                random.nextBoolean() ? bids.get(bestBid(fair) - level) : asks.get(bestBid(fair) + 1 + level);
        if (order != null) {
            order.cancel();
        }
    }

    void take(long fair, Trader taker) {
        boolean buys = random.nextBoolean();
        long price = buys ? bestBid(fair) + 1 + standBack : bestBid(fair) - standBack;
        long quantity = random.nextInt(8) == 0 ? 10L * (1 + random.nextInt(5)) : 1 + random.nextInt(9);
        if (low <= price && price <= high) {
            taker.take(instrument, buys ? Side.BUY : Side.SELL, quantity, price * tick);
        }
    }

    /** A bid beyond the X band, which the venue refuses. */
    void fatFinger(Trader taker) {
        if (xHigh != NO_LIMIT) {
            taker.take(instrument, Side.BUY, 10, (xHigh + 100) * tick);
        }
    }

    private long bestBid(long fair) {
        return Math.max(low, Math.min(high - 1, Math.floorDiv(fair, tick)));
    }

    private void fill(Map<Long, Trader.Order> ladder, Side side, long price, int level, List<Trader> makers) {
        if (low <= price && price <= high && !ladder.containsKey(price)) {
            Trader maker = makers.get(random.nextInt(makers.size()));
            long quantity = 10 + 6L * level + random.nextInt(30 + 12 * level);
            ladder.put(price, maker.rest(instrument, side, quantity, price * tick));
        }
    }

    private void pullOutside(Map<Long, Trader.Order> ladder, long from, long to) {
        ladder.values().removeIf(Trader.Order::isGone);
        ladder.forEach((price, order) -> {
            if (price < Math.max(from, low) || price > Math.min(to, high)) {
                order.cancel();
            }
        });
    }

    private long ticks(String limit, long ifOff) {
        return limit.isEmpty() || limit.equals("off") ? ifOff : Math.floorDiv(Prices.toWire(limit), tick);
    }
}
