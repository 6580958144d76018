package dev.carnet.venue;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.operators.Desk;
import dev.carnet.operators.ForbiddenException;
import dev.carnet.operators.Operator;
import dev.carnet.operators.Role;
import dev.carnet.operators.Tokens;
import dev.carnet.rules.Rulebook;
import dev.carnet.text.BadInputException;
import dev.carnet.threads.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The desk of a live node: it queues commands for a thread of its own. After any fault it ends its {@link Tenure}, and
 * begins another as it does at a start.
 */
public final class LiveVenue implements Desk, AutoCloseable {
    static final int MAX_WAITING = 1024;

    private static final Pattern TIMED = Pattern.compile("\\s*\\d");
    private static final long RETRY_MS = 500;
    private static final long STOP_MS = 5_000;
    private static final long LONGEST_NAP_MS = 10;

    private final BlockingQueue<Job> jobs = new ArrayBlockingQueue<>(MAX_WAITING);
    private final List<Consumer<Event>> subscribers = new CopyOnWriteArrayList<>();
    private final Thread thread = Threads.daemon("carnet-control", this::work);
    private final Rulebook firstRules;
    private final Host host;
    private final Consumer<String> log;
    private volatile Store store = new Store();
    private volatile boolean healthy;
    private volatile boolean closed;
    private @Nullable Tenure tenure;

    private record Job(
            Operator operator, Request request, Optional<UUID> name, CompletableFuture<List<Event>> result) {}

    private LiveVenue(Rulebook firstRules, Host host, Consumer<String> log) {
        this.firstRules = firstRules;
        this.host = host;
        this.log = log;
    }

    /**
     * Returns once all that fell due while no control plane ran has been done.
     *
     * @param firstRules those of a new venue; any other has its own
     * @param log hears, a line at a time, when the node is lost and found
     * @throws NodeUnavailableException if the node is away
     */
    public static LiveVenue start(Rulebook firstRules, Host host, Consumer<String> log) {
        LiveVenue live = new LiveVenue(firstRules, host, log);
        live.connect();
        return live.begin();
    }

    /** Returns at once. The venue takes commands whenever {@link Host#isOurs}. */
    public static LiveVenue standBy(Rulebook firstRules, Host host, Consumer<String> log) {
        return new LiveVenue(firstRules, host, log).begin();
    }

    @Override
    public Optional<Operator> identify(String token) {
        return Tokens.identify(token, store);
    }

    @Override
    public List<Event> run(Operator operator, String command) {
        return run(operator, permitted(operator, command));
    }

    @Override
    public List<Event> run(Operator operator, String command, String key) {
        Request request = permitted(operator, command);
        return run(operator, request, name(operator, key, request));
    }

    /** What a command that has a key is known by. One that only reads needs no name. */
    public static Optional<UUID> name(Operator operator, String key, Request request) {
        return Optional.of(Marks.name(operator, key, request)).filter(name -> request.role() != Role.VIEWER);
    }

    /** The answer to a command of this name, if it has been run already. */
    public Optional<Event> repeat(UUID name) {
        List<Event> found = new ArrayList<>();
        run(Operator.ADMIN, Request.of(venue -> venue.marks().repeat(name).ifPresent(found::add)));
        return found.stream().findFirst();
    }

    /** Reads a command, and throws unless the operator may give it. */
    public static Request permitted(Operator operator, String command) {
        if (TIMED.matcher(command).lookingAt()) {
            throw new BadInputException("a live venue runs a command now, so its line starts with a verb and no time");
        }
        Request request = Verbs.parse(command);
        if (!operator.role().includes(request.role())) {
            throw new ForbiddenException(request.role());
        }
        return request;
    }

    /** Runs a request on the venue's thread. The caller has checked the operator's role. */
    public List<Event> run(Operator operator, Request request) {
        return run(operator, request, Optional.empty());
    }

    /** The same, unless it has a {@link #name} and has been run already. */
    public List<Event> run(Operator operator, Request request, Optional<UUID> name) {
        Job job = new Job(operator, request, name, new CompletableFuture<>());
        if (!jobs.offer(job)) {
            throw new NodeUnavailableException(MAX_WAITING + " commands are waiting already; this one was not run");
        }
        if (!healthy) {
            refuseWaiting();
        }
        try {
            return job.result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Any thread may read what is committed. While the node is away, it is as it was. */
    public Store store() {
        return store;
    }

    @Override
    public Runnable subscribe(Consumer<Event> listener) {
        subscribers.add(listener);
        return () -> subscribers.remove(listener);
    }

    @Override
    public boolean healthy() {
        return healthy;
    }

    /** Lets the command that is running finish, and refuses those that wait. */
    @Override
    public void close() {
        closed = true;
        Threads.join(thread, STOP_MS);
    }

    private LiveVenue begin() {
        thread.start();
        return this;
    }

    private void work() {
        String lastFault = "";
        try {
            while (!closed) {
                if (tenure == null && !host.isOurs()) {
                    Thread.sleep(LONGEST_NAP_MS);
                    continue;
                }
                try {
                    Tenure current = tenure == null ? connect() : tenure;
                    if (!lastFault.isEmpty()) {
                        log.accept("the control plane has the node again");
                        lastFault = "";
                    }
                    serve(current);
                } catch (RuntimeException fault) {
                    disconnect();
                    String cause = fault instanceof NodeUnavailableException ? "" + fault.getMessage() : "" + fault;
                    if (!closed && host.isOurs() && !cause.equals(lastFault)) {
                        log.accept("the control plane has lost the node, and will keep trying: " + cause);
                        lastFault = cause;
                    }
                    for (long ms = 0; ms < RETRY_MS && !closed && host.isOurs(); ms += LONGEST_NAP_MS) {
                        Thread.sleep(LONGEST_NAP_MS);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            disconnect();
        }
    }

    private Tenure connect() {
        Tenure begun = new Tenure(firstRules, host, subscribers);
        tenure = begun;
        store = begun.store();
        try {
            host.caughtUp();
        } catch (RuntimeException e) {
            release();
            throw e;
        }
        healthy = true;
        return begun;
    }

    private void disconnect() {
        healthy = false;
        refuseWaiting();
        release();
    }

    private void release() {
        if (tenure != null) {
            Tenure ended = tenure;
            tenure = null;
            ended.close();
        }
    }

    private void refuseWaiting() {
        for (Job job = jobs.poll(); job != null; job = jobs.poll()) {
            job.result.completeExceptionally(new NodeUnavailableException("the node is away; the command was not run"));
        }
    }

    private void serve(Tenure current) throws InterruptedException {
        long napMs = 0;
        while (!closed && current.isSound()) {
            napMs = current.tend() ? 0 : Math.min(napMs + 1, LONGEST_NAP_MS);
            Job job = jobs.poll(napMs, MILLISECONDS);
            if (job != null) {
                execute(current, job);
            }
        }
        if (!closed) {
            release();
        }
    }

    private static void execute(Tenure current, Job job) {
        try {
            job.result.complete(current.run(job.operator, job.request, job.name));
        } catch (BadInputException e) {
            job.result.completeExceptionally(e);
        } catch (NodeUnavailableException e) {
            job.result.completeExceptionally(new NodeUnavailableException(
                    "the node was lost, and may or may not have taken the command: " + e.getMessage(), e));
            throw e;
        } catch (RuntimeException | Error e) {
            job.result.completeExceptionally(e);
            throw e;
        }
    }
}
