package dev.carnet.session;

import dev.carnet.log.Intake;
import dev.carnet.log.Prefix;
import dev.carnet.log.Stream;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Holds a request's prefix while the request is screened, and puts it back before the request or its refusal. */
final class Envelope {
    private final UnsafeBuffer bytes = new UnsafeBuffer(new byte[Intake.MAX_FRAME_BYTES]);
    private int held;

    /** Takes the prefix of a frame that starts with Tagged's header, unless it is unsound or the frame too long. */
    boolean open(DirectBuffer buffer, int offset, int length) {
        if (length > Intake.MAX_FRAME_BYTES || !Prefix.isSound(buffer, offset, length)) {
            return false;
        }
        held = Prefix.length(buffer, offset);
        bytes.putBytes(0, buffer, offset, held);
        return true;
    }

    /** The length of the prefix; 0 while a bare request is screened. */
    int held() {
        return held;
    }

    /** The request's number; 0 if it has none. */
    long number() {
        return held == 0 ? 0 : Prefix.number(bytes, 0);
    }

    void clear() {
        held = 0;
    }

    /** Offers a frame of the order stream. */
    boolean offer(Intake intake, int session, DirectBuffer buffer, int offset, int length) {
        if (held == 0) {
            return intake.offer(Stream.ORDERS, session, buffer, offset, length);
        }
        bytes.putBytes(held, buffer, offset, length);
        return intake.offer(Stream.TAGGED, session, bytes, 0, held + length);
    }

    void send(WordFrame refusal, Replies replies) {
        int length = refusal.seal();
        bytes.putBytes(held, refusal.bytes, 0, length);
        replies.send(bytes, 0, held + length);
    }
}
