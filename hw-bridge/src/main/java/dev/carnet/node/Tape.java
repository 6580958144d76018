package dev.carnet.node;

import dev.carnet.sbe.control.TapeReadWords;
import dev.carnet.sbe.control.TapeRecordWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.util.Arrays;
import java.util.function.Consumer;
import org.agrona.UnsafeApi;

/**
 * The trades that the control plane has not yet had the node forget, so that it misses none while it is away. They are
 * kept off the heap, in reels that are set aside whenever the control plane reads.
 */
final class Tape {
    static final int MAX_RECORDS = 1 << 26;

    private static final int MAX_ANSWER = 4096;
    private static final int RECORD_BYTES = (TapeRecordWords.WORDS - 1) * Long.BYTES;
    private static final int REEL_RECORDS = 1 << 14;
    private static final int SPARE_RECORDS = 4 * REEL_RECORDS;
    private static final int REELS = (MAX_RECORDS + SPARE_RECORDS) / REEL_RECORDS + 2;
    private static final long BODY = UnsafeApi.arrayBaseOffset(long[].class) + (long) Long.BYTES;
    private static final long BYTES = UnsafeApi.arrayBaseOffset(byte[].class);
    private static final Cleaner CLEANER = Cleaner.create();

    private final long[] message = new long[TapeRecordWords.WORDS];
    private final Outlet outlet;

    /** A ring of addresses, with 0 for no reel. */
    private long[] reels = {};

    private int maxRecords;
    private long start;
    private long end;

    Tape(Outlet outlet) {
        this.outlet = outlet;
    }

    boolean isKept() {
        return maxRecords > 0;
    }

    void keep(long from, int most) {
        if (!isKept()) {
            long[] addresses = new long[REELS];
            CLEANER.register(this, () -> Arrays.stream(addresses).forEach(UnsafeApi::freeMemory));
            reels = addresses;
        }
        maxRecords = most;
        forgetBefore(Math.max(Math.min(from, end), end - most));
        setAside();
    }

    void add(long[] record) {
        if (end - start == maxRecords) {
            forgetBefore(start + 1);
        }
        UnsafeApi.copyMemory(record, BODY, null, address(end++), RECORD_BYTES);
    }

    void answer(long position, int count) {
        long from = Math.min(Math.max(position, start), end);
        long next = Math.min(end, from + Math.min(Math.max(count, 0), MAX_ANSWER));
        for (long each = from; each < next; each++) {
            outlet.publish(read(each), TapeRecordWords.WORDS);
        }
        TapeReadWords.write(message, from, next, end);
        outlet.publish(message, TapeReadWords.WORDS);
        if (isKept()) {
            setAside();
        }
    }

    /** Gives the action each record from a position on. */
    void forEach(long from, Consumer<long[]> action) {
        for (long position = Math.max(from, start); position < end; position++) {
            action.accept(read(position));
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(maxRecords);
        out.writeLong(start);
        out.writeLong(end);
        byte[] bytes = buffer();
        for (long position = start; position < end; position += run(position)) {
            UnsafeApi.copyMemory(null, address(position), bytes, BYTES, (long) run(position) * RECORD_BYTES);
            out.write(bytes, 0, run(position) * RECORD_BYTES);
        }
    }

    void load(DataInput in) throws IOException {
        int most = in.readInt();
        start = in.readLong();
        end = in.readLong();
        if (most < 0 || most > MAX_RECORDS || start < 0 || end < start || end - start > most) {
            throw new IOException("the tape cannot hold records " + start + " to " + end);
        }
        if (most > 0) {
            keep(start, most);
        }
        byte[] bytes = buffer();
        for (long position = start; position < end; position += run(position)) {
            in.readFully(bytes, 0, run(position) * RECORD_BYTES);
            UnsafeApi.copyMemory(bytes, BYTES, null, address(position), (long) run(position) * RECORD_BYTES);
        }
    }

    private long[] read(long position) {
        TapeRecordWords.begin(message);
        UnsafeApi.copyMemory(null, address(position), message, BODY, RECORD_BYTES);
        return message;
    }

    private byte[] buffer() {
        return new byte[(int) Math.min(end - start, REEL_RECORDS) * RECORD_BYTES];
    }

    /** The records from a position to the end of its reel, or of the tape. */
    private int run(long position) {
        return (int) Math.min(end - position, REEL_RECORDS - position % REEL_RECORDS);
    }

    private void setAside() {
        for (long position = end; position <= end + SPARE_RECORDS; position += REEL_RECORDS) {
            address(position);
        }
    }

    private void forgetBefore(long position) {
        for (long reel = start / REEL_RECORDS; reel < position / REEL_RECORDS; reel++) {
            UnsafeApi.freeMemory(reels[(int) (reel % REELS)]);
            reels[(int) (reel % REELS)] = 0;
        }
        start = Math.max(start, position);
    }

    /** Takes a reel if none was set aside, which happens only while the control plane is away. */
    private long address(long position) {
        int reel = (int) (position / REEL_RECORDS % REELS);
        if (reels[reel] == 0) {
            reels[reel] = UnsafeApi.allocateMemory((long) REEL_RECORDS * RECORD_BYTES);
        }
        return reels[reel] + position % REEL_RECORDS * RECORD_BYTES;
    }
}
