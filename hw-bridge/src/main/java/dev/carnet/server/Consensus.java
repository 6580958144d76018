package dev.carnet.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.journal.JournalException;
import dev.carnet.threads.Threads;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.RethrowingErrorHandler;
import io.aeron.archive.Archive;
import io.aeron.archive.ArchiveThreadingMode;
import io.aeron.archive.checksum.Checksums;
import io.aeron.archive.client.AeronArchive;
import io.aeron.cluster.ClusterControl;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.ElectionState;
import io.aeron.cluster.NanosecondClusterClock;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.cluster.service.ClusteredServiceContainer;
import io.aeron.exceptions.AeronEvent;
import io.aeron.exceptions.AeronException;
import java.io.File;
import java.io.IOException;
import java.net.DatagramSocket;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.agrona.CloseHelper;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.NoOpLock;
import org.agrona.concurrent.ShutdownSignalBarrier;
import org.agrona.concurrent.status.AtomicCounter;

/** One member's Aeron Cluster: an archive, a consensus module and a service's container. */
public final class Consensus implements AutoCloseable {
    /** A leader that is silent for this long is replaced, and one that hears no majority stands down. */
    private static final long LEADER_TIMEOUT_NS = MILLISECONDS.toNanos(1500);

    private static final String LOCAL_CHANNEL = "aeron:ipc?term-length=128k|mtu=1408";
    private static final int SEGMENT_BYTES = 16 << 20;
    private static final int MOST_SESSIONS = 64;

    private static final int TERMINATED = 143;

    static {
        // Aeron Cluster takes SIGTERM and Ctrl-C from the JVM, to wake whoever waits here. They must still end it.
        ShutdownSignalBarrier signals = new ShutdownSignalBarrier();
        Threads.daemon(() -> {
                    signals.await();
                    System.exit(TERMINATED);
                })
                .start();
    }

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final ConsensusModule.Context module;
    private final ClusteredServiceContainer.Context container;
    private final VenueDriver driver;
    private final AtomicCounter election;

