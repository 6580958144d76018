package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into FIX frames by their BodyLength, and skips whatever is no frame. */
final class Framer {
    private static final String START = "8=FIX";
    private static final String LENGTH = "\u00019=";
    private static final String CHECKSUM = "\u000110=";
    private static final byte SOH = 1;

    /** Room for BeginString and BodyLength. */
    private static final int MAX_HEAD = 40;

    private static final int TRAILER = "10=000|".length();
    private static final int INCOMPLETE = 0;
    private static final int GARBLED = -1;

    private final InputStream in;
    private byte[] bytes = new byte[16 * 1024];
    private int start;
    private int end;
    private boolean skipped;

    /** A frame says that it is longer than is allowed. */
    static final class OversizedException extends IOException {
        private static final long serialVersionUID = 1;

        OversizedException(int limit) {
            super("BodyLength is over the limit of " + limit + " bytes");
        }
    }

    Framer(InputStream in) {
        this.in = in;
    }

    /** The next frame among the bytes read so far. */
    @Nullable
    String next(int maxBody) throws OversizedException {
        for (; start < end; start++) {
            int length = measure(maxBody);
            if (length == INCOMPLETE) {
                break;
            }
            if (length != GARBLED) {
                start += length;
                return new String(bytes, start - length, length, ISO_8859_1);
            }
            skipped = true;
        }
        return null;
    }

    boolean hasSkipped() {
        return skipped;
    }

    /** Waits for more bytes; false at the end of the stream. */
    boolean fill() throws IOException {
        int kept = end - start;
        if (kept == 0 || end == bytes.length) {
            byte[] room = kept > bytes.length / 2 ? new byte[2 * bytes.length] : bytes;
            System.arraycopy(bytes, start, room, 0, kept);
            bytes = room;
            start = 0;
            end = kept;
        }
        int read = in.read(bytes, end, bytes.length - end);
        end += Math.max(0, read);
        return read >= 0;
    }

    private int measure(int maxBody) throws OversizedException {
        if (!mayBe(START, start)) {
            return GARBLED;
        }
        int headEnd = Math.min(end, start + MAX_HEAD);
        int at = start + START.length();
        // An equals sign here belongs to the frame after one that was cut short.
        while (at < headEnd && bytes[at] != SOH && bytes[at] != '=') {
            at++;
        }
        if (!mayBe(LENGTH, at)) {
            return GARBLED;
        }
        long body = 0;
        for (at += LENGTH.length(); at < headEnd && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            body = Math.min(Integer.MAX_VALUE, 10 * body + bytes[at] - '0');
        }
        if (at >= headEnd) {
            return headEnd - start < MAX_HEAD ? INCOMPLETE : GARBLED;
        }
        if (bytes[at] != SOH) {
            return GARBLED;
        }
        if (body > maxBody) {
            throw new OversizedException(maxBody);
        }
        int bodyLast = at + (int) body;
        if (bodyLast + TRAILER >= end) {
            return INCOMPLETE;
        }
        return mayBe(CHECKSUM, bodyLast) && bytes[bodyLast + TRAILER] == SOH ? bodyLast + TRAILER + 1 - start : GARBLED;
    }

    /** Whether the bytes that have come agree with the text. */
    private boolean mayBe(String text, int at) {
        for (int i = 0; i < text.length() && at + i < end; i++) {
            if (bytes[at + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
