package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.SideCode;
import java.util.Comparator;

/** A live order, as its firm knows it from what it sent and what it was told. */
final class Order {
    record Ref(int firm, long id) {}

    /** What the events do not repeat. A waiting order is a stop, a committed order or one for an auction. */
    record Terms(long show, long stopPrice, boolean waiting, boolean prearranged, boolean market) {
        static final Terms PLAIN = new Terms(Long.MAX_VALUE, NONE, false, false, false);
        static final Terms WAITING = new Terms(Long.MAX_VALUE, NONE, true, false, false);
        static final Terms PREARRANGED = new Terms(Long.MAX_VALUE, NONE, false, true, false);
        static final Terms MARKET = new Terms(Long.MAX_VALUE, NONE, false, false, true);

        static Terms hidden(long show) {
            return new Terms(show, NONE, false, false, false);
        }

        static Terms stop(long price) {
            return new Terms(Long.MAX_VALUE, price, true, false, false);
        }
    }

    static final Comparator<Order> BY_AGE =
            Comparator.<Order>comparingLong(order -> order.since).thenComparingLong(order -> order.orderId);

    final Ref ref;
    final int instrument;
    final int side;
    final Terms terms;
    boolean waiting;

    /** Whether it is a stop that a trade has reached. */
    boolean elected;

    long price;
    long open;
    long shown;

    /** Lower is earlier in the queue. */
    long place;

    long orderId;

    /** When it came to its price. A fresh part of a hidden order does not change that. */
    long since;

    Order(Ref ref, int instrument, int side, Terms terms) {
        this.ref = ref;
        this.instrument = instrument;
        this.side = side;
        this.terms = terms;
        waiting = terms.waiting();
    }

    /** Lower is better, on either side. */
    static long rank(int side, long price) {
        return side == SideCode.BUY ? -price : price;
    }

    long rank(long price) {
        return rank(side, price);
    }

    void showAfresh() {
        shown = Math.min(terms.show(), open);
    }

    @Override
    public String toString() {
        return "%s: %s %d (%d shown) of %d at %d"
                .formatted(ref, Side.get((short) side), open, shown, instrument, price);
    }
}
