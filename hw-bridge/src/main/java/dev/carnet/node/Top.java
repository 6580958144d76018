package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.Prices;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradingStateCode;
import dev.carnet.sbe.device.LevelReadWords;

/** The best regular level on one side of a strategy's book or a leg's. It is read from the device only when asked for. */
final class Top {
    /** The worth of no order. Two or three of them still add up to less than any price. */
    static final long ABSENT = -(1L << 61);

    private static final long LARGEST_PRICE = 1L << 58;
    private static final Route[] NO_ROUTES = {};

    final Instrument book;
    final int side;

    /** The ways in which an order on this side can trade through other books. */
    Route[] routes = NO_ROUTES;

    private final Primitives device;
    private boolean stale = true;
    private long worth;
    private long shown;
    private int first;

    Top(Instrument book, int side, Primitives device) {
        this.book = book;
        this.side = side;
        this.device = device;
    }

    /** A bid's price, or an offer's negated: the more the better, on either side. Its own inverse. */
    static long worth(int side, long price) {
        return side == SideCode.BUY ? price : -price;
    }

    /** Whether a worth, or a sum of them, is that of orders which exist. */
    static boolean exists(long worth) {
        return worth > ABSENT / 2;
    }

    void outdate() {
        stale = true;
    }

    /** Absent unless the book is open. */
    long worth() {
        if (stale) {
            read();
        }
        return worth;
    }

    long price() {
        return exists(worth()) ? worth(side, worth) : Prices.NONE;
    }

    /** As of the last {@link #worth()}, like {@link #first}. */
    long shown() {
        return shown;
    }

    int first() {
        return first;
    }

    private void read() {
        stale = false;
        worth = ABSENT;
        if (book.state == TradingStateCode.OPEN) {
            long[] level = device.readLevel(book, side, NO_SLOT);
            long price = book.wire(LevelReadWords.price(level));
            first = LevelReadWords.first(level);
            shown = LevelReadWords.shown(level);
            if (first != NO_SLOT && Math.abs(price) < LARGEST_PRICE) {
                worth = worth(side, price);
            }
        }
    }
}
