package dev.carnet.recovery;

import dev.carnet.journal.Entry;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.control.PutDecoder;
import java.util.Optional;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.sbe.MessageDecoderFlyweight;

/** Decodes a record's frame, which holds whatever its sender wrote. */
final class Frames {
    private static final int HEADER = MessageHeaderDecoder.ENCODED_LENGTH;

    /** A part of a value for the node's store. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the bytes are its own copy.
    record Put(String key, boolean continued, byte[] value) {}

    private Frames() {}

    /** Says whether the frame is of the decoder's kind, and if so gives it a copy, past whose end it cannot read. */
    static boolean wrap(Entry entry, MessageDecoderFlyweight decoder) {
        return wrap(entry.buffer(), entry.offset(), entry.length(), decoder);
    }

    static boolean wrap(byte[] frame, MessageDecoderFlyweight decoder) {
        return wrap(new UnsafeBuffer(frame), 0, frame.length, decoder);
    }

    private static boolean wrap(DirectBuffer buffer, int offset, int length, MessageDecoderFlyweight decoder) {
        if (length < HEADER + decoder.sbeBlockLength()) {
            return false;
        }
        MessageHeaderDecoder header = new MessageHeaderDecoder().wrap(buffer, offset);
        if (header.schemaId() != decoder.sbeSchemaId() || header.templateId() != decoder.sbeTemplateId()) {
            return false;
        }
        byte[] frame = new byte[length];
        buffer.getBytes(offset, frame);
        decoder.wrap(new UnsafeBuffer(frame), HEADER, header.blockLength(), header.version());
        return true;
    }

    /** Has a decoder read the start of another's frame, which it shares. */
    static void share(MessageDecoderFlyweight whole, MessageDecoderFlyweight start) {
        start.wrap(whole.buffer(), whole.offset(), start.sbeBlockLength(), start.sbeSchemaVersion());
    }

    static Optional<Put> put(Entry entry) {
        PutDecoder put = new PutDecoder();
        if (!wrap(entry, put)) {
            return Optional.empty();
        }
        try {
            String key = put.key();
            byte[] value = new byte[put.valueLength()];
            put.getValue(value, 0, value.length);
            return Optional.of(new Put(key, put.continued() != 0, value));
        } catch (IndexOutOfBoundsException truncated) {
            return Optional.empty();
        }
    }
}
