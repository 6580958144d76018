package dev.carnet.session;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.client.Logon;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.LogonDecoder;
import dev.carnet.sbe.session.LogonWords;
import io.aeron.Aeron;
import org.agrona.DirectBuffer;

/** Reads a connection's first frame. */
final class Logons {
    private static final int BLOCK_END = LogonWords.WORDS * Long.BYTES;

    private final LogonDecoder logon = new LogonDecoder();
    private final Aeron aeron;
    private final Doorkeeper doorkeeper;
    private final Sessions sessions;
    private final Backlog.Pool firmsPool;
    private final Backlog.Pool controlPool;

    Logons(Aeron aeron, Doorkeeper doorkeeper, Sessions sessions, Backlog.Pool firmsPool, Backlog.Pool controlPool) {
        this.aeron = aeron;
        this.doorkeeper = doorkeeper;
        this.sessions = sessions;
        this.firmsPool = firmsPool;
        this.controlPool = controlPool;
    }

    void take(Connection from, DirectBuffer buffer, int offset, int length) {
        long header = WordFrame.header(buffer, offset, length);
        boolean isLogon = length >= BLOCK_END
                && WordFrame.schemaId(header) == LogonDecoder.SCHEMA_ID
                && WordFrame.templateId(header) == LogonDecoder.TEMPLATE_ID;
        logon.wrap(buffer, offset + Long.BYTES, LogonDecoder.BLOCK_LENGTH, LogonDecoder.SCHEMA_VERSION);
        int port = isLogon ? logon.replyPort() : 0;
        if (port == 0 && !Replies.isIpc(from.image)) {
            sessions.end(from, Ending.PROTOCOL_ERROR);
            return;
        }
        Ending refusal = Ending.PROTOCOL_ERROR;
        if (header == LogonWords.HEADER && isWhole(buffer, offset, length) && hasKnownValues()) {
            from.firstReport = logon.firstReport();
            from.dropCopy = logon.dropCopy() == 1;
            from.cancelOnDisconnect = logon.cancelOnDisconnect() == 1 && !from.dropCopy;
            from.name = logon.name();
            refusal = sessions.leads() ? doorkeeper.check(from, logon.secret(), sessions.nowNs()) : Ending.NOT_LEADER;
            from.resumes = from.dropCopy || from.isControl() ? 0 : logon.resumes();
            from.catchingUp = from.resumes > 0;
        }
        from.replies = new Replies(aeron, from.image, port, from.isControl() ? controlPool : firmsPool);
        if (refusal == null) {
            sessions.admit(from);
        } else {
            sessions.end(from, refusal);
        }
    }

    private boolean hasKnownValues() {
        return logon.firstReport() >= 0 && logon.cancelOnDisconnect() <= 1 && logon.dropCopy() <= 1;
    }

    /** Whether the block is followed by a name, a secret and nothing else. */
    private static boolean isWhole(DirectBuffer buffer, int offset, int length) {
        int end = BLOCK_END;
        for (int field = 0; field < 2; field++) {
            if (length < end + Character.BYTES) {
                return false;
            }
            int size = buffer.getChar(offset + end, LITTLE_ENDIAN);
            if (size > Logon.MAX_TEXT_BYTES) {
                return false;
            }
            end += Character.BYTES + size;
        }
        return length == end;
    }
}
