package dev.carnet.node;

import dev.carnet.device.Device;
import dev.carnet.sbe.orders.AmendOrderWords;
import dev.carnet.sbe.orders.CancelOrderWords;
import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.sbe.orders.ReplaceOrderWords;
import org.agrona.DirectBuffer;

/**
 * Fetches from memory what the frames waiting in a queue will need. In a large book an order costs three cache misses,
 * one after another; those of many orders, asked for together, overlap. It changes no result.
 */
public final class LookAhead {
    /** The most frames that it fetches for at a time. */
    public static final int FRAMES = 64;

    /** A smaller pool stays in the cache by itself. */
    private static final int WORTHWHILE_ORDERS = 1 << 15;

    private final long[] message = new long[NewOrderWords.WORDS];
    private final int[] firms = new int[FRAMES];
    private final long[] ids = new long[FRAMES];
    private final int[] slots = new int[FRAMES];
    private final LiveOrders orders;
    private final Device device;
    private int count;

    LookAhead(LiveOrders orders, Device device) {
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
            note(AmendOrderWords.firm(message), AmendOrderWords.clientOrderId(message));
        } else if (Frames.is(CancelOrderWords.HEADER, header, length)) {
            CancelOrderWords.readBody(message, buffer, offset);
            note(CancelOrderWords.firm(message), CancelOrderWords.clientOrderId(message));
        } else if (Frames.is(NewOrderWords.HEADER, header, length)) {
            NewOrderWords.readBody(message, buffer, offset);
            note(NewOrderWords.firm(message), NewOrderWords.clientOrderId(message));
        }
    }

    /** Fetches for the frames noted since the last call. */
    public void fetch() {
        orders.findAll(firms, ids, slots, count);
        device.expect(slots, count);
        count = 0;
    }

    private void note(int firm, long clientOrderId) {
        if (count < FRAMES) {
            firms[count] = firm;
            ids[count++] = clientOrderId;
        }
    }
}
