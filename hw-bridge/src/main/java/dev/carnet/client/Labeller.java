package dev.carnet.client;

import dev.carnet.log.Prefix;
import dev.carnet.sbe.MessageHeaderEncoder;
import dev.carnet.sbe.session.LabelledEncoder;
import dev.carnet.sbe.session.TaggedEncoder;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.MutableDirectBuffer;

/** Passes requests on, with a label before the one that follows each call of {@link #label}. */
final class Labeller implements FrameSink {
    private final MutableDirectBuffer frame = new ExpandableArrayBuffer(2 * Prefix.MAX_BYTES);
    private final FrameSink sink;
    private boolean waiting;

    Labeller(FrameSink sink) {
        this.sink = sink;
        MessageHeaderEncoder header = new MessageHeaderEncoder();
        new TaggedEncoder().wrapAndApplyHeader(frame, 0, header).labelled((short) 1);
        new LabelledEncoder().wrapAndApplyHeader(frame, Prefix.LABELLED_AT, header);
    }

    void label(DirectBuffer label, int offset, int length) {
        if (length < 0 || length > Session.LABEL_BYTES) {
            throw new IllegalArgumentException("a label has at most " + Session.LABEL_BYTES + " bytes, not " + length);
        }
        frame.putBytes(Prefix.LABEL_AT, label, offset, length);
        frame.setMemory(Prefix.LABEL_AT + length, Session.LABEL_BYTES - length, (byte) 0);
        waiting = true;
    }

    @Override
    public void send(DirectBuffer buffer, int offset, int length) {
        if (waiting) {
            waiting = false;
            frame.putBytes(Prefix.MAX_BYTES, buffer, offset, length);
            sink.send(frame, 0, Prefix.MAX_BYTES + length);
        } else {
            sink.send(buffer, offset, length);
        }
    }
}
