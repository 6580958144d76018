package dev.carnet.session;

import dev.carnet.client.Logon;
import dev.carnet.log.Intake;
import dev.carnet.sbe.session.Ending;
import dev.carnet.session.Connection.Stage;
import dev.carnet.transport.Channels;
import io.aeron.Aeron;
import io.aeron.Image;
import io.aeron.Subscription;
import io.aeron.logbuffer.FragmentHandler;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.agrona.CloseHelper;
import org.agrona.concurrent.NanoClock;

/** A gateway's subscriptions and every client on them, each given its turn. */
final class Connections implements AutoCloseable {
    /** The most connections that have no session, not yet or no longer. Past it, the oldest goes. */
    private static final int MAX_STRANGERS = 256;

    private static final long CONTROL_BACKLOG_BYTES = 512L << 20;
    private static final int DISCARD_LIMIT = 64;
    private static final FragmentHandler DISCARD = (buffer, offset, length, header) -> {};

    /** Aeron's own thread announces images. */
    private final Queue<Image> arrivals = new ConcurrentLinkedQueue<>();

    private final List<Subscription> subscriptions = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();
    private final Counters counters;
    private final Sessions sessions;
    private final Doorkeeper doorkeeper;
    private final Reader reader;
    private final NanoClock clock;
    private int turn;

    Connections(
            Aeron aeron, Ledger ledger, Doorkeeper doorkeeper, Intake intake, SessionLimits limits, NanoClock clock) {
        this.doorkeeper = doorkeeper;
        this.clock = clock;
        counters = new Counters(aeron);
        sessions = new Sessions(ledger, intake, limits, counters);
        Backlog.Pool firms = new Backlog.Pool(limits.backlogBytes(), this::cutOffSlowest);
        Backlog.Pool control = new Backlog.Pool(CONTROL_BACKLOG_BYTES, this::cutOffSlowest);
        Logons logons = new Logons(aeron, doorkeeper, sessions, firms, control);
        reader = new Reader(sessions, logons, new Requests(intake, sessions, doorkeeper, counters));
    }

    /** Gives the channel, with the port that it got. */
    String listen(Aeron aeron, String channel) {
        Subscription requests = aeron.addSubscription(channel, Logon.REQUEST_STREAM_ID, arrivals::add, null);
        subscriptions.add(requests);
        return channel.startsWith("aeron:ipc") ? channel : Channels.bound(requests);
    }

    Sessions sessions() {
        return sessions;
    }

    int doWork(boolean firmsAdmitted) {
        sessions.advanceTo(clock.nanoTime());
        int work = sessions.minutes().flush() + greet();
        // When the log has little room, the control plane gets it first, and firms in turn.
        Connection control = sessions.ofFirm(Credential.CONTROL);
        if (control != null) {
            work += reader.poll(control);
        }
        int count = connections.size();
        turn = turn + 1 < count ? turn + 1 : 0;
        for (int i = 0; i < count; i++) {
            Connection connection = connections.get((turn + i) % count);
            work += connection == control ? 0 : reader.poll(connection);
        }
        for (int i = count - 1; i >= 0; i--) {
            Connection connection = connections.get(i);
            if (connection.stage != Stage.CLOSED) {
                work += sessions.tend(connection, firmsAdmitted);
            } else if (connection.image.isClosed()) {
                connections.remove(i);
            } else {
                // The driver frees a stream only once it has been read to its end.
                work += connection.image.poll(DISCARD, DISCARD_LIMIT);
            }
        }
        return work;
    }

    void standBy() {
        connections.stream().filter(Connection::isAdmitted).forEach(each -> sessions.end(each, Ending.NOT_LEADER));
        sessions.standBy();
    }

    void checkCredentials() {
        for (Connection connection : connections) {
            if (connection.isAdmitted() && !doorkeeper.stillAdmits(connection)) {
                sessions.end(connection, Ending.CREDENTIAL_CHANGED);
            }
        }
    }

    /** The log keeps these sessions open, and the next start ends them. */
    @Override
    public void close() {
        try {
            connections.forEach(connection -> sessions.drop(connection, Ending.VENUE_STOPPED));
        } finally {
            CloseHelper.quietCloseAll(subscriptions);
            counters.close();
        }
    }

    private int greet() {
        Image image = arrivals.poll();
        if (image == null) {
            return 0;
        }
        List<Connection> strangers = connections.stream()
                .filter(each -> each.stage == Stage.NEW || each.stage == Stage.ENDING)
                .toList();
        if (strangers.size() >= MAX_STRANGERS) {
            sessions.drop(strangers.get(0), Ending.TOO_MANY_SESSIONS);
        }
        connections.add(new Connection(image, sessions.nowNs()));
        return 1;
    }

    private void cutOffSlowest(Backlog.Pool pool) {
        connections.stream()
                .filter(each -> each.replies != null && each.replies.backlog().drawsOn(pool))
                .max(Comparator.comparingLong(each -> each.replies().backlog().bytes()))
                .ifPresent(sessions::cutOff);
    }
}
