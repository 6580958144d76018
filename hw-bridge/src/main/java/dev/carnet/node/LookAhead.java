package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.device.Device;
import dev.carnet.sbe.orders.AmendOrderWords;
import dev.carnet.sbe.orders.CancelOrderWords;
import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.sbe.orders.ReplaceOrderWords;
import org.agrona.DirectBuffer;

/**
 * Fetches from memory what the frames waiting in a queue will need. In a large market an order costs up to ten cache
 * misses, one after another; those of many orders, asked for together, overlap. It changes no result.
 */
public final class LookAhead {
    /** The most frames that it fetches for at a time. */
    public static final int FRAMES = 64;

    /** A smaller pool stays in the cache by itself. */
    private static final int WORTHWHILE_ORDERS = 1 << 15;

    private static final int NO_BOOK = -1;

    private final long[] message = new long[NewOrderWords.WORDS];
    private final int[] firms = new int[FRAMES];
    private final long[] ids = new long[FRAMES];
    private final int[] slots = new int[FRAMES];
    private final int[] books = new int[FRAMES];
    private final int[] sides = new int[FRAMES];
    private final long[] prices = new long[FRAMES];
    private final int[] grains = new int[FRAMES];
    private final Instruments instruments;
    private final LiveOrders orders;
    private final Device device;
    private int count;

    LookAhead(Instruments instruments, LiveOrders orders, Device device) {
        this.instruments = instruments;
        this.orders = orders;
        this.device = device;
    }

    /** Whether the book has been large enough for a look ahead to pay. */
    public boolean pays() {
        return orders.slotsUsed() > WORTHWHILE_ORDERS;
    }

    /** Notes a frame of the order stream that the node has yet to be given. */
    public void note(DirectBuffer buffer, int offset, int length) {
        long header = Frames.header(buffer, offset, length);
        if (Frames.is(AmendOrderWords.HEADER, header, length) || Frames.is(ReplaceOrderWords.HEADER, header, length)) {
            AmendOrderWords.readBody(message, buffer, offset);
            note(
                    AmendOrderWords.firm(message),
                    AmendOrderWords.clientOrderId(message),
                    NO_BOOK,
                    0,
                    AmendOrderWords.price(message));
        } else if (Frames.is(CancelOrderWords.HEADER, header, length)) {
            CancelOrderWords.readBody(message, buffer, offset);
            note(CancelOrderWords.firm(message), CancelOrderWords.clientOrderId(message), NO_BOOK, 0, 0);
        } else if (Frames.is(NewOrderWords.HEADER, header, length)) {
            NewOrderWords.readBody(message, buffer, offset);
            note(
                    NewOrderWords.firm(message),
                    NewOrderWords.clientOrderId(message),
                    NewOrderWords.instrument(message),
                    NewOrderWords.side(message),
                    NewOrderWords.price(message));
        }
    }

    /** Fetches for the frames noted since the last call. */
    public void fetch() {
        orders.findAll(firms, ids, slots, count);
        device.expect(slots, count);
        fetchBooks();
        count = 0;
    }

    private void fetchBooks() {
        for (int i = 0; i < count; i++) {
            if (slots[i] != NO_SLOT) {
                books[i] = orders.instrument(slots[i]);
                sides[i] = orders.side(slots[i]);
            }
        }
        for (int i = 0; i < count; i++) {
            Instrument book = instruments.find(books[i]);
            grains[i] = book == null ? 0 : book.likelyGrains(prices[i]);
        }
        device.expect(books, sides, grains, count);
    }

    private void note(int firm, long clientOrderId, int book, int side, long price) {
        if (count < FRAMES) {
            books[count] = book;
            sides[count] = side;
            prices[count] = price;
            firms[count] = firm;
            ids[count++] = clientOrderId;
        }
    }
}
