package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TraitsBits;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The order in which parked orders take their turn. Each instrument has a queue a side for stops, for {@code open}
 * orders, for {@code close} orders and for committed orders; the stops that trades have elected wait in one more.
 */
final class Parked {
    static final int TRAITS = TraitsBits.STOP | TraitsBits.ON_OPEN | TraitsBits.ON_CLOSE | TraitsBits.COMMITTED;

    // A queue is one of these, plus the side.
    static final int STOPS = 0;
    static final int ON_OPEN = 2;
    static final int ON_CLOSE = 4;
    static final int COMMITTED = 6;
    static final int QUEUES = 8;

    private final Treaps queues;
    private final LiveOrders orders;
    private final Primitives device;
    private int elected = NO_SLOT;

    /** An elected stop's key is the id of the trade that elected it, less this. */
    private long firstElector;

    Parked(int slots, LiveOrders orders, Primitives device) {
        this.orders = orders;
        this.device = device;
        queues = new Treaps(slots);
    }

    /** Queues an order that the device has just parked. The mark is a stop's price, or a committed order's key. */
    void add(Instrument instrument, int slot, int traits, int mark, int quantity) {
        int side = orders.side(slot);
        if ((traits & TraitsBits.STOP) != 0) {
            add(instrument, STOPS + side, slot, stopKey(side, mark));
            arm(instrument);
        } else if ((traits & TraitsBits.COMMITTED) != 0) {
            addCommitted(instrument, slot, mark);
        } else {
            int queue = ((traits & TraitsBits.ON_OPEN) != 0 ? ON_OPEN : ON_CLOSE) + side;
            add(instrument, queue, slot, 0);
            instrument.queueTotals[queue] += quantity;
        }
    }

    void addCommitted(Instrument instrument, int slot, int key) {
        add(instrument, COMMITTED + orders.side(slot), slot, key);
    }

    int findCommitted(Instrument instrument, int side, int key, IntPredicate test) {
        return queues.find(instrument.queueRoots[COMMITTED + side], key, test);
    }

    /** What {@link #add} was given. */
    int mark(int slot, int traits) {
        return (traits & TraitsBits.STOP) != 0
                ? stopPrice(slot)
                : (traits & TraitsBits.COMMITTED) != 0 ? queues.key(slot) : 0;
    }

    /** Writes the trap registers. A stop that is cancelled may stay in them: it costs one trap, which clears it. */
    void arm(Instrument instrument) {
        device.writeTraps(instrument, nearestStop(instrument, SideCode.BUY), nearestStop(instrument, SideCode.SELL));
    }

    int first(Instrument instrument, int queue) {
        return queues.first(instrument.queueRoots[queue]);
    }

    /** Gives the action an instrument's parked orders, each queue in its order. */
    void forEach(Instrument instrument, IntConsumer action) {
        for (int root : instrument.queueRoots) {
            queues.forEach(root, action);
        }
    }

    int stopPrice(int slot) {
        return stopKey(orders.side(slot), queues.key(slot));
    }

    /** Takes an order from its queue, with the quantity that it still had there. */
    void remove(Instrument instrument, int slot, int quantity) {
        int queue = STOPS + orders.side(slot);
        while (!queues.contains(instrument.queueRoots[queue], slot)) {
            queue += SideCode.COUNT;
        }
        instrument.queueRoots[queue] = queues.remove(instrument.queueRoots[queue], slot);
        if (queue >= ON_OPEN && queue < COMMITTED) {
            instrument.queueTotals[queue] -= quantity;
        }
        orders.parked(slot, false);
    }

    /** Puts a stop behind the others at its stop price. */
    void sendToBack(Instrument instrument, int slot) {
        remove(instrument, slot, 0);
        add(instrument, STOPS + orders.side(slot), slot, queues.key(slot));
    }

    /** The stop price that a trade would reach first or, with no stop, the price furthest from any trade. */
    private int nearestStop(Instrument instrument, int side) {
        int slot = first(instrument, STOPS + side);
        return stopKey(side, slot == NO_SLOT ? Integer.MAX_VALUE : queues.key(slot));
    }

    /** Moves the stops that a trade at this price triggers, buys first, to the back of the elected. */
    void elect(Instrument instrument, long price, long tradeId) {
        if (elected == NO_SLOT) {
            firstElector = tradeId;
        }
        for (int side = 0; side < SideCode.COUNT; side++) {
            int slot = first(instrument, STOPS + side);
            while (slot != NO_SLOT && Top.worth(side, instrument.wire(stopPrice(slot))) <= Top.worth(side, price)) {
                remove(instrument, slot, 0);
                elected = queues.add(elected, slot, (int) (tradeId - firstElector));
                slot = first(instrument, STOPS + side);
            }
        }
    }

    /** The trade that elected the stop just taken. */
    long elector(int slot) {
        return firstElector + queues.key(slot);
    }

    /** Takes the next elected stop, if there is one. */
    int nextElected() {
        int slot = queues.first(elected);
        if (slot != NO_SLOT) {
            elected = queues.remove(elected, slot);
        }
        return slot;
    }

    private void add(Instrument instrument, int queue, int slot, int key) {
        instrument.queueRoots[queue] = queues.add(instrument.queueRoots[queue], slot, key);
        orders.parked(slot, true);
    }

    /** Buy stops queue by rising price, and sell stops by falling. Its own inverse. */
    private static int stopKey(int side, int price) {
        return side == SideCode.BUY ? price : ~price;
    }
}
