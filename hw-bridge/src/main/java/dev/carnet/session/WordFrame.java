package dev.carnet.session;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.sbe.orders.ArrangedOrderWords;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.MutableDirectBuffer;

/** Turns a message's words into bytes, and reads the parts of an SBE header. */
final class WordFrame {
    /** Room for any message that the gateway reads or writes. */
    final long[] words = new long[ArrangedOrderWords.WORDS];

    final MutableDirectBuffer bytes = new ExpandableArrayBuffer();

    /** A frame's header, or zero if it is too short to have one. */
    static long header(DirectBuffer buffer, int offset, int length) {
        return length < Long.BYTES ? 0 : buffer.getLong(offset, LITTLE_ENDIAN);
    }

    /** The length of a message that has only a block. */
    static int length(long header) {
        return Long.BYTES + (char) header;
    }

    static int templateId(long header) {
        return (char) (header >>> Character.SIZE);
    }

    static int schemaId(long header) {
        return (char) (header >>> Integer.SIZE);
    }

    static int version(long header) {
        return (char) (header >>> (Integer.SIZE + Character.SIZE));
    }

    /** Lays out the message in {@link #words}, and gives its length. */
    int seal() {
        return put(0, words, 0, length(words[0]) / Long.BYTES);
    }

    /** Lays out words from a byte offset, and gives the offset after them. */
    int put(int offset, long[] source, int from, int count) {
        for (int i = 0; i < count; i++) {
            bytes.putLong(offset + i * Long.BYTES, source[from + i], LITTLE_ENDIAN);
        }
        return offset + count * Long.BYTES;
    }

    /** Sends the message in {@link #words}. */
    void sendTo(Replies replies) {
        replies.send(bytes, 0, seal());
    }
}
