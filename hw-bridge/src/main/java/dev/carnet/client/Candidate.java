package dev.carnet.client;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.HeartbeatDecoder;
import dev.carnet.sbe.session.LoggedOnDecoder;
import dev.carnet.sbe.session.LoggedOutDecoder;
import io.aeron.Aeron;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** A member of a cluster, which is asked for a session again and again until it leads. */
final class Candidate implements AutoCloseable {
    private static final long PAUSE_NS = MILLISECONDS.toNanos(250);

    /** An election is over within about so many tries. Each costs both ends a stream, so later ones are rarer. */
    private static final int EAGER_TRIES = 16;

    private static final long LONG_PAUSE_NS = SECONDS.toNanos(1);

    final String channel;

    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final HeartbeatDecoder heartbeat = new HeartbeatDecoder();
    private final LoggedOutDecoder loggedOut = new LoggedOutDecoder();
    private final UnsafeBuffer welcome = new UnsafeBuffer();
    private final FragmentHandler handler = this::onFrame;
    private final Aeron aeron;

    private @Nullable Wire wire;
    private int tries;
    private long dueNs = System.nanoTime();
    private long highestNumber;
    private boolean answered;
    private boolean holding;

    Candidate(Aeron aeron, String channel) {
        this.aeron = aeron;
        this.channel = channel;
    }

    /**
     * Gives up its wire once a session has started on it, with nothing read past {@link #welcome}.
     *
     * @throws SessionEndedException if the member leads, and refuses the logon
     */
    @Nullable
    Wire poll(Logon logon, int resumes, long nowNs) {
        holding = false;
        Wire asking = wire;
        if (asking == null) {
            if (nowNs - dueNs >= 0) {
                dial(logon, resumes, nowNs);
            }
            return null;
        }
        asking.poll(handler, 1);
        if (welcome.capacity() > 0) {
            wire = null;
            return asking;
        }
        SessionEndedException end = asking.end();
        if (end != null) {
            if (!asking.isCut()) {
                throw end;
            }
            answered = end.ending() == Ending.NOT_LEADER;
            close();
        }
        return null;
    }

    /** Its LoggedOn. */
    DirectBuffer welcome() {
        return welcome;
    }

    /** The firm's, in the log, as the session started. */
    long highestNumber() {
        return highestNumber;
    }

    /** Whether it last said that it does not lead. */
    boolean hasAnswered() {
        return answered;
    }

    /** Whether the last poll heard that it leads, and is not yet admitting firms. */
    boolean isHolding() {
        return holding;
    }

    @Override
    public void close() {
        CloseHelper.close(wire);
        wire = null;
    }

    private void dial(Logon logon, int resumes, long nowNs) {
        dueNs = nowNs + (++tries < EAGER_TRIES ? PAUSE_NS : LONG_PAUSE_NS);
        try {
            wire = new Wire(aeron, channel, logon, resumes);
        } catch (NodeUnavailableException noRoute) {
            answered = false;
        }
    }

    private void onFrame(DirectBuffer buffer, int offset, int length, Header unused) {
        int template = header.wrap(buffer, offset).templateId();
        if (template == HeartbeatDecoder.TEMPLATE_ID) {
            holding = true;
            highestNumber = heartbeat.wrapAndApplyHeader(buffer, offset, header).number();
        } else if (template == LoggedOnDecoder.TEMPLATE_ID) {
            welcome.wrap(new byte[length]);
            welcome.putBytes(0, buffer, offset, length);
        } else if (template == LoggedOutDecoder.TEMPLATE_ID && wire != null) {
            wire.onLoggedOut(loggedOut.wrapAndApplyHeader(buffer, offset, header));
        }
    }
}