    /** Starts all but the service. The archive forces each write to the disk if {@code sync}. */
    public Consensus(Path dir, Members members, VenueDriver driver, boolean sync, Consumer<Throwable> onFailure) {
        this.driver = driver;
        File folder = dir.resolve(Identity.FOLDER).toFile();
        // After a kill, a mark file would hold up the next start for 10 s. The folder's lock does its work.
        File marks = new File(driver.aeron().context().aeronDirectory(), "marks");
        ErrorHandler errors = error -> report(error, onFailure);
        Runnable stopped = () -> onFailure.accept(new JournalException("Aeron Cluster has stopped this member"));
        Supplier<IdleStrategy> idle = () -> new BackoffIdleStrategy(1, 1, 20_000, 1_000_000);
        AeronArchive.Context local = new AeronArchive.Context()
                .controlRequestChannel(LOCAL_CHANNEL)
                .controlResponseChannel(LOCAL_CHANNEL)
                .idleStrategy(idle.get())
                .lock(NoOpLock.INSTANCE);
        try {
            parts.push(TornFrames.launchDespite(() -> newArchive(errors)
                    .archiveDir(new File(folder, "archive"))
                    .markFileDir(marks)
                    .controlChannel(udp(members, Members.Port.ARCHIVE) + "|term-length=64k")
                    .localControlChannel(local.controlRequestChannel())
                    .replicationChannel(members.anyPort())
                    .archiveClientContext(new AeronArchive.Context().controlResponseChannel(members.anyPort()))
                    .recordingEventsEnabled(false)
                    .segmentFileLength(SEGMENT_BYTES)
                    // Aeron 1.47 misjudges a file's last frame unless it reads the whole file at once.
                    .fileIoMaxLength(SEGMENT_BYTES)
                    // With these, a start can tell whether the last frame before a kill is whole.
                    .recordChecksum(Checksums.crc32())
                    .replayChecksum(Checksums.crc32())
                    .fileSyncLevel(sync ? 1 : 0)
                    .catalogFileSyncLevel(sync ? 1 : 0)
                    .threadingMode(ArchiveThreadingMode.SHARED)
                    .threadFactory(Threads::daemon)
                    .idleStrategySupplier(idle)
                    .errorHandler(errors)));
            module = new ConsensusModule.Context()
                    .aeron(client(errors, true))
                    .ownsAeronClient(true)
                    .clusterDir(new File(folder, "consensus"))
                    .markFileDir(marks)
                    .clusterMemberId(members.own())
                    .clusterMembers(members.forConsensus())
                    .clusterClock(new NanosecondClusterClock())
                    .ingressChannel("aeron:udp?term-length=64k")
                    .isIpcIngressAllowed(true)
                    .logChannel("aeron:udp?term-length=16m")
                    .replicationChannel(members.anyPort())
                    .archiveContext(local.clone())
                    .controlChannel(LOCAL_CHANNEL)
                    .maxConcurrentSessions(MOST_SESSIONS)
                    .leaderHeartbeatIntervalNs(MILLISECONDS.toNanos(100))
                    .leaderHeartbeatTimeoutNs(LEADER_TIMEOUT_NS)
                    .electionTimeoutNs(MILLISECONDS.toNanos(600))
                    .electionStatusIntervalNs(MILLISECONDS.toNanos(50))
                    .startupCanvassTimeoutNs(2 * LEADER_TIMEOUT_NS)
                    .sessionTimeoutNs(SECONDS.toNanos(10))
                    .fileSyncLevel(sync ? 1 : 0)
                    .threadFactory(Threads::daemon)
                    .idleStrategySupplier(idle)
                    .terminationHook(stopped)
                    .errorHandler(errors);
            module.errorCounter(module.aeron()
                    .addCounter(ConsensusModule.Configuration.CONSENSUS_MODULE_ERROR_COUNT_TYPE_ID, "errors"));
            parts.push(ConsensusModule.launch(module));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        election = module.electionStateCounter();
        container = new ClusteredServiceContainer.Context()
                .clusterDir(module.clusterDir())
                .markFileDir(marks)
                .archiveContext(local.clone())
                .controlChannel(LOCAL_CHANNEL)
                .threadFactory(Threads::daemon)
                .idleStrategySupplier(idle)
                .terminationHook(stopped)
                .errorHandler(errors);
    }

    /** Throws, with the cause, unless this member's UDP ports are free and on this machine. */
    static void checkPorts(Members members) {
        for (Members.Port port : Members.Port.values()) {
            try {
                new DatagramSocket(members.socket(members.own(), port)).close();
            } catch (IOException e) {
                throw new JournalException("member " + members.own() + " cannot listen on "
                        + members.endpoint(members.own(), port) + ": " + e.getMessage());
            }
        }
    }

    public void run(ClusteredService service) {
        Aeron aeron = client(container.errorHandler(), false);
        parts.push(ClusteredServiceContainer.launch(container
                .aeron(aeron)
                .ownsAeronClient(true)
                .errorCounter(aeron.addCounter(
                        ClusteredServiceContainer.Configuration.CLUSTERED_SERVICE_ERROR_COUNT_TYPE_ID, "errors"))
                .clusteredService(service)));
    }

    /** Any thread may ask. */
    ElectionState election() {
        return election.isClosed() ? ElectionState.INIT : ElectionState.get(election);
    }

    /** Has every member take one at the same place in the log. False if this one does not lead, or is busy. */
    boolean askForSnapshot() {
        return ClusterControl.ToggleState.SNAPSHOT.toggle(module.controlToggleCounter());
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(parts);
        parts.clear();
    }

    private Archive.Context newArchive(ErrorHandler errors) {
        Aeron own = client(errors, true);
        return new Archive.Context()
                .aeron(own)
                .ownsAeronClient(true)
                .errorCounter(own.addCounter(Archive.Configuration.ARCHIVE_ERROR_COUNT_TYPE_ID, "errors"));
    }

    /** Our own clients, since those that Aeron would make give up on their driver after a pause of 10 s. */
    private Aeron client(ErrorHandler errors, boolean invoked) {
        Aeron.Context context = driver.client(errors)
                .useConductorAgentInvoker(invoked)
                .subscriberErrorHandler(RethrowingErrorHandler.INSTANCE);
        return Aeron.connect(invoked ? context.clientLock(NoOpLock.INSTANCE) : context);
    }

    /** Elections and lost peers come as warnings, which {@link Standing} tells better. */
    private static void report(Throwable error, Consumer<Throwable> onFailure) {
        if (AeronException.isFatal(error) || error instanceof Error || error instanceof IOException) {
            onFailure.accept(error);
        } else if (String.valueOf(error.getMessage()).contains("CRC checksum mismatch")) {
            // Aeron would replay the log up to the same place for ever.
            onFailure.accept(
                    new JournalException("this member's log is damaged, so replace the member: " + error.getMessage()));
        } else if (!(error instanceof AeronEvent)
                && !(error instanceof AeronException known && known.category() == AeronException.Category.WARN)) {
            System.err.println("carnet: Aeron Cluster: " + error);
        }
    }

    private static String udp(Members members, Members.Port port) {
        return CommonContext.UDP_CHANNEL + "?endpoint=" + members.endpoint(members.own(), port);
    }
}
