package dev.carnet.node;

import dev.carnet.client.Prices;
import dev.carnet.sbe.SideCode;
import java.util.BitSet;

/** Tells a feed how the best implied prices have moved. It changes no result, and is used between inputs. */
public final class ImpliedQuotes {
    private final Instruments instruments;
    private final Implieds implieds;
    private final BitSet affected;

    /** By instrument and side, what the listener last heard. */
    private final long[] prices;

    private final long[] quantities;

    /** Hears of one side of one book. */
    @FunctionalInterface
    public interface Listener {
        /** The price is {@link Prices#NONE} once the side has no implied order. */
        void onImplied(int instrument, int side, long price, long shown);
    }

    ImpliedQuotes(int capacity, Instruments instruments, Implieds implieds) {
        this.instruments = instruments;
        this.implieds = implieds;
        affected = new BitSet(capacity);
        prices = new long[capacity * SideCode.COUNT];
        quantities = new long[capacity * SideCode.COUNT];
    }

    /** Gives the listener each side whose best implied price or quantity has changed since the last call. */
    public void drain(Listener listener) {
        BitSet touched = implieds.touched;
        for (int id = touched.nextSetBit(0); id >= 0; id = touched.nextSetBit(id + 1)) {
            affected.set(id);
            for (Route route : instruments.get(id).top(SideCode.BUY).routes) {
                for (Top top : route.tops) {
                    affected.set(top.book.id);
                }
            }
        }
        touched.clear();
        for (int id = affected.nextSetBit(0); id >= 0; id = affected.nextSetBit(id + 1)) {
            tell(instruments.get(id), SideCode.BUY, listener);
            tell(instruments.get(id), SideCode.SELL, listener);
        }
        affected.clear();
    }

    private void tell(Instrument book, int side, Listener listener) {
        Top facing = book.top(side ^ 1);
        long worth = implieds.bestBelow(facing, Long.MAX_VALUE);
        long shown = Top.exists(worth) ? implieds.shownAt(facing, worth) : 0;
        long price = shown > 0 ? Top.worth(side, worth) : Prices.NONE;
        int index = book.id * SideCode.COUNT + side;
        if (shown != quantities[index] || (shown > 0 && price != prices[index])) {
            prices[index] = price;
            quantities[index] = shown;
            listener.onImplied(book.id, side, price, shown);
        }
    }
}
