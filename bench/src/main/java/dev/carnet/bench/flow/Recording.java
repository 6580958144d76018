package dev.carnet.bench.flow;

import dev.carnet.client.FrameSink;
import dev.carnet.node.Node;
import dev.carnet.sbe.orders.NewOrderWords;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Order frames end to end, in the kind of buffer that Aeron hands over, to be played to a node once. */
public final class Recording implements FrameSink {
    /** Short enough that the JIT compiles a batch's loop as a whole method, as it does a duty cycle. */
    public static final int BATCH = 64;

    private static final int SOURCE = 1;
    private static final int LONGEST_FRAME = NewOrderWords.WORDS * Long.BYTES;

    private final UnsafeBuffer bytes;
    private final byte[] lengths;
    private int written;
    private int end;
    private int played;
    private int position;

    public Recording(int frames) {
        bytes = new UnsafeBuffer(new byte[frames * LONGEST_FRAME]);
        lengths = new byte[frames];
    }

    @Override
    public void send(DirectBuffer buffer, int offset, int length) {
        bytes.putBytes(end, buffer, offset, length);
        lengths[written++] = (byte) length;
        end += length;
    }

    public int frames() {
        return written;
    }

    /** Gives the node the next few frames. Returns whether any are left. */
    public boolean playBatch(Node node) {
        int last = Math.min(written, played + BATCH);
        if (node.lookAhead().pays()) {
            lookAhead(node, last);
        }
        int offset = position;
        for (int frame = played; frame < last; frame++) {
            int length = lengths[frame];
            node.onOrderFrame(bytes, offset, length, SOURCE);
            offset += length;
        }
        position = offset;
        played = last;
        return last < written;
    }

    /** As the node's agent does with a batch from Aeron. */
    private void lookAhead(Node node, int last) {
        int offset = position;
        for (int frame = played; frame < last; frame++) {
            node.lookAhead().note(bytes, offset, lengths[frame]);
            offset += lengths[frame];
        }
        node.lookAhead().fetch();
    }
}
