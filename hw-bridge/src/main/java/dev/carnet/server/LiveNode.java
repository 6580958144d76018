package dev.carnet.server;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.feed.Feed;
import dev.carnet.journal.JournalException;
import dev.carnet.session.Credential;
import dev.carnet.session.SessionLimits;
import dev.carnet.transport.Channels;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.exceptions.AeronException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.agrona.CloseHelper;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/** A node with a journal, sessions and a feed, which keeps all its state in one folder. Any thread may use it. */
public final class LiveNode implements AutoCloseable {
    /** The file of the first operator's token. */
    public static final String ADMIN_TOKEN = "admin.token";

    /** The file that names the media driver's folder, for clients on this machine. */
    public static final String AERON_DIR = "aeron.dir";

    /** The file that lists the channels on which sessions log on. */
    public static final String CHANNELS = "channels";

    /** A control plane in another process asks for a snapshot by committing a new value under this key. */
    public static final String SNAPSHOT_KEY = "snapshot";

    private final String controlSecret = Credential.newSecret();
    private final NodeThread thread = new NodeThread();
    private final Deque<AutoCloseable> parts;
    private final Replica replica;
    private final VenueClock clock;
    private final Aeron aeron;
    private final Sequencer sequencer;
    private final String recovery;

    /** How to run. They are read once, at the start. */
    public static final class Options {
        public static final Capacity DEFAULT_CAPACITY = new Capacity(16_384, 1_024, 500_000, 65_536);
        public static final long DEFAULT_SNAPSHOT_EVERY = 5_000_000;

        final Path dir;
        final Function<Capacity, Device> devices;
        final List<String> channels = new ArrayList<>(List.of(CommonContext.IPC_CHANNEL));
        Capacity capacity = DEFAULT_CAPACITY;
        long snapshotEvery = DEFAULT_SNAPSHOT_EVERY;
        Duration retention = ChronoUnit.FOREVER.getDuration();
        SessionLimits limits = SessionLimits.DEFAULT;
        final List<String> feeds = new ArrayList<>(List.of(Feed.IPC));
        Consumer<Throwable> onFailure = failure -> {};
        InstantSource wallClock = InstantSource.system();
        boolean sync;
        boolean busySpin;

        @Nullable
        IdleStrategy idle;

        @Nullable
        Instant clock;

        public Options(Path dir, Function<Capacity, Device> devices) {
            this.dir = dir;
            this.devices = devices;
        }

        /** The least that the device holds. It keeps any size that was larger before. */
        public Options capacity(Capacity least) {
            capacity = least;
            return this;
        }

        /** Starts the venue's clock here, unless it is already later. */
        public Options clock(Instant start) {
            clock = start;
            return this;
        }

        /** In place of the machine's time, which tells an old venue how long it has been down. */
        public Options wallClock(InstantSource source) {
            wallClock = source;
            return this;
        }

        /** Whether an input must be on the disk itself before it has an effect. */
        public Options sync(boolean toDisk) {
            sync = toDisk;
            return this;
        }

        public Options snapshotEvery(long records) {
            if (records < 1) {
                throw new IllegalArgumentException("snapshots are at least 1 record apart, not " + records);
            }
            snapshotEvery = records;
            return this;
        }

        /** How much of the venue's past can be replayed, at least. Without this, all of it is kept. */
        public Options retention(Duration past) {
            retention = past;
            return this;
        }

        /** Whether the node and the media driver each keep a core. */
        public Options busySpin(boolean spin) {
            busySpin = spin;
            return this;
        }

        /** What the node's thread does when nothing has come, in place of what {@link #busySpin} chooses. */
        public Options idle(IdleStrategy strategy) {
            idle = strategy;
            return this;
        }

        /** Takes sessions over UDP too, at HOST:PORT. Port 0 is any that is free. */
        public Options listen(String endpoint) {
            channels.add(Channels.UDP + endpoint);
            return this;
        }

        /** Publishes the feed over UDP too, to readers who ask at HOST:PORT. */
        public Options feed(String endpoint) {
            feeds.add(Feed.udp(endpoint));
            return this;
        }

        public Options limits(SessionLimits sessions) {
            limits = sessions;
            return this;
        }

        /** Hears why the node has stopped, unless it was simply closed. It may close the node. */
        public Options onFailure(Consumer<Throwable> listener) {
            onFailure = listener;
            return this;
        }
    }

