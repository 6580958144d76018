package dev.carnet.node;

import static dev.carnet.client.ControlWriter.MAX_KEY_BYTES;
import static dev.carnet.client.ControlWriter.PART_BYTES;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.control.PutDecoder;
import dev.carnet.sbe.control.PutWords;
import dev.carnet.sbe.control.QueryStoreDecoder;
import dev.carnet.sbe.control.QueryStoreWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.sbe.MessageDecoderFlyweight;

/**
 * The control plane's durable state, as values that the node keeps and does not read. They change with the settings
 * that they describe, in one commit, so a control plane needs no storage of its own.
 */
final class Store {
    private static final long MAX_BYTES = 1 << 28;
    private static final byte[] NOTHING = {};

    private final TreeMap<String, byte[]> values = new TreeMap<>();
    private long bytes;

    /** Whether a header is that of one of the store's messages, whose length varies. */
    static boolean varies(long header) {
        return header == PutWords.HEADER || header == QueryStoreWords.HEADER;
    }

    /** The reason to reject such a frame, or none. Each has a key after its block, and a Put then has a value. */
    static int fault(DirectBuffer buffer, int offset, int length) {
        boolean put = Frames.header(buffer, offset, length) == PutWords.HEADER;
        int end = (put ? PutWords.WORDS : QueryStoreWords.WORDS) * Long.BYTES;
        for (int most : put ? new int[] {MAX_KEY_BYTES, PART_BYTES} : new int[] {MAX_KEY_BYTES}) {
            if (length < end + Character.BYTES) {
                return ReasonCode.TRUNCATED_FRAME;
            }
            int size = buffer.getChar(offset + end, LITTLE_ENDIAN);
            if (size > most) {
                return ReasonCode.OVERSIZED_FRAME;
            }
            end += Character.BYTES + size;
        }
        return Frames.sizeFault(length, end, end);
    }

    /** A frame as words, the last of them padded. */
    static long[] copy(DirectBuffer buffer, int offset, int length) {
        long[] words = new long[(length + Long.BYTES - 1) / Long.BYTES];
        byte[] padded = new byte[words.length * Long.BYTES];
        buffer.getBytes(offset, padded, 0, length);
        ByteBuffer.wrap(padded).order(LITTLE_ENDIAN).asLongBuffer().get(words);
        return words;
    }

    byte[] get(String key) {
        return values.getOrDefault(key, NOTHING).clone();
    }

    /** The entries that a QueryStore asks for. */
    List<Map.Entry<String, byte[]>> startingWith(long[] query) {
        String prefix = decode(new QueryStoreDecoder(), query).prefix();
        return values.tailMap(prefix).entrySet().stream()
                .takeWhile(entry -> entry.getKey().startsWith(prefix))
                .toList();
    }

    int count(String prefix) {
        return values.subMap(prefix, prefix + Character.MAX_VALUE).size();
    }

    /** Keeps a value under a new key, if the store is at most half full, so that firms cannot crowd the control plane out. */
    boolean add(String key, byte[] value) {
        boolean fits = bytes + weight(key, value.length) <= MAX_BYTES / 2;
        if (fits) {
            set(key, value);
        }
        return fits;
    }

    /** A change that removes more than it adds has room even in a full store. */
    boolean hasRoomFor(List<long[]> puts) {
        Map<String, Long> sizes = new TreeMap<>();
        long after = bytes;
        for (long[] message : puts) {
            PutDecoder put = decode(new PutDecoder(), message);
            String key = put.key();
            long before = sizes.getOrDefault(key, (long) values.getOrDefault(key, NOTHING).length);
            long size = (put.continued() != 0 ? before : 0) + put.valueLength();
            sizes.put(key, size);
            after += weight(key, size) - weight(key, before);
        }
        return after <= MAX_BYTES;
    }

    void put(long[] message) {
        PutDecoder put = decode(new PutDecoder(), message);
        String key = put.key();
        byte[] start = put.continued() != 0 ? values.getOrDefault(key, NOTHING) : NOTHING;
        byte[] value = Arrays.copyOf(start, start.length + put.valueLength());
        put.getValue(value, start.length, value.length - start.length);
        set(key, value);
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, byte[]> entry : values.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeInt(entry.getValue().length);
            out.write(entry.getValue());
        }
    }

    void load(DataInput in) throws IOException {
        for (int count = in.readInt(); count > 0; count--) {
            String key = in.readUTF();
            byte[] value = new byte[in.readInt()];
            in.readFully(value);
            set(key, value);
        }
    }

    private void set(String key, byte[] value) {
        byte[] old = value.length == 0 ? values.remove(key) : values.put(key, value);
        bytes += weight(key, value.length) - weight(key, old == null ? 0 : old.length);
    }

    private static long weight(String key, long size) {
        return size == 0 ? 0 : key.length() + size;
    }

    private static <D extends MessageDecoderFlyweight> D decode(D decoder, long[] message) {
        ByteBuffer frame = ByteBuffer.allocate(message.length * Long.BYTES).order(LITTLE_ENDIAN);
        frame.asLongBuffer().put(message);
        decoder.wrap(new UnsafeBuffer(frame), Long.BYTES, decoder.sbeBlockLength(), decoder.sbeSchemaVersion());
        return decoder;
    }
}
