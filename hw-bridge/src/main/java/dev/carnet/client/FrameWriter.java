package dev.carnet.client;

import dev.carnet.sbe.MessageHeaderEncoder;
import java.util.function.Consumer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.sbe.MessageEncoderFlyweight;

/** The buffer in which a writer builds one message at a time. */
final class FrameWriter {
    private final MutableDirectBuffer buffer = new ExpandableArrayBuffer();
    private final MessageHeaderEncoder header = new MessageHeaderEncoder();
    private final FrameSink sink;

    FrameWriter(FrameSink sink) {
        this.sink = sink;
    }

    /** Starts a message with every byte zero, so that no padding carries over from the one before. */
    <E extends MessageEncoderFlyweight> E begin(E encoder) {
        return begin(encoder, 0);
    }

    /** Starts a message whose first bytes are those of the one before. */
    <E extends MessageEncoderFlyweight> E begin(E encoder, int kept) {
        buffer.setMemory(MessageHeaderEncoder.ENCODED_LENGTH + kept, encoder.sbeBlockLength() - kept, (byte) 0);
        header.wrap(buffer, 0)
                .blockLength(encoder.sbeBlockLength())
                .templateId(encoder.sbeTemplateId())
                .schemaId(encoder.sbeSchemaId())
                .version(encoder.sbeSchemaVersion());
        encoder.wrap(buffer, MessageHeaderEncoder.ENCODED_LENGTH);
        return encoder;
    }

    <E extends MessageEncoderFlyweight> void send(E encoder, Consumer<E> fields) {
        fields.accept(begin(encoder));
        send(encoder);
    }

    void send(MessageEncoderFlyweight encoder) {
        sink.send(buffer, 0, MessageHeaderEncoder.ENCODED_LENGTH + encoder.encodedLength());
    }
}
