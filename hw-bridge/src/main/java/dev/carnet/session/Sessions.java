package dev.carnet.session;

import dev.carnet.log.Intake;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.HeartbeatWords;
import dev.carnet.sbe.session.LoggedOnWords;
import dev.carnet.sbe.session.LoggedOutWords;
import dev.carnet.sbe.session.ReportWords;
import dev.carnet.session.Connection.Stage;
import java.util.concurrent.TimeUnit;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Takes connections with a good logon through their stages. A firm has one that trades, as has the control plane. */
final class Sessions {
    /** How long the control plane is told to bear with a silent venue, which may be writing a snapshot. */
    private static final long CONTROL_PATIENCE_NS = TimeUnit.MINUTES.toNanos(1);

    private static final long CONFIRM_EVERY_NS = TimeUnit.MILLISECONDS.toNanos(5);

    private final Int2ObjectHashMap<Connection> byFirm = new Int2ObjectHashMap<>();
    private final Int2ObjectHashMap<Connection> byId = new Int2ObjectHashMap<>();
    private final Int2ObjectHashMap<RateLimit> rates = new Int2ObjectHashMap<>();
    private final Int2ObjectHashMap<RateLimit> copyRates = new Int2ObjectHashMap<>();
    private final DropCopies copies = new DropCopies();
    private final WordFrame frame = new WordFrame();
    private final Ledger ledger;
    private final Minutes minutes;
    private final SessionLimits limits;
    private final Counters counters;
    private final long timeoutNs;
    private final long heartbeatNs;
    private boolean leading;
    private int lastSession;
    private long nowNs;

    Sessions(Ledger ledger, Intake intake, SessionLimits limits, Counters counters) {
        this.ledger = ledger;
        this.limits = limits;
        this.counters = counters;
        timeoutNs = limits.timeout().toNanos();
        heartbeatNs = limits.heartbeatNs();
        minutes = new Minutes(intake);
    }

    /** Sessions that the log left open died with the venue or its leader, and end before any other starts. */
    void lead() {
        leading = true;
        lastSession = ledger.lastSession();
        ledger.open().forEach(orphan -> minutes.end(orphan, Ending.VENUE_STOPPED));
    }

    /** Follows the end of every connection. The next leader writes those ends. */
    void standBy() {
        leading = false;
        minutes.clear();
    }

    boolean leads() {
        return leading;
    }

    Minutes minutes() {
        return minutes;
    }

    long nowNs() {
        return nowNs;
    }

    void advanceTo(long timeNs) {
        nowNs = timeNs;
    }

    @Nullable
    Connection ofFirm(int firm) {
        return live(byFirm.get(firm));
    }

    @Nullable
    Connection ofId(int session) {
        return live(byId.get(session));
    }

    /** Takes a connection whose secret was right. */
    void admit(Connection connection) {
        if (!connection.isControl()
                && connection.firstReport > ledger.history(connection.firm).next()) {
            end(connection, Ending.UNKNOWN_REPORT);
        } else if (connection.dropCopy) {
            admitCopy(connection);
        } else if (connection.resumes > 0 && !mayResume(connection)) {
            end(connection, Ending.REPLACED);
        } else {
            admitTrader(connection);
        }
    }

    /** Not if another session of the firm has come between, or is on its way into the log. */
    private boolean mayResume(Connection connection) {
        Connection old = byFirm.get(connection.firm);
        return connection.resumes == ledger.origin(connection.firm)
                && (old == null || old.stage == Stage.LIVE || old.resumes == connection.resumes);
    }

    /** A firm's drop copies share an allowance of their own, so that their queries cost it no order. */
    private void admitCopy(Connection connection) {
        if (connection.isControl()) {
            end(connection, Ending.PROTOCOL_ERROR);
        } else if (copies.count() >= limits.maxSessions() || !copies.add(connection)) {
            end(connection, Ending.TOO_MANY_SESSIONS);
        } else {
            connection.rate = rate(copyRates, connection.firm);
            connection.stage = Stage.HELD;
        }
    }

