package dev.carnet.client;

import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.HeartbeatEncoder;
import dev.carnet.sbe.session.LoggedOnDecoder;
import dev.carnet.sbe.session.LoggedOutDecoder;
import dev.carnet.transport.Channels;
import io.aeron.Aeron;
import io.aeron.logbuffer.FragmentHandler;
import java.util.List;
import java.util.function.LongSupplier;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A link that follows a cluster's leader. It asks all members at once, so that a dead one costs nothing. A leader that
 * falls silent keeps its session until another has started one, since it may only be writing a snapshot.
 */
final class Failover implements Link {
    private static final int NEW = -1;

    private final FrameWriter asides = new FrameWriter(this::sayCaughtUp);
    private final HeartbeatEncoder heartbeat = new HeartbeatEncoder();
    private final Aeron aeron;
    private final List<String> members;
    private final LongSupplier nextReport;
    private final FrameSink welcomes;

    private Logon logon;
    private List<Candidate> candidates = List.of();
    private @Nullable Wire wire;
    private @Nullable Unconfirmed unconfirmed;
    private @Nullable SessionEndedException end;
    private int origin = NEW;
    private boolean follows = true;
    private boolean catchingUp;
    private long highestNumber;
    private long hopedNs;

    /** Each LoggedOn goes to {@code welcomes}, and comes back through {@link #onLoggedOn}. */
    Failover(Aeron aeron, Logon logon, LongSupplier nextReport, FrameSink welcomes) {
        this.aeron = aeron;
        this.logon = logon;
        this.nextReport = nextReport;
        this.welcomes = welcomes;
        members = Channels.members(logon.channel, 0);
    }

    @Override
    public int poll(FragmentHandler handler, int limit) {
        int read = wire == null ? 0 : wire.poll(handler, limit);
        long nowNs = System.nanoTime();
        if (read > 0) {
            stopSearching();
        }
        if (wire != null && follows && wire.isCut()) {
            wire.close();
            wire = null;
        }
        if (wire == null || wire.isSilent(nowNs)) {
            return read + search(nowNs);
        }
        flush();
        return read;
    }

    @Override
    public boolean offer(DirectBuffer buffer, int offset, int length) {
        return flush() && wire != null && wire.offer(buffer, offset, length);
    }

    @Override
    public boolean offerRequest(DirectBuffer buffer, int offset, int length) {
        if (unconfirmed == null || !Unconfirmed.takes(buffer, offset, length)) {
            return offer(buffer, offset, length);
        }
        boolean kept = unconfirmed.add(buffer, offset, length);
        flush();
        return kept;
    }

    @Override
    public void onLoggedOn(LoggedOnDecoder event) {
        if (wire != null) {
            wire.onLoggedOn(event);
        }
        if (origin == NEW) {
            origin = event.origin();
            // What the control plane knows is good for one leader only. A drop copy has no requests to number.
            follows = event.firm() >= 0;
            unconfirmed = origin == 0 ? null : new Unconfirmed(highestNumber);
        } else if (origin != event.origin()) {
            end = new SessionEndedException(logon, Ending.REPLACED);
        } else if (unconfirmed != null) {
            unconfirmed.rewind(highestNumber);
            catchingUp = true;
        }
    }

    @Override
    public void onLoggedOut(LoggedOutDecoder event) {
        if (wire != null) {
            wire.onLoggedOut(event);
        }
    }

    @Override
    public void onConfirmed(long number) {
        if (unconfirmed != null) {
            unconfirmed.confirm(number);
        }
    }

    @Override
    public void onRefused(long number) {
        if (unconfirmed != null) {
            unconfirmed.refuse(number);
        }
    }

    @Override
    public @Nullable SessionEndedException end() {
        return end != null || wire == null || (follows && wire.isCut()) ? end : wire.end();
    }

    @Override
    public String channel() {
        return wire == null ? logon.channel : wire.channel();
    }

    @Override
    public void close() {
        SessionEndedException earlier = end();
        end = earlier == null ? new SessionEndedException(logon, Ending.LOGOUT) : earlier;
        stopSearching();
        CloseHelper.close(wire);
    }

    private boolean flush() {
        boolean flushed = wire != null && end == null && (unconfirmed == null || unconfirmed.sendTo(wire));
        if (flushed && catchingUp) {
            asides.send(asides.begin(heartbeat).number(1));
        }
        return flushed;
    }

    private void sayCaughtUp(DirectBuffer buffer, int offset, int length) {
        catchingUp = wire == null || !wire.offer(buffer, offset, length);
    }

    private int search(long nowNs) {
        if (candidates.isEmpty()) {
            candidates = members.stream()
                    .map(each -> new Candidate(aeron, Channels.UDP + each))
                    .toList();
            hopedNs = nowNs;
            // Any report that comes before the search is over comes by the old wire, and calls the search off.
            logon = origin == NEW || !follows ? logon : logon.fromReport(nextReport.getAsLong());
        }
        try {
            for (Candidate candidate : candidates) {
                boolean hasSession = wire != null && wire.channel().equals(candidate.channel);
                Wire started = hasSession ? null : candidate.poll(logon, follows ? origin : NEW, nowNs);
                if (started != null && !follows) {
                    started.close();
                    throw new SessionEndedException(logon, Ending.NOT_LEADER, "another member has taken the lead");
                }
                if (started != null) {
                    move(started, candidate);
                    return 1;
                }
                hopedNs = candidate.isHolding() ? nowNs : hopedNs;
            }
            if (nowNs - hopedNs > logon.patience.toNanos()) {
                throw leaderless();
            }
        } catch (SessionEndedException e) {
            end = e;
            stopSearching();
        }
        return 0;
    }

    private void move(Wire started, Candidate leader) {
        CloseHelper.close(wire);
        wire = started;
        highestNumber = leader.highestNumber();
        stopSearching();
        welcomes.send(leader.welcome(), 0, leader.welcome().capacity());
    }

    private void stopSearching() {
        if (!candidates.isEmpty()) {
            CloseHelper.closeAll(candidates);
            candidates = List.of();
        }
    }

    private SessionEndedException leaderless() {
        long answering = candidates.stream().filter(Candidate::hasAnswered).count();
        return new SessionEndedException(
                logon,
                answering > 0 ? Ending.NOT_LEADER : Ending.DISCONNECTED,
                "no member leads, and " + answering + " of the " + members.size()
                        + " answer; a leader needs a majority of its cluster");
    }
}
