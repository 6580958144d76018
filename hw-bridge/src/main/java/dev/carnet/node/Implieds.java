package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.Prices;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradingStateCode;
import dev.carnet.sbe.device.LevelReadWords;
import java.util.BitSet;
import java.util.Objects;

/**
 * Finds implied orders. They are not kept: a book's are worked out when an order is about to enter it, from the other
 * books' best levels. So an order costs one pass over its own routes, however many books its price bears on.
 */
final class Implieds {
    private final long[] prices = new long[Route.BOOKS];
    private final LiveOrders orders;
    private final Parked parked;
    private final Primitives device;

    /** The strategies whose three books may be crossed, because a band or a state stood in the way of their trade. */
    final BitSet knots;

    /** The books that have changed since {@link ImpliedQuotes} last looked. */
    final BitSet touched;

    private boolean inUse;

    Implieds(int instruments, LiveOrders orders, Parked parked, Primitives device) {
        this.orders = orders;
        this.parked = parked;
        this.device = device;
        knots = new BitSet(instruments);
        touched = new BitSet(instruments);
    }

    /** Whether any strategy has been listed. */
    boolean inUse() {
        return inUse;
    }

    void begin() {
        inUse = true;
    }

    /** Notes that a linked book's orders have changed. */
    void touch(Instrument book) {
        book.top(SideCode.BUY).outdate();
        book.top(SideCode.SELL).outdate();
        touched.set(book.id);
    }

    /** Notes that any book's state or limits have changed, which may let crossed books trade. */
    void reconsider(Instrument book) {
        if (book.linked()) {
            touch(book);
            for (Route route : book.top(SideCode.BUY).routes) {
                knots.set(route.strategy().id);
            }
        }
    }

    /** Readies a linked book for an order. The implied price on the order's own side matters only to top-of-book. */
    void prepare(Instrument book, int side) {
        boolean changed = setRegister(book, side ^ 1);
        if (book.limits.tob() != Prices.NONE) {
            changed |= setRegister(book, side);
        }
        if (changed) {
            parked.arm(book);
        }
        if (book.strategy != null) {
            book.strategy.readMarkets();
        }
    }

    /** Whether a price is at or between any book's best bid and offer. An empty side sets no bound. */
    boolean isAtMarket(Instrument book, long price) {
        long ask = bestPrice(book, SideCode.SELL);
        return price >= bestPrice(book, SideCode.BUY) && (ask == Prices.NONE || price <= ask);
    }

    /** Implied or regular. With neither it is none, which is under every price. */
    private long bestPrice(Instrument book, int side) {
        if (!book.linked()) {
            long[] level = device.readLevel(book, side, NO_SLOT);
            return LevelReadWords.first(level) == NO_SLOT ? Prices.NONE : book.wire(LevelReadWords.price(level));
        }
        long worth = Math.max(book.top(side).worth(), bestBelow(book.top(side ^ 1), Long.MAX_VALUE));
        return Top.exists(worth) ? Top.worth(side, worth) : Prices.NONE;
    }

    /** Of the implied orders that an order on this side would meet, the best worth under a limit. */
    long bestBelow(Top top, long limit) {
        long best = Top.ABSENT;
        if (top.book.state == TradingStateCode.OPEN) {
            for (Route route : top.routes) {
                if (route.worth() > best) {
                    long worth = route.price(prices);
                    best = worth < limit ? Math.max(best, worth) : best;
                }
            }
        }
        return best;
    }

    /** The quantity that is implied at one such worth. */
    long shownAt(Top top, long worth) {
        long shown = 0;
        for (Route route : top.routes) {
            shown += route.worth() >= worth && route.price(prices) == worth ? route.shown() : 0;
        }
        return shown;
    }

    /** The implied order that is first at one such worth: the one that has been whole for longest. */
    Route firstAt(Top top, long worth) {
        Route first = null;
        for (Route route : top.routes) {
            if (route.worth() >= worth
                    && route.price(prices) == worth
                    && (first == null || orders.isOlder(route.youngest(orders), first.youngest(orders)))) {
                first = route;
            }
        }
        return Objects.requireNonNull(first);
    }

    /** Says whether the implied price on a side differs from the device's. */
    private boolean setRegister(Instrument book, int side) {
        long worth = bestToEnter(book.top(side ^ 1));
        int price = Top.exists(worth) ? book.grains(Top.worth(side, worth)) : Instrument.noImplied(side);
        boolean changed = price != book.implied[side];
        book.implied[side] = price;
        return changed;
    }

    /** As {@link #bestBelow} with no limit, but it prices one route if it can. */
    private long bestToEnter(Top top) {
        if (top.book.state != TradingStateCode.OPEN) {
            return Top.ABSENT;
        }
        Route best = null;
        long most = Top.ABSENT / 2;
        for (Route route : top.routes) {
            long worth = route.worth();
            if (worth > most) {
                most = worth;
                best = route;
            }
        }
        if (best == null) {
            return Top.ABSENT;
        }
        long worth = best.price(prices);
        if (Top.exists(worth)) {
            return worth;
        }
        // The order may come to rest across a route that a band forbids.
        for (Route route : top.routes) {
            knots.set(route.strategy().id);
        }
        return bestBelow(top, Long.MAX_VALUE);
    }
}