    private RateLimit rate(Int2ObjectHashMap<RateLimit> kept, int firm) {
        return kept.computeIfAbsent(firm, (int key) -> new RateLimit(limits.requestsPerSecond(), nowNs));
    }

    private void admitTrader(Connection connection) {
        Connection old = byFirm.get(connection.firm);
        if (!connection.isControl()) {
            int firms = byFirm.size() - (byFirm.containsKey(Credential.CONTROL) ? 1 : 0);
            if (old == null && firms >= limits.maxSessions()) {
                end(connection, Ending.TOO_MANY_SESSIONS);
                return;
            }
            connection.rate = rate(rates, connection.firm);
        }
        if (old != null) {
            end(old, Ending.REPLACED);
        }
        byFirm.put(connection.firm, connection);
        connection.stage = Stage.HELD;
    }

    /** The log has the session's start: from here on, its client hears what the node says. */
    void started(int session) {
        Connection connection = byId.get(session);
        if (connection == null) {
            return;
        }
        connection.stage = Stage.LIVE;
        connection.highestNumber = connection.dropCopy ? 0 : ledger.highestNumber(connection.firm);
        counters.add(SessionCounter.LOGONS, 1);
        counters.add(SessionCounter.SESSIONS, 1);
        if (connection.isControl()) {
            welcome(connection, 0, Math.max(timeoutNs, CONTROL_PATIENCE_NS), 0);
            return;
        }
        History history = ledger.history(connection.firm);
        long first = connection.firstReport == 0 ? history.next() : Math.max(connection.firstReport, history.oldest());
        welcome(connection, first, timeoutNs, limits.requestsPerSecond());
        for (long number = first; number < history.next() && connection.stage == Stage.LIVE; number++) {
            report(connection, history, number);
        }
    }

    /** Sends a report to each of a firm's sessions. */
    void report(int firm, History history, long number) {
        report(byFirm.get(firm), history, number);
        for (Connection copy : copies.of(firm)) {
            report(copy, history, number);
        }
    }

    private void report(@Nullable Connection connection, History history, long number) {
        if (connection == null || connection.stage != Stage.LIVE) {
            return;
        }
        ReportWords.write(frame.words, number);
        connection.replies().send(frame.bytes, 0, history.copy(number, frame, frame.seal()));
    }

    void end(Connection connection, Ending ending) {
        if (connection.isAdmitted()) {
            if (connection.dropCopy) {
                copies.remove(connection);
            } else {
                byFirm.remove(connection.firm);
            }
            if (byId.remove(connection.session) != null) {
                minutes.end(entry(connection), ending);
            }
            counters.add(SessionCounter.SESSIONS, connection.stage == Stage.LIVE ? -1 : 0);
            counters.add(SessionCounter.TIMEOUTS, ending == Ending.TIMED_OUT ? 1 : 0);
            counters.add(SessionCounter.CUT_OFF, ending == Ending.TOO_SLOW ? 1 : 0);
        } else if (connection.stage == Stage.NEW) {
            counters.add(SessionCounter.REFUSED_LOGONS, 1);
        } else {
            return;
        }
        connection.ending = ending;
        connection.heardNs = nowNs;
        connection.stage = connection.replies == null ? Stage.CLOSED : Stage.ENDING;
    }

    /** Ends a connection whose replies would wait without limit. */
    void cutOff(Connection connection) {
        connection.replies().backlog().clear();
        end(connection, Ending.TOO_SLOW);
    }

    /** Ends a connection now, telling its client why if it has room to hear. */
    void drop(Connection connection, Ending ending) {
        end(connection, ending);
        if (connection.stage == Stage.ENDING) {
            farewell(connection);
            close(connection);
        }
    }

