package dev.carnet.server;

import dev.carnet.client.ControlWriter;
import dev.carnet.journal.Entry;
import dev.carnet.journal.Journal;
import dev.carnet.journal.Recorder;
import dev.carnet.journal.Setup;
import dev.carnet.journal.Snapshots.Header;
import dev.carnet.log.Intake;
import dev.carnet.log.Stream;
import dev.carnet.sbe.control.CommitWords;
import io.aeron.Aeron;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.agrona.DirectBuffer;

/** A live node's duty cycle: take inputs, store them, apply what is stored, and now and then take a snapshot. */
final class Sequencer implements Intake, AutoCloseable {
    /** The venue's own inputs; the gateway's sessions count from 1. */
    static final int OWN_SESSION = 0;

    private final Replica replica;
    private final Setup setup;
    private final Keeper keeper;
    private final Meters meters;
    private final Stopwatch stopwatch;
    private final Recorder recorder;
    private final long snapshotEvery;
    private CompletableFuture<Void> snapshot = CompletableFuture.completedFuture(null);
    private long number;
    private long timeNs;
    private long snapshotNumber;
    private long snapshots;
    private byte[] request;
    private boolean asked;
    private boolean ending;

    Sequencer(LiveNode.Options options, Recovery past, Replica replica, VenueClock clock, Aeron aeron)
            throws IOException {
        this.replica = replica;
        setup = new Setup(replica.capacity(), clock.offsetNs());
        keeper = new Keeper(options.dir, options.retention);
        snapshotEvery = options.snapshotEvery;
        request = replica.node.stored(LiveNode.SNAPSHOT_KEY);
        number = past.number();
        snapshotNumber = number - past.replayed();
        meters = new Meters(aeron);
        meters.set(JournalCounter.REPLAYED_RECORDS, past.replayed());
        stopwatch = new Stopwatch(replica.node, clock, aeron);
        Journal journal = new Journal(options.dir);
        // What was replayed is about to be built on, and may so far be only with the operating system.
        journal.force();
        recorder = new Recorder(journal, number, options.sync, aeron, clock, this::apply, replica.node.lookAhead());
    }

    void begin() {
        recorder.recordStart(setup);
    }

    /** Commits a value to the node's store. */
    void store(String key, byte[] value) {
        ControlWriter control = new ControlWriter(
                (buffer, offset, length) -> recorder.put(Stream.CONTROL, OWN_SESSION, buffer, offset, length));
        control.put(key, value);
        control.commit(0);
        recorder.drain();
    }

    @Override
    public boolean offer(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        return !ending && recorder.offer(stream, session, buffer, offset, length);
    }

    int doWork() {
        int work = replica.gateway.doWork() + recorder.doWork() + replica.feed.doWork();
        stopwatch.endBatch();
        if (work > 0) {
            meters.copy(replica.node);
            meters.set(JournalCounter.RECORDS, number);
            meters.set(JournalCounter.BYTES, recorder.bytes());
        }
        boolean due = asked || number - snapshotNumber >= snapshotEvery;
        if (snapshot.isCompletedExceptionally() || (due && snapshot.isDone())) {
            takeSnapshot();
        }
        return work;
    }

    /** Gives the snapshot's record number once it is on the disk. */
    CompletableFuture<Long> snapshot() {
        takeSnapshot();
        long taken = number;
        return snapshot.thenApply(done -> taken);
    }

    /** Answers what has been taken, and leaves a snapshot, so that the next start replays no input. */
    void end() {
        ending = true;
        recorder.drain();
        replica.gateway.doWork();
        replica.feed.doWork();
        takeSnapshot();
        snapshot.join();
        recorder.recordStop();
    }

    @Override
    public void close() {
        // The folder must not pass to another venue while a snapshot is being finished.
        snapshot.exceptionally(failure -> null).join();
        recorder.close();
    }

    /** Throws if the one before it failed. */
    private void takeSnapshot() {
        snapshot.join();
        asked = false;
        if (number > snapshotNumber) {
            long startNs = System.nanoTime();
            snapshot = keeper.snapshot(new Header(number, timeNs, setup), replica);
            snapshotNumber = number;
            meters.set(JournalCounter.SNAPSHOTS, ++snapshots);
            meters.set(JournalCounter.SNAPSHOT_PAUSE_NS, System.nanoTime() - startNs);
        }
    }

    private void apply(Entry entry) {
        replica.apply(entry);
        stopwatch.applied(entry.stream(), entry.timeNs());
        if (entry.stream() == Stream.CONTROL && isCommit(entry)) {
            byte[] latest = replica.node.stored(LiveNode.SNAPSHOT_KEY);
            asked |= !Arrays.equals(latest, request);
            request = latest;
        }
        number = entry.number();
        timeNs = entry.timeNs();
    }

    private static boolean isCommit(Entry entry) {
        return entry.length() >= Long.BYTES
                && entry.buffer().getLong(entry.offset(), ByteOrder.LITTLE_ENDIAN) == CommitWords.HEADER;
    }
}
