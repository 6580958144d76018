package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.Prices;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first of each pair of prearranged orders, by its instrument and tag, oldest first. */
final class CrossTags {
    static final int MAX_TAGS = 1 << 14;

    /** A first order. It outlives the order itself, so that a second which comes too late is refused. */
    static final class Tag {
        long tag;
        int instrument;
        long orderId;
        long clientOrderId;
        int firm;
        int side;

        /** As entered, and whether its price was then at or between the best bid and offer. */
        long quantity;

        boolean atMarket;
        boolean answered;
    }

    private final LiveOrders orders;
    private Tag[] tags = {};
    private int count;

    // What an amend that is with the device will make of its order's tag, if it loses the order its place.
    private long amendedQuantity;
    private boolean amendedAtMarket;

    CrossTags(LiveOrders orders) {
        this.orders = orders;
    }

    /** Takes its memory, which a venue with no crosses is spared. */
    void begin() {
        if (tags.length == 0) {
            tags = Stream.generate(Tag::new).limit(MAX_TAGS).toArray(Tag[]::new);
        }
    }

    @Nullable
    Tag find(int instrument, long tag) {
        for (int i = 0; i < count; i++) {
            if (tags[i].tag == tag && tags[i].instrument == instrument) {
                return tags[i];
            }
        }
        return null;
    }

    /** The first order's slot, if it is still live. */
    int slot(Tag first) {
        int slot = orders.find(first.firm, first.clientOrderId);
        return slot != NO_SLOT && orders.orderId(slot) == first.orderId ? slot : NO_SLOT;
    }

    boolean hasRoom() {
        return count < MAX_TAGS || oldestSpent() < count;
    }

    /** A tag to fill in. At the limit it is the oldest whose order has gone. */
    Tag add() {
        if (count == MAX_TAGS) {
            int index = oldestSpent();
            Tag spent = tags[index];
            System.arraycopy(tags, index + 1, tags, index, --count - index);
            tags[count] = spent;
        }
        return tags[count++];
    }

    void amending(long quantity, boolean atMarket) {
        amendedQuantity = quantity;
        amendedAtMarket = atMarket;
    }

    void lostPlace(int slot) {
        for (int i = 0; i < count; i++) {
            if (tags[i].orderId == orders.orderId(slot)) {
                tags[i].quantity = amendedQuantity == Prices.NONE ? tags[i].quantity : amendedQuantity;
                tags[i].atMarket = amendedAtMarket;
            }
        }
    }

    /** Forgets the tags whose orders have gone, in the instruments that have closed. */
    void close(IntPredicate instruments) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            Tag each = tags[i];
            if (!instruments.test(each.instrument) || slot(each) != NO_SLOT) {
                tags[i] = tags[kept];
                tags[kept++] = each;
            }
        }
        count = kept;
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(count);
        for (Tag each : Arrays.copyOf(tags, count)) {
            out.writeLong(each.tag);
            out.writeInt(each.instrument);
            out.writeLong(each.orderId);
            out.writeLong(each.clientOrderId);
            out.writeChar(each.firm);
            out.writeByte(each.side);
            out.writeLong(each.quantity);
            out.writeBoolean(each.atMarket);
            out.writeBoolean(each.answered);
        }
    }

    void load(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            begin();
            Tag each = add();
            each.tag = in.readLong();
            each.instrument = in.readInt();
            each.orderId = in.readLong();
            each.clientOrderId = in.readLong();
            each.firm = in.readChar();
            each.side = in.readByte();
            each.quantity = in.readLong();
            each.atMarket = in.readBoolean();
            each.answered = in.readBoolean();
        }
    }

    private int oldestSpent() {
        int index = 0;
        while (index < count && slot(tags[index]) != NO_SLOT) {
            index++;
        }
        return index;
    }
}
