package dev.carnet.journal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.log.Intake;
import dev.carnet.log.Stream;
import dev.carnet.node.LookAhead;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.Subscription;
import io.aeron.archive.Archive;
import io.aeron.archive.ArchiveThreadingMode;
import io.aeron.archive.client.AeronArchive;
import io.aeron.archive.codecs.SourceLocation;
import io.aeron.archive.status.RecordingPos;
import io.aeron.exceptions.AeronException;
import io.aeron.exceptions.AeronException.Category;
import io.aeron.logbuffer.ControlledFragmentHandler;
import io.aeron.logbuffer.ControlledFragmentHandler.Action;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.LangUtil;
import org.agrona.concurrent.AgentInvoker;
import org.agrona.concurrent.EpochNanoClock;
import org.agrona.concurrent.SleepingIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.status.CountersReader;
import org.jspecify.annotations.Nullable;

/**
 * Records inputs with an Aeron Archive, and hands each on once the Archive has written it. The Archive runs on the
 * caller's thread, so all that was offered in one duty cycle costs one write. One thread uses a recorder.
 */
public final class Recorder implements Intake, AutoCloseable {
    private static final int STREAM_ID = 9_000;
    private static final int CONTROL_STREAM_ID = 9_001;
    private static final int RESPONSE_STREAM_ID = 9_002;
    private static final String CHANNEL = "aeron:ipc?alias=journal|mtu=32k|term-length=" + Journal.TERM_BYTES;
    private static final String CONTROL_CHANNEL = "aeron:ipc?term-length=64k|mtu=1408";
    private static final long PATIENCE_NS = TimeUnit.MINUTES.toNanos(1);
    private static final long PAUSE_NS = 100_000;
    private static final int BATCH = 1024;
    private static final int IDLE_CYCLES_A_TURN = 64;

    private final byte[] scratch = new byte[Entry.OVERHEAD + MAX_FRAME_BYTES];
    private final UnsafeBuffer record = new UnsafeBuffer(scratch);
    private final CRC32C crc = new CRC32C();
    private final Entry entry = new Entry();
    private final FragmentHandler onStored = this::deliver;
    private final ControlledFragmentHandler onWaiting = this::note;
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final Path run;
    private final EpochNanoClock clock;
    private final Consumer<Entry> consumer;
    private final LookAhead lookAhead;
    private final CountersReader counters;
    private final AgentInvoker archive;
    private final ExclusivePublication publication;
    private final Image stored;
    private final int positionCounter;
    private long offered;
    private long delivered;
    private int noted;
    private int idleCycles;
    private @Nullable Throwable failure;

    /**
     * Starts a new run.
     *
     * @param last the number of the journal's last record
     * @param sync whether a record must be on the disk itself, and not only with the operating system
     */
    public Recorder(
            Journal journal,
            long last,
            boolean sync,
            Aeron aeron,
            EpochNanoClock clock,
            Consumer<Entry> consumer,
            LookAhead lookAhead)
            throws IOException {
        this.clock = clock;
        this.consumer = consumer;
        this.lookAhead = lookAhead;
        offered = last;
        delivered = last;
        run = journal.newRun();
        counters = aeron.countersReader();
        try {
            Archive recording = own(Archive.launch(archiveContext(aeron, sync)));
            archive = recording.invoker();
            publication = own(aeron.addExclusivePublication(CHANNEL, STREAM_ID));
            Subscription subscription = own(aeron.addSubscription(CHANNEL, STREAM_ID));
            try (AeronArchive client = AeronArchive.connect(clientContext(aeron, archive))) {
                client.startRecording(CHANNEL, STREAM_ID, SourceLocation.LOCAL);
            }
            int session = publication.sessionId();
            long archiveId = recording.context().archiveId();
            await(() -> subscription.isConnected()
                    && RecordingPos.findCounterIdBySession(counters, session, archiveId) >= 0);
            stored = subscription.imageBySessionId(session);
            positionCounter = RecordingPos.findCounterIdBySession(counters, session, archiveId);
        } catch (RuntimeException | InternalError e) {
            close();
            throw e instanceof JournalException known ? known : cannotWrite(e);
        }
    }

    @Override
    public boolean offer(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        return append(stream.code(), session, buffer, offset, length);
    }

    /** Writes what has been offered, and gives the consumer some of what is stored. */
    public int doWork() {
        // The Archive reads several clocks each time, which an input that came meanwhile would wait for.
        return delivered < offered || failure != null || ++idleCycles % IDLE_CYCLES_A_TURN == 0 ? turn() : 0;
    }

    private int turn() {
        int work = archive.invoke();
        if (failure == null && delivered < offered) {
            long written = counters.getCounterValue(positionCounter);
            work += lookAhead.pays() ? pollAhead(written) : stored.boundedPoll(onStored, written, BATCH);
        }
        if (failure != null) {
            LangUtil.rethrowUnchecked(failure);
        }
        return work;
    }

    /** Returns once the consumer has had everything offered. */
    public void drain() {
        await(() -> delivered == offered);
    }

    /** Offers an input, waiting for room if it must. */
    public void put(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        await(() -> offer(stream, session, buffer, offset, length));
    }

    public void recordStart(Setup setup) {
        await(() -> append(Entry.START, 0, new UnsafeBuffer(setup.bytes()), 0, Setup.BYTES));
        drain();
    }

