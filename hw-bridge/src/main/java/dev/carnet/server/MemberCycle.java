package dev.carnet.server;

import static java.util.Objects.requireNonNull;

import dev.carnet.journal.JournalException;
import io.aeron.Aeron;
import io.aeron.cluster.ElectionState;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.agrona.concurrent.EpochNanoClock;
import org.agrona.concurrent.OffsetEpochNanoClock;
import org.jspecify.annotations.Nullable;

/** What a member does between the log's messages: it keeps the doors, and if it leads, writes to the log. */
final class MemberCycle implements AutoCloseable {
    private static final long REVIEW_EVERY_NS = TimeUnit.MILLISECONDS.toNanos(20);

    private final Queue<Consumer<ClusterState>> errands = new ConcurrentLinkedQueue<>();
    private final LiveNode.Options options;
    private final Members members;
    private final Identity identity;
    private final Optional<String> inheritedDigest;
    private final ClusterState state;
    private final Consensus consensus;
    private final Leadership leadership;
    private final Digests digests;
    private final Meters meters;
    private final Aeron aeron;
    private final String controlSecret;

    private volatile Standing standing;
    private volatile boolean admitsAlways;
    private boolean closing;
    /** The replica whose gateway and feed are open. */
    private @Nullable Replica open;

    private @Nullable Stopwatch stopwatch;
    private boolean leading;
    private long reviewedNs;
    private long snapshots;
    private long snapshotRecord;
    private byte[] snapshotRequest = {};

    MemberCycle(
            LiveNode.Options options,
            Members members,
            Identity identity,
            Optional<Inheritance> inheritance,
            ClusterState state,
            Consensus consensus,
            Digests digests,
            Aeron aeron,
            String controlSecret) {
        this.options = options;
        this.members = members;
        this.identity = identity;
        this.state = state;
        this.consensus = consensus;
        this.digests = digests;
        this.aeron = aeron;
        this.controlSecret = controlSecret;
        inheritedDigest = inheritance.map(Inheritance::digest);
        leadership = new Leadership(options, inheritance, state, aeron);
        meters = new Meters(aeron);
        standing = standing(ElectionState.INIT);
    }

    /** Any thread may ask. */
    Standing standing() {
        return standing;
    }

    /** Any thread may call. The errand runs between two of the log's messages. */
    void post(Consumer<ClusterState> errand) {
        errands.add(errand);
    }

    /** Any thread may call. */
    void admitFirmsAlways() {
        admitsAlways = true;
    }

    int doWork(boolean isLeader, long nowNs) {
        if (closing) {
            return 0;
        }
        ElectionState election = consensus.election();
        boolean settled = election == ElectionState.CLOSED;
        int work = leadership.doWork(isLeader && settled && state.leader() == members.own(), nowNs);
        if (state.isFounded() && (settled || open != null)) {
            work += keepDoors(state.replica(), settled);
        }
        if (nowNs - reviewedNs > REVIEW_EVERY_NS) {
            reviewedNs = nowNs;
            review(election, nowNs);
        }
        for (Consumer<ClusterState> errand = errands.poll(); errand != null; errand = errands.poll()) {
            errand.accept(state);
        }
        return work;
    }

    void snapshotLoaded() {
        snapshotRecord = state.record();
    }

    void snapshotTaken(long pauseNs) {
        snapshotRecord = state.record();
        meters.set(JournalCounter.SNAPSHOTS, ++snapshots);
        meters.set(JournalCounter.SNAPSHOT_PAUSE_NS, pauseNs);
    }

    /** On the service's thread. Sessions hear at once that they must look elsewhere. */
    @Override
    public void close() {
        closing = true;
        closeDoors();
        leadership.close();
    }

    private int keepDoors(Replica replica, boolean settled) {
        if (replica != open) {
            closeDoors();
            checkOrigin();
            if (inheritedDigest.isPresent()) {
                // At once, or a stop would leave a folder that can be served alone, without the cluster's orders.
                identity.join(state.name());
            }
            meters.set(JournalCounter.REPLAYED_RECORDS, state.record() - snapshotRecord);
            options.feeds.forEach(channel -> replica.feed.open(aeron, channel));
            replica.gateway.trustControl(controlSecret);
            replica.gateway.openOnStandby(aeron, options.channels, leadership, options.limits, System::nanoTime);
            open = replica;
            EpochNanoClock wall = new OffsetEpochNanoClock();
            stopwatch = new Stopwatch(replica.node, () -> wall.nanoTime() + state.clockOffsetNs(), aeron);
            state.timeWith(stopwatch);
        }
        if (leading != leadership.takesInputs()) {
            leading = !leading;
            replica.gateway.lead(leading);
            snapshotRequest = replica.node.stored(LiveNode.SNAPSHOT_KEY);
            standing = standing(consensus.election());
        }
        requireNonNull(stopwatch).endBatch();
        // Out of touch with a leader, the feed falls silent, and its readers go to another member.
        return replica.gateway.doWork() + (settled ? replica.feed.doWork() : 0);
    }

    private void closeDoors() {
        if (open != null) {
            CloseHelper.quietCloseAll(open.gateway, open.feed, stopwatch);
        }
        state.timeWith(null);
        open = null;
        leading = false;
    }

    private void checkOrigin() {
        if (inheritedDigest.filter(digest -> !digest.equals(state.origin())).isPresent()) {
            throw new JournalException(options.dir + " holds a standalone venue, and the cluster did not start from it;"
                    + " to move a venue in, copy its folder to every member of a new cluster");
        }
    }

    private void review(ElectionState election, long nowNs) {
        standing = standing(election);
        if (open == null) {
            return;
        }
        meters.copy(open.node);
        meters.set(JournalCounter.RECORDS, state.record());
        if (leading && admitsAlways) {
            open.gateway.admitFirms();
        }
        if (leading) {
            digests.askIfDue(state.record(), nowNs);
            byte[] request = open.node.stored(LiveNode.SNAPSHOT_KEY);
            boolean due = state.record() - snapshotRecord >= options.snapshotEvery
                    || !Arrays.equals(request, snapshotRequest);
            if (due && consensus.askForSnapshot()) {
                snapshotRequest = request;
                snapshotRecord = state.record();
            }
        }
    }

    private Standing standing(ElectionState election) {
        boolean settled = election == ElectionState.CLOSED;
        String cause =
                switch (election) {
                    case CLOSED -> state.isFounded() ? "" : "the leader is founding the cluster";
                    case INIT, CANVASS, NOMINATE, CANDIDATE_BALLOT, FOLLOWER_BALLOT ->
                        "no leader: an election needs a majority, " + members.majority() + " of the "
                                + members.all().size() + " members, and this one has yet to hear from so many";
                    default -> "a leader is elected, and members are catching up with its log";
                };
        String name = state.isFounded() ? state.name() : identity.cluster();
        List<Standing.Digest> compared = digests.latest();
        int leader = settled ? state.leader() : Standing.NO_LEADER;
        return new Standing(leading, leader, state.term(), state.record(), cause, name, compared);
    }
}