    /** Sends what waits, and does what is due. */
    int tend(Connection connection, boolean firmsAdmitted) {
        Replies replies = connection.replies;
        if (replies == null) {
            if (connection.image.isClosed() || nowNs - connection.openedNs > timeoutNs) {
                end(connection, Ending.TIMED_OUT);
            }
            return 0;
        }
        int sent = replies.flush(nowNs);
        if (connection.image.isClosed() || replies.hasFailed()) {
            drop(connection, Ending.DISCONNECTED);
        } else if (connection.stage == Stage.ENDING) {
            if (farewell(connection) || nowNs - connection.heardNs > timeoutNs + 2 * heartbeatNs) {
                close(connection);
            }
        } else if (connection.stage == Stage.HELD
                && replies.isConnected()
                && (firmsAdmitted || connection.isControl())) {
            start(connection);
            sent++;
        } else {
            confirm(connection);
            keepAlive(connection, replies);
        }
        return sent;
    }

    /** The control plane may be busy for long, so only its going, or a full backlog, ends its session. */
    private void keepAlive(Connection connection, Replies replies) {
        long quietNs = replies.quietNs(nowNs);
        // The venue may itself have paused, so a client is stalled only if it has no room for a heartbeat either.
        boolean stalled = quietNs >= heartbeatNs && !beat(replies, connection.confirmed) && quietNs > timeoutNs;
        if (stalled && !replies.isConnected()) {
            drop(connection, Ending.DISCONNECTED);
        } else if (stalled && !connection.isControl()) {
            cutOff(connection);
        } else if (nowNs - connection.heardNs > timeoutNs && !connection.isControl()) {
            end(connection, Ending.TIMED_OUT);
        }
    }

    /** Tells a session that may be resumed which of its requests it need keep no longer. */
    private void confirm(Connection connection) {
        if (connection.resumes != 0
                && connection.confirmed < connection.highestNumber
                && nowNs - connection.confirmedNs > CONFIRM_EVERY_NS) {
            long number = ledger.highestNumber(connection.firm);
            if (number > connection.confirmed && beat(connection.replies(), number)) {
                connection.confirmed = number;
                connection.confirmedNs = nowNs;
            }
        }
    }

    private boolean beat(Replies replies, long number) {
        HeartbeatWords.write(frame.words, number);
        return replies.trySend(frame.bytes, 0, frame.seal());
    }

    private void start(Connection connection) {
        // Ids come round again after two billion sessions.
        do {
            lastSession = lastSession % Integer.MAX_VALUE + 1;
        } while (byId.containsKey(lastSession));
        connection.session = lastSession;
        connection.stage = Stage.STARTING;
        byId.put(lastSession, connection);
        minutes.start(entry(connection), connection.dropCopy, connection.lineage());
    }

    private void welcome(Connection connection, long firstReport, long patienceNs, int rate) {
        int origin = 0;
        if (connection.resumes != 0) {
            origin = ledger.origin(connection.firm);
            connection.confirmed = connection.highestNumber;
            connection.confirmedNs = nowNs;
            HeartbeatWords.write(frame.words, connection.confirmed);
            frame.sendTo(connection.replies());
        }
        LoggedOnWords.write(
                frame.words, firstReport, connection.firm, millis(heartbeatNs), millis(patienceNs), rate, origin);
        frame.sendTo(connection.replies());
    }

    private boolean farewell(Connection connection) {
        LoggedOutWords.write(frame.words, connection.ending.value());
        return connection.replies().trySend(frame.bytes, 0, frame.seal());
    }

    private static void close(Connection connection) {
        connection.replies().close();
        connection.stage = Stage.CLOSED;
    }

    private static @Nullable Connection live(@Nullable Connection connection) {
        return connection != null && connection.stage == Stage.LIVE ? connection : null;
    }

    private static Ledger.Entry entry(Connection connection) {
        return new Ledger.Entry(connection.session, connection.firm, connection.cancelOnDisconnect);
    }

    private static int millis(long ns) {
        return (int) TimeUnit.NANOSECONDS.toMillis(ns);
    }
}
