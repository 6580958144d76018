package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.device.Capacity;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.orders.NewOrderWords;
import java.util.Arrays;
import java.util.Objects;
import org.agrona.BitUtil;
import org.agrona.UnsafeApi;

/**
 * What the host knows of each live order, by the device's slot, and the index from a firm's own id to that slot.
 * Prices, quantities and places are the device's alone.
 */
final class LiveOrders {
    /** The last day of a day order: it is due at any close. */
    static final int TODAY = Integer.MIN_VALUE;

    /** The last day of a good-till-cancelled order. */
    static final int NEVER = Integer.MAX_VALUE;

    // A record is 32 bytes, read field by field after one check of its slot.
    private static final int SHIFT = 5;
    private static final int CLIENT_ORDER_ID = 0;
    private static final int CHAINED = 8;
    private static final int FIRM = 12;
    private static final int GENERATION = 14;
    private static final int TAGS = 15;
    private static final int SINCE = 16;

    /** The order's id, which is 0 once it has gone, above its instrument. */
    private static final int IDS = 24;

    private static final int INSTRUMENT_BITS = Integer.numberOfTrailingZeros(Capacity.MAX_INSTRUMENTS);

    // The tags, from bit 0: side (1), account (2), the flags that a live order can have (2), then these.
    private static final int ACCOUNT_SHIFT = 1;
    private static final int FLAGS_SHIFT = 3;
    private static final int PREARRANGED = 1 << 5;
    private static final int GOOD_TILL = 1 << 6;
    private static final int PARKED = 1 << 7;

    /** Past the array's header, and such that no record straddles two cache lines if the array starts on one. */
    private static final long FIRST = 1 << SHIFT;

    private static final int RUN_BITS = 12;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final int slots;
    private final long[] records;
    private final int[] buckets;

    /** Of good-till orders only, so that a day order touches one cache line. */
    private final int[] lastDays;

    private final int scatterShift;
    private int slotsUsed;
    private long lastOrderId;
    private boolean timed;

    LiveOrders(int slots) {
        this.slots = slots;
        records = new long[((slots + 1) << SHIFT) / Long.BYTES];
        buckets = new int[BitUtil.findNextPositivePowerOfTwo(2 * slots)];
        lastDays = new int[slots];
        scatterShift = Long.SIZE - Integer.numberOfTrailingZeros(buckets.length);
        Arrays.fill(buckets, NO_SLOT);
    }

    int find(int firm, long clientOrderId) {
        int slot = buckets[bucket(firm, clientOrderId)];
        return slot == NO_SLOT || is(slot, firm, clientOrderId) ? slot : findBehind(slot, firm, clientOrderId);
    }

    /** Finds the likely slots of many orders at once, in passes in which no read waits for another. */
    void findAll(int[] firms, long[] clientOrderIds, int[] found, int count) {
        for (int i = 0; i < count; i++) {
            found[i] = buckets[bucket(firms[i], clientOrderIds[i])];
        }
        int anyChained = 0;
        for (int i = 0; i < count; i++) {
            // A record may lie across two cache lines, so its last word is read too.
            anyChained |= found[i] == NO_SLOT || !isLive(found[i]) ? 0 : chained(found[i]) + 1;
        }
        for (int i = 0; anyChained != 0 && i < count; i++) {
            found[i] = find(firms[i], clientOrderIds[i]);
        }
    }

    /** Records an accepted order, and gives it the venue's next id. */
    void add(int slot, int generation, long[] order, int traits, int lastDay, long timeNs) {
        int firm = NewOrderWords.firm(order);
        long clientOrderId = NewOrderWords.clientOrderId(order);
        int tags = NewOrderWords.side(order)
                | NewOrderWords.account(order) << ACCOUNT_SHIFT
                | NewOrderWords.flags(order) << FLAGS_SHIFT
                | ((traits & TraitsBits.PREARRANGED) != 0 ? PREARRANGED : 0);
        if (lastDay != TODAY) {
            tags |= GOOD_TILL;
            lastDays[slot] = lastDay;
        }
        int bucket = bucket(firm, clientOrderId);
        long record = record(slot);
        UnsafeApi.putLong(records, record + CLIENT_ORDER_ID, clientOrderId);
        UnsafeApi.putInt(records, record + CHAINED, buckets[bucket]);
        UnsafeApi.putChar(records, record + FIRM, (char) firm);
        UnsafeApi.putByte(records, record + GENERATION, (byte) generation);
        UnsafeApi.putByte(records, record + TAGS, (byte) tags);
        UnsafeApi.putLong(records, record + SINCE, timeNs);
        UnsafeApi.putLong(records, record + IDS, ++lastOrderId << INSTRUMENT_BITS | NewOrderWords.instrument(order));
        buckets[bucket] = slot;
        if (slot >= slotsUsed) {
            slotsUsed = slot + 1;
        }
    }

