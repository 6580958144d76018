package dev.carnet.journal;

import static io.aeron.logbuffer.FrameDescriptor.FRAME_ALIGNMENT;
import static io.aeron.protocol.DataHeaderFlyweight.HEADER_LENGTH;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.log.Intake;
import dev.carnet.node.LookAhead;
import io.aeron.protocol.HeaderFlyweight;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.agrona.BitUtil;
import org.agrona.concurrent.UnsafeBuffer;

/** Walks the Aeron frames of one of the Archive's segment files, a window at a time, and trusts none unchecked. */
final class SegmentReader {
    static final int LONGEST_FRAME = HEADER_LENGTH + Entry.OVERHEAD + Intake.MAX_FRAME_BYTES;

    private final CRC32C crc = new CRC32C();
    private final Entry entry = new Entry();
    private final Entry coming = new Entry();
    private final ByteBuffer window;
    private final UnsafeBuffer bytes;
    private Path file = Path.of("");
    private long windowAt;
    private int filled;
    private int offset;

    SegmentReader(int windowBytes) {
        window = ByteBuffer.allocateDirect(windowBytes);
        bytes = new UnsafeBuffer(window);
    }

    void open(Path segment) throws IOException {
        file = segment;
        seek(0);
    }

    /** Reads the file afresh from a byte. */
    void seek(long position) throws IOException {
        window.clear();
        try (FileChannel channel = FileChannel.open(file)) {
            int read = 0;
            while (read >= 0 && window.hasRemaining()) {
                read = channel.read(window, position + window.position());
            }
        }
        filled = window.position();
        windowAt = position;
        offset = 0;
    }

    /** The byte after the last record read. */
    long position() {
        return windowAt + offset;
    }

    Entry entry() {
        return entry;
    }

    /** Moves to the next record; false, and stays, if no sound one comes next. */
    boolean next() throws IOException {
        while (true) {
            if (isSound()) {
                entry.wrap(bytes, offset + HEADER_LENGTH);
                offset += BitUtil.align(frameLength(offset), FRAME_ALIGNMENT);
                return true;
            }
            if (isPadding()) {
                seek(position() + frameLength(offset));
            } else if (offset > 0 && filled - offset < LONGEST_FRAME) {
                seek(position());
            } else {
                return false;
            }
        }
    }

    /** Shows the next records, as far as the window has them. Their sums are not checked, since they have no effect. */
    void showTo(LookAhead lookAhead) {
        int at = offset;
        for (int shown = 0; shown < LookAhead.FRAMES && isWhole(at); shown++) {
            coming.wrap(bytes, at + HEADER_LENGTH).showTo(lookAhead);
            at += BitUtil.align(frameLength(at), FRAME_ALIGNMENT);
        }
    }

    /** What lies between here and the end of the file. */
    enum Rest {
        BLANK,
        SCRAPS,
        RECORDS
    }

    Rest rest() throws IOException {
        Rest rest = Rest.BLANK;
        while (offset < filled) {
            if (isSound()) {
                return Rest.RECORDS;
            }
            for (int at = offset; at < Math.min(offset + FRAME_ALIGNMENT, filled - 7); at += Long.BYTES) {
                rest = bytes.getLong(at) == 0 ? rest : Rest.SCRAPS;
            }
            offset += FRAME_ALIGNMENT;
            if (filled == window.capacity() && filled - offset < LONGEST_FRAME) {
                seek(position());
            }
        }
        return rest;
    }

    /** Whether the window has all of a frame, whose length agrees with its record's. */
    private boolean isWhole(int at) {
        int body = frameLength(at) - HEADER_LENGTH - Entry.OVERHEAD;
        return frameLength(at) <= Math.min(LONGEST_FRAME, filled - at)
                && frameLength(at) >= HEADER_LENGTH + Entry.OVERHEAD
                && bytes.getChar(at + HEADER_LENGTH + Entry.LENGTH_AT, LITTLE_ENDIAN) == body;
    }

    private boolean isSound() {
        if (!isWhole(offset)) {
            return false;
        }
        int start = offset + HEADER_LENGTH;
        int end = offset + frameLength(offset) - Integer.BYTES;
        crc.reset();
        crc.update(window.limit(end).position(start));
        return (int) crc.getValue() == bytes.getInt(end, LITTLE_ENDIAN);
    }

    /** Aeron fills the end of a term that the next record does not fit. */
    private boolean isPadding() {
        int length = frameLength(offset);
        return length >= HEADER_LENGTH
                && length < LONGEST_FRAME + FRAME_ALIGNMENT
                && bytes.getChar(offset + HeaderFlyweight.TYPE_FIELD_OFFSET, LITTLE_ENDIAN)
                        == HeaderFlyweight.HDR_TYPE_PAD
                && (position() + length) % Journal.TERM_BYTES == 0;
    }

    private int frameLength(int at) {
        return filled - at < HEADER_LENGTH ? 0 : bytes.getInt(at, LITTLE_ENDIAN);
    }
}
