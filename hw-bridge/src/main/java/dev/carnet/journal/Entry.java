package dev.carnet.journal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.log.Stream;
import dev.carnet.node.LookAhead;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** A view of one record of the journal, good until the next is read. docs/journal.md gives the layout. */
public final class Entry {
    static final byte VERSION = 1;
    static final int STREAM_AT = 1;
    static final int LENGTH_AT = 2;
    static final int SESSION_AT = 4;
    static final int NUMBER_AT = 8;
    static final int TIME_AT = 16;
    static final int BODY_AT = 24;

    /** The header, and the CRC-32C that follows the body. */
    static final int OVERHEAD = BODY_AT + Integer.BYTES;

    /** In place of a stream: the venue has started, and the body is its {@link Setup}. */
    static final int START = 0xFF;

    /** In place of a stream: the venue was closed in good order. */
    static final int STOP = 0xFE;

    private DirectBuffer buffer = new UnsafeBuffer();
    private int start;

    Entry wrap(DirectBuffer source, int offset) {
        buffer = source;
        start = offset;
        return this;
    }

    /** Counts the records from 1, with no gap, across restarts. */
    public long number() {
        return buffer.getLong(start + NUMBER_AT, LITTLE_ENDIAN);
    }

    public long timeNs() {
        return buffer.getLong(start + TIME_AT, LITTLE_ENDIAN);
    }

    /** The stream of the bare frame. Null for the journal's own records, of a start or a stop. */
    public @Nullable Stream stream() {
        Stream offered = offeredStream();
        return offered == null ? null : offered.bare();
    }

    /** The stream that the input was offered on, which tells whether it has a prefix. */
    public @Nullable Stream offeredStream() {
        return Stream.find(code());
    }

    /** Where the input is in the buffer, prefix and all. */
    public int offeredOffset() {
        return start + BODY_AT;
    }

    public int offeredLength() {
        return buffer.getChar(start + LENGTH_AT, LITTLE_ENDIAN);
    }

    public int session() {
        return buffer.getInt(start + SESSION_AT, LITTLE_ENDIAN);
    }

    /** What the venue started with, if this is the record of a start. */
    public @Nullable Setup setup() {
        return code() == START ? Setup.read(buffer, offset()) : null;
    }

    public DirectBuffer buffer() {
        return buffer;
    }

    /** Where the bare frame is in the buffer. */
    public int offset() {
        return offeredOffset() + prefixLength();
    }

    public int length() {
        return offeredLength() - prefixLength();
    }

    void showTo(LookAhead lookAhead) {
        if (stream() == Stream.ORDERS) {
            lookAhead.note(buffer, offset(), length());
        }
    }

    /** False for a record that only a later release understands. */
    boolean isKnown() {
        return buffer.getByte(start) == VERSION && (stream() != null || code() >= STOP);
    }

    private int prefixLength() {
        Stream offered = offeredStream();
        return offered == null ? 0 : offered.prefixLength(buffer, offeredOffset());
    }

    private int code() {
        return buffer.getByte(start + STREAM_AT) & 0xFF;
    }
}
