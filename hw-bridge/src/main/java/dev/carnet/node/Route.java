package dev.carnet.node;

/**
 * One way for an order to trade through a two-leg strategy: with the best orders of the two other books. Three orders
 * can trade when their worths add up to zero or more.
 */
final class Route {
    /** The places of the three books: the legs come first, in their order. */
    static final int STRATEGY = 2;

    static final int BOOKS = 3;

    /** By place, the side on which each book's order is. */
    final Top[] tops;

    /** The place of the book in which the two others imply an order. */
    final int target;

    private final Top near;
    private final Top far;

    Route(Top[] tops, int target) {
        this.tops = tops;
        this.target = target;
        near = tops[target == STRATEGY ? 0 : STRATEGY];
        far = tops[target == 1 ? 0 : 1];
    }

    Instrument strategy() {
        return tops[STRATEGY].book;
    }

    /** The implied order's worth, before ticks and bands. An empty strategy spares its other leg a read. */
    long worth() {
        long worth = near.worth();
        return Top.exists(worth) ? worth + far.worth() : worth;
    }

    long shown() {
        return Math.min(near.shown(), far.shown());
    }

    /** Of the two orders that would trade first, the one that came last. */
    int youngest(LiveOrders orders) {
        return orders.isOlder(near.first(), far.first()) ? far.first() : near.first();
    }

    /**
     * Works out the three trades' prices. The implied price is rounded away from the market, and the strategy trades at
     * the sum of its legs, so its order gets the difference.
     *
     * @return the implied order's worth, which is absent if a band forbids any of the trades
     */
    long price(long[] prices) {
        long exact = worth();
        if (!Top.exists(exact)) {
            return Top.ABSENT;
        }
        Limits limits = tops[target].book.limits;
        int impliedSide = tops[target].side ^ 1;
        long worth = exact - Math.floorMod(exact, limits.tickAt(Top.worth(impliedSide, exact)));
        long price = Top.worth(impliedSide, worth);
        boolean allowed = limits.insideX(price);
        long sum = 0;
        for (int leg = 0; leg < STRATEGY; leg++) {
            prices[leg] = leg == target ? price : tops[leg].price();
            sum += tops[leg].side == tops[STRATEGY].side ? -prices[leg] : prices[leg];
            allowed &= tops[leg].book.limits.insideY(prices[leg]);
        }
        prices[STRATEGY] = sum;
        Limits strategy = strategy().limits;
        return allowed && strategy.insideY(sum) && limits.insideY(price) ? worth : Top.ABSENT;
    }
}
