package dev.carnet.server;

import dev.carnet.journal.JournalException;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.cluster.CheckpointDecoder;
import dev.carnet.sbe.cluster.DigestedDecoder;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.cluster.codecs.CloseReason;
import io.aeron.cluster.service.ClientSession;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.logbuffer.Header;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.AgentTerminationException;
import org.jspecify.annotations.Nullable;

/** Takes Aeron Cluster's calls. It would go on after an exception, a message short, so here any failure stops the member. */
final class MemberService implements ClusteredService {
    /** A checkpoint older than this is being replayed, and its digests were compared long ago. */
    private static final long RECENT_MS = TimeUnit.MINUTES.toMillis(1);

    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final ClusterState state;
    private final Digests digests;
    private final MemberCycle cycle;
    private final Consumer<Throwable> onFailure;

    private @Nullable Cluster cluster;
    /** Aeron asks for background work whenever a snapshot waits, when the state must not be touched. */
    private boolean busy;

    private boolean failed;

    MemberService(ClusterState state, Digests digests, MemberCycle cycle, Consumer<Throwable> onFailure) {
        this.state = state;
        this.digests = digests;
        this.cycle = cycle;
        this.onFailure = onFailure;
    }

    @Override
    public void onStart(Cluster started, @Nullable Image snapshot) {
        cluster = started;
        busy = true;
        try {
            if (snapshot != null) {
                state.load(SnapshotStreams.read(snapshot, started.idleStrategy()));
                cycle.snapshotLoaded();
            }
        } catch (IOException | RuntimeException | Error e) {
            throw fail(e);
        }
        busy = false;
    }

    @Override
    public void onSessionMessage(
            ClientSession session, long timeNs, DirectBuffer buffer, int offset, int length, Header unused) {
        try {
            int kind = header.wrap(buffer, offset).templateId();
            if (failed || session == null) {
                return;
            } else if (kind == DigestedDecoder.TEMPLATE_ID) {
                digests.compare(new DigestedDecoder().wrapAndApplyHeader(buffer, offset, header));
            } else if (kind != CheckpointDecoder.TEMPLATE_ID) {
                state.apply(session.id(), timeNs, buffer, offset, length);
            } else if (state.isFounded()
                    && System.currentTimeMillis() - TimeUnit.NANOSECONDS.toMillis(timeNs) < RECENT_MS) {
                digests.take(state);
            }
        } catch (IOException | RuntimeException | Error e) {
            throw fail(e);
        }
    }

    @Override
    public void onNewLeadershipTermEvent(
            long term, long position, long time, long base, int leader, int log, TimeUnit unit, int version) {
        state.onTerm(term, leader);
    }

    @Override
    public void onTakeSnapshot(ExclusivePublication publication) {
        busy = true;
        try {
            if (failed) {
                throw new JournalException("a member that has failed takes no snapshot");
            }
            long startNs = System.nanoTime();
            SnapshotStreams.write(publication, Objects.requireNonNull(cluster).idleStrategy(), state::save);
            cycle.snapshotTaken(System.nanoTime() - startNs);
        } catch (IOException | RuntimeException | Error e) {
            throw fail(e);
        }
        busy = false;
    }

    @Override
    public int doBackgroundWork(long nowNs) {
        if (failed) {
            throw new AgentTerminationException();
        }
        try {
            return busy || cluster == null ? 0 : cycle.doWork(cluster.role() == Cluster.Role.LEADER, nowNs);
        } catch (RuntimeException | Error e) {
            throw fail(e);
        }
    }

    @Override
    public void onTerminate(Cluster ended) {
        cycle.close();
    }

    @Override
    public void onRoleChange(Cluster.Role role) {}

    @Override
    public void onSessionOpen(ClientSession session, long timestamp) {}

    @Override
    public void onSessionClose(ClientSession session, long timestamp, CloseReason reason) {}

    /** The control plane has the timetable. */
    @Override
    public void onTimerEvent(long correlationId, long timestamp) {}

    private AgentTerminationException fail(Throwable cause) {
        if (!failed) {
            failed = true;
            onFailure.accept(cause);
        }
        return new AgentTerminationException(cause);
    }
}
