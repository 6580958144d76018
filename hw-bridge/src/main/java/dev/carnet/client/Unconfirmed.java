package dev.carnet.client;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.log.Intake;
import dev.carnet.log.Prefix;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.session.TaggedDecoder;
import dev.carnet.sbe.session.TaggedEncoder;
import dev.carnet.sbe.session.TaggedWords;
import org.agrona.BitUtil;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Numbers requests, and keeps each in a ring until the log has it or the gateway has refused it. */
final class Unconfirmed {
    static final int MAX_REQUESTS = 1 << 14;

    private static final int BYTES = 1 << 21;
    private static final int NUMBER_AT = Long.BYTES + TaggedEncoder.numberEncodingOffset();
    private static final int REFUSED = 0;

    /** A frame that starts near the end runs on into the margin, rather than being split. */
    private final UnsafeBuffer ring = new UnsafeBuffer(new byte[BYTES + Intake.MAX_FRAME_BYTES]);

    private final long[] positions = new long[MAX_REQUESTS];
    private final int[] lengths = new int[MAX_REQUESTS];

    private long oldest;
    private long unsent;
    private long next;
    private long position;

    /** Takes a frame if it has room. */
    interface Outlet {
        boolean offer(DirectBuffer buffer, int offset, int length);
    }

    /** Goes on from the firm's highest number in the log. */
    Unconfirmed(long highest) {
        oldest = highest + 1;
        unsent = oldest;
        next = oldest;
    }

    /** Whether a frame can take a number. The gateway would refuse a number on any other, and not say which. */
    static boolean takes(DirectBuffer buffer, int offset, int length) {
        if (isTagged(buffer, offset, length)) {
            return length <= Intake.MAX_FRAME_BYTES && Prefix.isSound(buffer, offset, length);
        }
        return length >= Long.BYTES
                && Prefix.LABELLED_AT + length <= Intake.MAX_FRAME_BYTES
                && buffer.getChar(offset + MessageHeaderDecoder.schemaIdEncodingOffset(), LITTLE_ENDIAN)
                        != TaggedDecoder.SCHEMA_ID;
    }

    /** Says whether there was room for a frame that it {@link #takes}. */
    boolean add(DirectBuffer buffer, int offset, int length) {
        int prefix = isTagged(buffer, offset, length) ? 0 : Prefix.LABELLED_AT;
        long end = position + BitUtil.align(prefix + length, Long.BYTES);
        if (next > oldest && (next - oldest == MAX_REQUESTS || end - positions[slot(oldest)] > BYTES)) {
            return false;
        }
        int at = (int) (position % BYTES);
        ring.setMemory(at, prefix, (byte) 0);
        ring.putLong(at, TaggedWords.HEADER, LITTLE_ENDIAN);
        ring.putBytes(at + prefix, buffer, offset, length);
        ring.putLong(at + NUMBER_AT, next, LITTLE_ENDIAN);
        positions[slot(next)] = position;
        lengths[slot(next++)] = prefix + length;
        position = end;
        return true;
    }

    /** Sends in order what the link has room for, and says whether that was all. */
    boolean sendTo(Outlet link) {
        for (; unsent < next; unsent++) {
            int slot = slot(unsent);
            if (lengths[slot] != REFUSED && !link.offer(ring, (int) (positions[slot] % BYTES), lengths[slot])) {
                return false;
            }
        }
        return true;
    }

    void confirm(long number) {
        oldest = Math.max(oldest, Math.min(number + 1, next));
        while (oldest < next && lengths[slot(oldest)] == REFUSED) {
            oldest++;
        }
        unsent = Math.max(unsent, oldest);
    }

    void refuse(long number) {
        if (number >= oldest && number < next) {
            lengths[slot(number)] = REFUSED;
            confirm(0);
        }
    }

    /** Has all that is above the log's highest number sent again. */
    void rewind(long highest) {
        confirm(highest);
        unsent = oldest;
    }

    private static boolean isTagged(DirectBuffer buffer, int offset, int length) {
        return length >= Long.BYTES && buffer.getLong(offset, LITTLE_ENDIAN) == TaggedWords.HEADER;
    }

    private static int slot(long number) {
        return (int) (number % MAX_REQUESTS);
    }
}
