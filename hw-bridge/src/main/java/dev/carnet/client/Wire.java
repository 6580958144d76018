package dev.carnet.client;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.EndingCode;
import dev.carnet.sbe.session.HeartbeatEncoder;
import dev.carnet.sbe.session.LoggedOnDecoder;
import dev.carnet.sbe.session.LoggedOutDecoder;
import io.aeron.Aeron;
import io.aeron.Publication;
import io.aeron.logbuffer.FragmentHandler;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** One logon over one {@link Line}: it asks, sends heartbeats, and notices when the other end has gone. */
final class Wire implements Link {
    private final HeartbeatEncoder heartbeat = new HeartbeatEncoder();
    private final FrameWriter asides = new FrameWriter(this::sendAside);
    private final String channel;
    private final Logon logon;
    private final int resumes;
    private final Line line;

    private @Nullable Ending ending;
    private boolean asked;
    private boolean everHeard;
    private long heartbeatNs = MILLISECONDS.toNanos(20);
    private long timeoutNs = SECONDS.toNanos(10);
    private long heardNs;
    private long beatNs;

    Wire(Aeron aeron, String channel, Logon logon, int resumes) {
        this.channel = channel;
        this.logon = logon;
        this.resumes = resumes;
        line = Line.open(aeron, channel, logon.replyPort);
        heardNs = System.nanoTime();
        beatNs = heardNs;
    }

    @Override
    public int poll(FragmentHandler handler, int limit) {
        int read = line.replies().poll(handler, limit);
        long nowNs = System.nanoTime();
        if (read > 0) {
            heardNs = nowNs;
            everHeard = true;
        } else if (nowNs - heardNs > timeoutNs || (everHeard && !line.replies().isConnected())) {
            end(Ending.DISCONNECTED);
        }
        if (!asked) {
            if (line.requests().isConnected()) {
                logon.write(asides, line.replyPort(), resumes);
            }
        } else if (nowNs - beatNs >= heartbeatNs) {
            beatNs = nowNs;
            asides.send(asides.begin(heartbeat));
        }
        return read;
    }

    @Override
    public boolean offer(DirectBuffer buffer, int offset, int length) {
        long result = line.requests().offer(buffer, offset, length);
        if (result == Publication.CLOSED || result == Publication.MAX_POSITION_EXCEEDED) {
            end(Ending.DISCONNECTED);
        }
        return result > 0;
    }

    @Override
    public void onLoggedOn(LoggedOnDecoder event) {
        heartbeatNs = MILLISECONDS.toNanos(event.heartbeatMs());
        timeoutNs = MILLISECONDS.toNanos(event.timeoutMs());
    }

    @Override
    public void onLoggedOut(LoggedOutDecoder event) {
        ending = event.endingRaw() < EndingCode.COUNT ? event.ending() : Ending.DISCONNECTED;
    }

    @Override
    public @Nullable SessionEndedException end() {
        return ending == null ? null : new SessionEndedException(logon, ending);
    }

    @Override
    public String channel() {
        return channel;
    }

    /** Whether it has ended in a way that another member, or another try, may mend. */
    boolean isCut() {
        return ending == Ending.NOT_LEADER || ending == Ending.VENUE_STOPPED || ending == Ending.DISCONNECTED;
    }

    /** Whether a heartbeat is overdue by half. */
    boolean isSilent(long nowNs) {
        return nowNs - heardNs > heartbeatNs + heartbeatNs / 2;
    }

    @Override
    public void close() {
        end(Ending.LOGOUT);
        line.close();
    }

    private void end(Ending cause) {
        ending = ending == null ? cause : ending;
    }

    /** The first that goes is the logon. */
    private void sendAside(DirectBuffer buffer, int offset, int length) {
        asked |= offer(buffer, offset, length);
    }
}