    /** Makes the next order's id this one plus one. */
    void lastOrderId(long orderId) {
        lastOrderId = orderId;
    }

    long lastOrderId() {
        return lastOrderId;
    }

    void remove(int slot) {
        int bucket = bucket(firm(slot), clientOrderId(slot));
        if (buckets[bucket] == slot) {
            buckets[bucket] = chained(slot);
        } else {
            unchain(buckets[bucket], slot);
        }
        UnsafeApi.putLong(records, record(slot) + IDS, instrument(slot));
    }

    /** No slot from this one up has ever held an order. */
    int slotsUsed() {
        return slotsUsed;
    }

    boolean isLive(int slot) {
        return orderId(slot) != 0;
    }

    long orderId(int slot) {
        return UnsafeApi.getLong(records, record(slot) + IDS) >>> INSTRUMENT_BITS;
    }

    long clientOrderId(int slot) {
        return UnsafeApi.getLong(records, record(slot) + CLIENT_ORDER_ID);
    }

    int instrument(int slot) {
        return UnsafeApi.getInt(records, record(slot) + IDS) & (Capacity.MAX_INSTRUMENTS - 1);
    }

    int lastDay(int slot) {
        return (tags(slot) & GOOD_TILL) != 0 ? lastDays[slot] : TODAY;
    }

    /** When the order took its place in the book. */
    long since(int slot) {
        return UnsafeApi.getLong(records, record(slot) + SINCE);
    }

    void since(int slot, long timeNs) {
        UnsafeApi.putLong(records, record(slot) + SINCE, timeNs);
    }

    boolean isOlder(int slot, int other) {
        return since(slot) != since(other) ? since(slot) < since(other) : orderId(slot) < orderId(other);
    }

    /**
     * Orders' times count from the first setting that needs them. A snapshot of version 1 has none, and must still give
     * the state that a replay of its journal does.
     */
    void beginTiming(long timeNs) {
        for (int slot = 0; !timed && slot < slotsUsed; slot++) {
            since(slot, timeNs);
        }
        timed = true;
    }

    boolean timed() {
        return timed;
    }

    boolean prearranged(int slot) {
        return (tags(slot) & PREARRANGED) != 0;
    }

    int firm(int slot) {
        return UnsafeApi.getChar(records, record(slot) + FIRM);
    }

    int generation(int slot) {
        return UnsafeApi.getByte(records, record(slot) + GENERATION) & 0xFF;
    }

    int side(int slot) {
        return tags(slot) & 1;
    }

    int account(int slot) {
        return (tags(slot) >> ACCOUNT_SHIFT) & 3;
    }

    int flags(int slot) {
        return (tags(slot) >> FLAGS_SHIFT) & 3;
    }

    /** Whether the order is in a queue of {@link Parked}. */
    boolean parked(int slot) {
        return (tags(slot) & PARKED) != 0;
    }

    void parked(int slot, boolean parked) {
        UnsafeApi.putByte(records, record(slot) + TAGS, (byte) ((tags(slot) & ~PARKED) | (parked ? PARKED : 0)));
    }

    private int tags(int slot) {
        return UnsafeApi.getByte(records, record(slot) + TAGS);
    }

    private int chained(int slot) {
        return UnsafeApi.getInt(records, record(slot) + CHAINED);
    }

    private boolean is(int slot, int firm, long clientOrderId) {
        return clientOrderId(slot) == clientOrderId && firm(slot) == firm;
    }

    private int findBehind(int first, int firm, long clientOrderId) {
        int slot = chained(first);
        while (slot != NO_SLOT && !is(slot, firm, clientOrderId)) {
            slot = chained(slot);
        }
        return slot;
    }

    private void unchain(int first, int slot) {
        int before = first;
        while (chained(before) != slot) {
            before = chained(before);
        }
        UnsafeApi.putInt(records, record(before) + CHAINED, chained(slot));
    }

    private long record(int slot) {
        return FIRST + ((long) Objects.checkIndex(slot, slots) << SHIFT);
    }

    /** Ids that count up fall in neighbouring buckets, which the cache likes; the firm and the high bits scatter. */
    private int bucket(int firm, long clientOrderId) {
        long run = (clientOrderId >>> RUN_BITS) + ((long) firm << Integer.SIZE);
        return (int) (clientOrderId + ((run * SCATTER) >>> scatterShift)) & (buckets.length - 1);
    }
}
