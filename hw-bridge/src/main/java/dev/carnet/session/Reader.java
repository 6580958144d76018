package dev.carnet.session;

import static io.aeron.protocol.DataHeaderFlyweight.BEGIN_AND_END_FLAGS;
import static io.aeron.protocol.DataHeaderFlyweight.BEGIN_FLAG;
import static io.aeron.protocol.DataHeaderFlyweight.END_FLAG;

import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.HeartbeatWords;
import dev.carnet.sbe.session.LogoutWords;
import dev.carnet.session.Connection.Stage;
import io.aeron.logbuffer.ControlledFragmentHandler;
import io.aeron.logbuffer.Header;
import java.util.Objects;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** Reads a connection's fragments into frames, and hands each on. A frame that cannot be taken yet stays unread. */
final class Reader implements ControlledFragmentHandler {
    private static final int FIRM_FRAGMENTS = 32;
    private static final int CONTROL_FRAGMENTS = 256;

    /** A client this far behind in its replies is not read, so that it cannot ask for more. */
    private static final long PAUSE_BYTES = 8 << 20;

    private final Sessions sessions;
    private final Logons logons;
    private final Requests requests;
    private @Nullable Connection current;
    private @Nullable Throwable failure;

    Reader(Sessions sessions, Logons logons, Requests requests) {
        this.sessions = sessions;
        this.logons = logons;
        this.requests = requests;
    }

    int poll(Connection connection) {
        if (connection.stage != Stage.NEW && !connection.isAdmitted()) {
            return 0;
        }
        boolean behind =
                connection.replies != null && connection.replies.backlog().bytes() > PAUSE_BYTES;
        if (behind || !sessions.minutes().isEmpty()) {
            connection.heardNs = sessions.nowNs();
            return 0;
        }
        current = connection;
        int read = connection.image.controlledPoll(this, connection.isControl() ? CONTROL_FRAGMENTS : FIRM_FRAGMENTS);
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
        return read;
    }

    @Override
    public Action onFragment(DirectBuffer buffer, int offset, int length, Header header) {
        Connection from = Objects.requireNonNull(current);
        from.heardNs = sessions.nowNs();
        try {
            if (!assemble(from, buffer, offset, length, header.flags())) {
                return Action.ABORT;
            }
        } catch (RuntimeException | Error e) {
            // Aeron would log it and go on to the next frame, but a log that has failed must stop the venue.
            failure = e;
            return Action.ABORT;
        }
        return from.stage == Stage.NEW || from.isAdmitted() ? Action.CONTINUE : Action.BREAK;
    }

    private boolean assemble(Connection from, DirectBuffer buffer, int offset, int length, int flags) {
        if ((flags & BEGIN_AND_END_FLAGS) == BEGIN_AND_END_FLAGS) {
            return take(from, buffer, offset, length);
        }
        int before = (flags & BEGIN_FLAG) != 0 ? 0 : from.gathered;
        from.gathered = before;
        from.gather(buffer, offset, length);
        if ((flags & END_FLAG) == 0) {
            return true;
        }
        boolean taken = take(from, from.fragments, 0, from.gathered);
        from.gathered = taken ? 0 : before;
        return taken;
    }

    private boolean take(Connection from, DirectBuffer buffer, int offset, int length) {
        long header = WordFrame.header(buffer, offset, length);
        if (from.stage == Stage.NEW) {
            logons.take(from, buffer, offset, length);
        } else if (header == LogoutWords.HEADER) {
            sessions.end(from, Ending.LOGOUT);
        } else if (header == HeartbeatWords.HEADER) {
            from.catchingUp &= length < 2 * Long.BYTES || buffer.getLong(offset + Long.BYTES) == 0;
        } else if (from.stage == Stage.LIVE) {
            return requests.take(from, buffer, offset, length);
        } else {
            sessions.end(from, Ending.PROTOCOL_ERROR);
        }
        return true;
    }
}
