package dev.carnet.fix;

import dev.carnet.venue.OrderIds;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;

/** The day on which each of a firm's latest ClOrdIDs was used. */
final class UsedIds {
    static final long NEVER = -1;

    private static final int LEAST_KEPT = 500_000;

    /** Each id not yet saved, then its day. */
    private final LongArrayList unsaved = new LongArrayList();

    private Long2LongHashMap newer = new Long2LongHashMap(NEVER);
    private Long2LongHashMap older = new Long2LongHashMap(NEVER);

    long dayOf(String clOrdId) {
        long id = OrderIds.of(clOrdId);
        return Math.max(newer.get(id), older.get(id));
    }

    void add(String clOrdId, long day) {
        long id = OrderIds.of(clOrdId);
        keep(id, day);
        queue(id, day);
    }

    boolean hasChanges() {
        return !unsaved.isEmpty();
    }

    void save(DataOutput out, boolean whole) throws IOException {
        if (whole) {
            unsaved.clear();
            older.forEachLong(this::queue);
            newer.forEachLong(this::queue);
        }
        out.writeInt(unsaved.size() / 2);
        for (int i = 0; i < unsaved.size(); i++) {
            out.writeLong(unsaved.getLong(i));
        }
        unsaved.clear();
    }

    void restore(DataInput in) throws IOException {
        for (int count = in.readInt(); count > 0; count--) {
            keep(in.readLong(), in.readLong());
        }
    }

    private void queue(long id, long day) {
        unsaved.addLong(id);
        unsaved.addLong(day);
    }

    private void keep(long id, long day) {
        if (newer.size() == LEAST_KEPT) {
            older = newer;
            newer = new Long2LongHashMap(NEVER);
        }
        newer.put(id, day);
    }
}