    private LiveNode(Options options, Deque<AutoCloseable> parts) throws IOException {
        this.parts = parts;
        Folder folder = own(parts, new Folder(options.dir));
        if (Files.exists(options.dir.resolve(Identity.FOLDER).resolve(Identity.FILE))) {
            throw new JournalException(
                    options.dir + " is a cluster member's folder; start it with --cluster and --member");
        }
        Recovery past = own(parts, new Recovery(options.dir, options.devices));
        past.loadNewest();
        past.replay();
        recovery = describe(past);
        replica = past.growTo(options.capacity);
        aeron = own(parts, new VenueDriver(options.busySpin, this::onAeronError))
                .aeron();
        clock = new VenueClock(options.clock, options.wallClock.instant(), past);
        sequencer = own(parts, new Sequencer(options, past, replica, clock, aeron));
        sequencer.begin();
        if (replica.node.stored(Credential.key(Credential.ADMIN)).length == 0) {
            // The file comes first: a crash between the two then costs only a token that never worked.
            String token = Credential.newSecret();
            folder.writeSecret(ADMIN_TOKEN, token);
            sequencer.store(
                    Credential.key(Credential.ADMIN),
                    Credential.of(Credential.CONTROL, token).toBytes());
        }
        Feed feed = own(parts, replica.feed);
        options.feeds.forEach(channel -> feed.open(aeron, channel));
        own(parts, replica.gateway).open(aeron, options.channels, sequencer, options.limits, System::nanoTime);
        replica.gateway.trustControl(controlSecret);
        folder.announce(AERON_DIR, List.of(aeron.context().aeronDirectoryName()));
        folder.announce(CHANNELS, replica.gateway.channels());
    }

    /**
     * Recovers what the folder holds, or starts a new venue in it.
     *
     * @throws JournalException if the folder is damaged, cannot be written or has a venue running in it
     */
    public static LiveNode start(Options options) {
        Deque<AutoCloseable> parts = new ArrayDeque<>();
        try {
            LiveNode node = new LiveNode(options, parts);
            IdleStrategy idle = options.idle != null ? options.idle : NodeThread.usualIdle(options.busySpin);
            node.thread.start(node.sequencer, idle, options.onFailure);
            return node;
        } catch (IOException e) {
            CloseHelper.quietCloseAll(parts);
            throw new JournalException("cannot start a venue in " + options.dir, e);
        } catch (RuntimeException | Error e) {
            CloseHelper.quietCloseAll(parts);
            throw e;
        }
    }

    /** A session with the control plane's rights, which the caller closes. */
    public NodeLink connectControl(NodeListener listener) {
        Logon logon = Logon.to(CommonContext.IPC_CHANNEL, Credential.ADMIN, controlSecret);
        return Session.logon(aeron, logon, listener, thread::checkHealth);
    }

    /** Lets firms log on. Until then the control plane has the node to itself, to catch up with the clock. */
    public void admitFirms() {
        replica.gateway.admitFirms();
    }

    /** The venue's time, in nanoseconds since 1970. */
    public long timeNs() {
        return clock.nanoTime();
    }

    public Aeron aeron() {
        return aeron;
    }

    /** Where sessions log on: IPC, then each endpoint with its port. */
    public List<String> channels() {
        return replica.gateway.channels();
    }

    /** What the start found in the folder, in a line for the operator. */
    public String recovery() {
        return recovery;
    }

    /** Returns, with the number of its last record, once a snapshot is on the disk. */
    public long snapshot() {
        try {
            return thread.call(sequencer::snapshot).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof JournalException cause ? cause : e;
        }
    }

    /** The SHA-256 of the node's state, in hexadecimal. */
    public String digest() {
        return thread.call(() -> Replica.digest(replica.node));
    }

    @Override
    public void close() {
        thread.stop();
        synchronized (parts) {
            CloseHelper.quietCloseAll(parts);
            parts.clear();
        }
    }

    /** Lesser errors are one client's: a listener that threw, or a channel that could not be opened. */
    private void onAeronError(Throwable error) {
        if (AeronException.isFatal(error)) {
            thread.fail(error);
        } else {
            System.err.println("carnet: " + error);
        }
    }

    private static <T extends AutoCloseable> T own(Deque<AutoCloseable> parts, T part) {
        parts.push(part);
        return part;
    }

    private static String describe(Recovery past) {
        if (past.number() == 0) {
            return "a new venue";
        }
        return "recovered " + past.number() + " records, " + past.replayed() + " of them by replay"
                + past.tornTail()
                        .map(place -> "; passed over a torn tail at " + place)
                        .orElse("");
    }
}
