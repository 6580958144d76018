package dev.carnet.session;

import dev.carnet.log.Intake;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.LineageCode;
import io.aeron.Image;
import java.util.Objects;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.jspecify.annotations.Nullable;

/** One client's stream of requests, from its first frame to its last. It has at most one session. */
final class Connection {
    enum Stage {
        /** No logon yet. */
        NEW,
        /** Its logon is good. It waits for its replies to connect and, if a firm, for firms to be admitted. */
        HELD,
        /** Its start is on the way into the log. */
        STARTING,
        LIVE,
        /** Ended. It waits for the client to take its last replies. */
        ENDING,
        /** Whatever it still sends is thrown away. */
        CLOSED
    }

    final Image image;
    final long openedNs;
    final ExpandableArrayBuffer fragments = new ExpandableArrayBuffer(0);
    Stage stage = Stage.NEW;
    Ending ending = Ending.DISCONNECTED;

    @Nullable
    Replies replies;

    @Nullable
    RateLimit rate;

    int session;
    int firm;
    boolean cancelOnDisconnect;
    boolean dropCopy;
    long firstReport;

    /** As its logon said, if it trades for a firm; else 0. */
    int resumes;

    /** It is sending what waited through a failover, which the rate delays and does not refuse. */
    boolean catchingUp;

    /** The highest number that is in the log or on its way there. */
    long highestNumber;

    /** The last number that a heartbeat confirmed, and when. */
    long confirmed;

    long confirmedNs;
    String name = "";

    /** The stored credential that admitted it; empty if a secret in memory did. */
    byte[] credential = {};

    /** When it last spoke or, once it has ended, when that was. */
    long heardNs;

    /** The length so far of a fragmented frame, up to one past the longest. */
    int gathered;

    Connection(Image image, long nowNs) {
        this.image = image;
        openedNs = nowNs;
        heardNs = nowNs;
    }

    boolean isControl() {
        return firm == Credential.CONTROL;
    }

    int lineage() {
        return resumes == 0 ? LineageCode.ALONE : resumes < 0 ? LineageCode.ORIGIN : LineageCode.RESUMED;
    }

    /** Whether its logon was good, and it has not ended. */
    boolean isAdmitted() {
        return stage == Stage.HELD || stage == Stage.STARTING || stage == Stage.LIVE;
    }

    /** For one that has sent a logon. */
    Replies replies() {
        return Objects.requireNonNull(replies);
    }

    void gather(DirectBuffer buffer, int offset, int length) {
        int room = Math.min(length, Intake.MAX_FRAME_BYTES + 1 - gathered);
        fragments.putBytes(gathered, buffer, offset, room);
        gathered += room;
    }
}
