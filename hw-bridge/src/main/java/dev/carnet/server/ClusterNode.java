package dev.carnet.server;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.client.Session;
import dev.carnet.journal.JournalException;
import dev.carnet.session.Credential;
import dev.carnet.threads.Threads;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.exceptions.AeronException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.agrona.CloseHelper;

/** One member of a replicated node, which keeps all its state in one folder. Any thread may use it. */
public final class ClusterNode implements AutoCloseable {
    /** What each member announces: the hash of the admin token that it wrote at its first start. */
    public static final String TOKEN = "token";

    private static final long PATIENCE_S = 30;
    private static final long ANNOUNCE_EVERY_MS = 200;

    private final String controlSecret = Credential.newSecret();
    private final Map<String, byte[]> announcements = new ConcurrentHashMap<>();
    private final Deque<AutoCloseable> parts;
    private final LiveNode.Options options;
    private final Members members;
    private final Aeron aeron;
    private final Identity identity;
    private final Envoy envoy;
    private final MemberCycle cycle;

    private volatile boolean closed;
    private volatile long controlledTerm = ClusterState.NOBODY;

    private ClusterNode(LiveNode.Options options, Members members, Deque<AutoCloseable> parts) throws IOException {
        this.options = options;
        this.members = members;
        this.parts = parts;
        Folder folder = own(new Folder(options.dir));
        identity = new Identity(options.dir, members);
        Consensus.checkPorts(members);
        options.listen(members.sessions(members.own())).feed(members.feed(members.own()));
        boolean isNew = identity.cluster().isEmpty();
        Optional<Inheritance> inheritance = isNew ? Inheritance.find(options) : Optional.empty();
        if (isNew && inheritance.isEmpty()) {
            enrol(folder);
        }
        VenueDriver driver = own(new VenueDriver(options.busySpin, this::onAeronError));
        aeron = driver.aeron();
        ClusterState state = own(new ClusterState(options));
        Consensus consensus = own(new Consensus(options.dir, members, driver, options.sync, this::fail));
        envoy = own(new Envoy(aeron, members));
        Digests digests = new Digests(envoy);
        cycle = new MemberCycle(
                options, members, identity, inheritance, state, consensus, digests, aeron, controlSecret);
        consensus.run(new MemberService(state, digests, cycle, this::fail));
        envoy.start(cycle::standing);
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Threads::daemon);
        own(timer::shutdown);
        var unused = timer.scheduleWithFixedDelay(
                () -> cycle.post(this::repeatAnnouncements), 0, ANNOUNCE_EVERY_MS, TimeUnit.MILLISECONDS);
        folder.announce(LiveNode.AERON_DIR, List.of(aeron.context().aeronDirectoryName()));
        folder.announce(LiveNode.CHANNELS, channels());
    }

    /**
     * Returns without waiting for an election. A folder that holds a standalone venue founds a new cluster with it.
     *
     * @throws JournalException if the folder is another member's or in use, or a port is
     */
    public static ClusterNode start(LiveNode.Options options, Members members) {
        Deque<AutoCloseable> parts = new ArrayDeque<>();
        try {
            return new ClusterNode(options, members, parts);
        } catch (IOException | AeronException e) {
            CloseHelper.quietCloseAll(parts);
            throw new JournalException("cannot start a member in " + options.dir + ": " + e.getMessage());
        } catch (RuntimeException | Error e) {
            CloseHelper.quietCloseAll(parts);
            throw e;
        }
    }

    /** Where the store keeps what a member has announced. */
    public static String key(int member, String name) {
        return "member/" + member + "/" + name;
    }

    public Members members() {
        return members;
    }

    public Standing standing() {
        return cycle.standing();
    }

    /**
     * A session with the control plane's rights, which ends with this member's lead.
     *
     * @throws NodeUnavailableException unless this member leads
     */
    public NodeLink connectControl(NodeListener listener) {
        long term = standing().term();
        Runnable check = () -> {
            Standing now = standing();
            if (closed || !now.leads() || now.term() != term) {
                throw new NodeUnavailableException(now.cause().isEmpty() ? "this member does not lead" : now.cause());
            }
        };
        check.run();
        controlledTerm = term;
        return Session.logon(
                aeron, Logon.to(CommonContext.IPC_CHANNEL, Credential.ADMIN, controlSecret), listener, check);
    }

    /** Lets firms log on, for the term of the last {@link #connectControl}, whose caller has caught up with the clock. */
    public void admitFirms() {
        long term = controlledTerm;
        cycle.post(state -> {
            if (state.term() == term) {
                state.replica().gateway.admitFirms();
            }
        });
    }

    /** For a member with no control plane of its own. */
    public void admitFirmsAlways() {
        cycle.admitFirmsAlways();
    }

    /** Has the cluster store a value under this member's {@link #key}, trying until it has. */
    public void announce(String name, byte[] value) {
        announcements.put(key(members.own(), name), value.clone());
    }

    /** Whether the cluster has stored all that this member has announced. */
    public boolean hasAnnounced() {
        return announcements.isEmpty();
    }

    /** This member's copy of a value in the node's store; empty if there is none, or it has no copy yet. */
    public byte[] stored(String key) {
        return ask(state -> state.isFounded() ? state.replica().node.stored(key) : new byte[0]);
    }

    /** Has every member take a digest. They come in {@link #standing}. */
    public void compareDigests() {
        envoy.askForDigests();
    }

    public Aeron aeron() {
        return aeron;
    }

    /** Where sessions log on: this member's IPC, which works only while it leads, and then the cluster. */
    public List<String> channels() {
        return List.of(CommonContext.IPC_CHANNEL, "cluster:" + members.list());
    }

    @Override
    public void close() {
        closed = true;
        synchronized (parts) {
            CloseHelper.quietCloseAll(parts);
            parts.clear();
        }
    }

    /** The file comes first, and is used again by a start that follows one which never met its cluster. */
    private void enrol(Folder folder) throws IOException {
        if (Files.notExists(options.dir.resolve(LiveNode.ADMIN_TOKEN))) {
            folder.writeSecret(LiveNode.ADMIN_TOKEN, Credential.newSecret());
        }
        String token =
                Files.readString(options.dir.resolve(LiveNode.ADMIN_TOKEN)).strip();
        announce(TOKEN, Credential.of(Credential.CONTROL, token).toBytes());
    }

    private void repeatAnnouncements(ClusterState state) {
        if (state.isFounded() && standing().cause().isEmpty()) {
            announcements.forEach((key, value) -> {
                if (Arrays.equals(value, state.replica().node.stored(key))) {
                    announcements.remove(key, value);
                } else {
                    envoy.announce(key, value);
                }
            });
            if (!announcements.containsKey(key(members.own(), TOKEN))) {
                // Not before, so that a first start which is cut short enrols its token again.
                identity.join(state.name());
            }
        }
    }

    <T> T ask(Function<ClusterState, T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        cycle.post(state -> answer.complete(question.apply(state)));
        try {
            return answer.orTimeout(PATIENCE_S, TimeUnit.SECONDS).join();
        } catch (CompletionException e) {
            throw new NodeUnavailableException("this member is busy with a snapshot, or has stopped");
        }
    }

    private void fail(Throwable cause) {
        if (!closed) {
            options.onFailure.accept(cause);
        }
    }

    private void onAeronError(Throwable error) {
        if (AeronException.isFatal(error)) {
            fail(error);
        }
    }

    private <T extends AutoCloseable> T own(T part) {
        parts.push(part);
        return part;
    }
}