    /** With this after it, damage to the last input cannot pass for a torn tail. */
    public void recordStop() {
        await(() -> append(Entry.STOP, 0, record, 0, 0));
        drain();
    }

    /** The bytes written since this start. */
    public long bytes() {
        return stored.position();
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(parts);
    }

    private boolean append(int code, int session, DirectBuffer buffer, int offset, int length) {
        if (length > MAX_FRAME_BYTES) {
            throw new IllegalArgumentException("an input has at most " + MAX_FRAME_BYTES + " bytes, not " + length);
        }
        record.putByte(0, Entry.VERSION);
        record.putByte(Entry.STREAM_AT, (byte) code);
        record.putChar(Entry.LENGTH_AT, (char) length, LITTLE_ENDIAN);
        record.putInt(Entry.SESSION_AT, session, LITTLE_ENDIAN);
        record.putLong(Entry.NUMBER_AT, offered + 1, LITTLE_ENDIAN);
        record.putLong(Entry.TIME_AT, clock.nanoTime(), LITTLE_ENDIAN);
        buffer.getBytes(offset, scratch, Entry.BODY_AT, length);
        crc.reset();
        crc.update(scratch, 0, Entry.BODY_AT + length);
        record.putInt(Entry.BODY_AT + length, (int) crc.getValue(), LITTLE_ENDIAN);
        long result = Publication.ADMIN_ACTION;
        while (result == Publication.ADMIN_ACTION) {
            result = publication.offer(record, 0, Entry.OVERHEAD + length);
        }
        if (result == Publication.CLOSED || result == Publication.MAX_POSITION_EXCEEDED) {
            fail(cannotWrite(new IOException(Publication.errorString(result))));
        }
        offered += result > 0 ? 1 : 0;
        return result > 0;
    }

    /** Shows the node each few records before it is given them. */
    private int pollAhead(long written) {
        int read = 0;
        do {
            noted = 0;
            stored.controlledPeek(stored.position(), onWaiting, written);
            lookAhead.fetch();
            read += stored.boundedPoll(onStored, written, LookAhead.FRAMES);
        } while (noted == LookAhead.FRAMES && read < BATCH);
        return read;
    }

    private Action note(DirectBuffer buffer, int offset, int length, Header header) {
        entry.wrap(buffer, offset).showTo(lookAhead);
        return ++noted < LookAhead.FRAMES ? Action.CONTINUE : Action.BREAK;
    }

    /** Aeron would log an exception and go on to the next record. */
    private void deliver(DirectBuffer buffer, int offset, int length, Header header) {
        if (failure == null) {
            try {
                consumer.accept(entry.wrap(buffer, offset));
                delivered++;
            } catch (RuntimeException | Error e) {
                fail(e);
            }
        }
    }

    private void fail(Throwable cause) {
        failure = failure == null ? cause : failure;
    }

    private JournalException cannotWrite(Throwable cause) {
        return new JournalException("cannot write the journal in " + run, cause);
    }

    private void await(BooleanSupplier done) {
        long deadlineNs = System.nanoTime() + PATIENCE_NS;
        while (!done.getAsBoolean()) {
            if (turn() == 0) {
                pause(deadlineNs);
            }
        }
    }

    private void pause(long deadlineNs) {
        if (System.nanoTime() - deadlineNs > 0) {
            throw cannotWrite(new IOException("the Archive does not answer"));
        }
        LockSupport.parkNanos(PAUSE_NS);
    }

    private <T extends AutoCloseable> T own(T part) {
        parts.push(part);
        return part;
    }

    private Archive.Context archiveContext(Aeron aeron, boolean sync) {
        String driver = aeron.context().aeronDirectoryName();
        return new Archive.Context()
                .aeronDirectoryName(driver)
                .archiveDir(run.toFile())
                .markFileDir(new File(driver))
                .threadingMode(ArchiveThreadingMode.INVOKER)
                .controlChannelEnabled(false)
                .localControlChannel(CONTROL_CHANNEL)
                .localControlStreamId(CONTROL_STREAM_ID)
                .archiveClientContext(new AeronArchive.Context().controlResponseChannel(CommonContext.IPC_CHANNEL))
                // The Archive insists on one, and opens it only if asked to replicate.
                .replicationChannel("aeron:udp?endpoint=127.0.0.1:0")
                .recordingEventsEnabled(false)
                .segmentFileLength(Journal.SEGMENT_BYTES)
                .catalogCapacity(4096)
                .lowStorageSpaceThreshold(1 << 20)
                .fileSyncLevel(sync ? 1 : 0)
                .catalogFileSyncLevel(sync ? 1 : 0)
                .idleStrategySupplier(() -> new SleepingIdleStrategy(PAUSE_NS))
                .errorHandler(error -> {
                    if (!(error instanceof AeronException aeronError) || aeronError.category() != Category.WARN) {
                        fail(cannotWrite(error));
                    }
                });
    }

    private static AeronArchive.Context clientContext(Aeron aeron, AgentInvoker archive) {
        return new AeronArchive.Context()
                .aeron(aeron)
                .agentInvoker(archive)
                .messageTimeoutNs(PATIENCE_NS)
                .idleStrategy(new SleepingIdleStrategy(PAUSE_NS))
                .controlRequestChannel(CONTROL_CHANNEL)
                .controlRequestStreamId(CONTROL_STREAM_ID)
                .controlResponseChannel(CONTROL_CHANNEL)
                .controlResponseStreamId(RESPONSE_STREAM_ID);
    }
}
