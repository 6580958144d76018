package dev.carnet.log;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.sbe.session.LabelledWords;
import dev.carnet.sbe.session.TaggedDecoder;
import dev.carnet.sbe.session.TaggedWords;
import org.agrona.DirectBuffer;

/** Reads what may stand before a request in its frame: Tagged, and then Labelled if Tagged says so. */
public final class Prefix {
    /** Where Labelled starts, which is the length of a prefix that has none. */
    public static final int LABELLED_AT = TaggedWords.WORDS * Long.BYTES;

    /** Where the label's own bytes start. */
    public static final int LABEL_AT = LABELLED_AT + Long.BYTES;

    public static final int MAX_BYTES = LABELLED_AT + LabelledWords.WORDS * Long.BYTES;

    private static final int NUMBER_AT = Long.BYTES + TaggedDecoder.numberEncodingOffset();
    private static final int FLAG_AT = Long.BYTES + TaggedDecoder.labelledEncodingOffset();

    private Prefix() {}

    /** Whether a frame that starts with Tagged's header has a whole prefix. The other methods take that for granted. */
    public static boolean isSound(DirectBuffer buffer, int offset, int length) {
        if (length < LABELLED_AT || number(buffer, offset) < 0) {
            return false;
        }
        return !isLabelled(buffer, offset)
                || (buffer.getByte(offset + FLAG_AT) == 1
                        && length >= MAX_BYTES
                        && buffer.getLong(offset + LABELLED_AT, LITTLE_ENDIAN) == LabelledWords.HEADER);
    }

    public static long number(DirectBuffer buffer, int offset) {
        return buffer.getLong(offset + NUMBER_AT, LITTLE_ENDIAN);
    }

    public static boolean isLabelled(DirectBuffer buffer, int offset) {
        return buffer.getByte(offset + FLAG_AT) != 0;
    }

    public static int length(DirectBuffer buffer, int offset) {
        return isLabelled(buffer, offset) ? MAX_BYTES : LABELLED_AT;
    }
}
