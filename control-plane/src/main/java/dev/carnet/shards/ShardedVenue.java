package dev.carnet.shards;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.operators.Desk;
import dev.carnet.operators.Operator;
import dev.carnet.operators.Role;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.text.Words;
import dev.carnet.threads.Threads;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Host;
import dev.carnet.venue.LiveVenue;
import dev.carnet.venue.Request;
import dev.carnet.venue.Venue;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;

/** One desk over several nodes, each with its own {@link LiveVenue}. {@link Routes} says where each command goes. */
public final class ShardedVenue implements Desk, AutoCloseable {
    private static final long RETRY_MS = 500;
    private static final long STOP_S = 15;

    private final List<Consumer<Event>> subscribers = new CopyOnWriteArrayList<>();
    private final ExecutorService threads =
            Executors.newCachedThreadPool(work -> Threads.daemon("carnet-shards", work));
    private final Shards shards;
    private final Routes routes;
    private final Charter charter;
    private final Function<ShardFile.Row, Host> hosts;
    private final Consumer<String> log;

    private volatile boolean closed;

    private ShardedVenue(ShardFile file, Function<ShardFile.Row, Host> hosts, Consumer<String> log) {
        this.hosts = hosts;
        this.log = log;
        shards = new Shards(file, file.rows().stream().map(Shard::new).toList(), threads);
        routes = new Routes(shards);
        charter = new Charter(file);
    }

    /**
     * Needs home. It needs every other shard too if the file is new or its products have changed, and otherwise takes up
     * one that is away when it comes.
     *
     * @param firstRules those of a new venue; a new shard takes home's
     * @throws BadInputException if the file does not fit the nodes
     * @throws NodeUnavailableException if a node that it needs is away
     */
    public static ShardedVenue start(
            ShardFile file, Rulebook firstRules, Function<ShardFile.Row, Host> hosts, Consumer<String> log) {
        ShardedVenue venue = new ShardedVenue(file, hosts, log);
        try {
            venue.open(firstRules);
            return venue;
        } catch (RuntimeException e) {
            venue.close();
            throw e;
        }
    }

    @Override
    public Optional<Operator> identify(String token) {
        return shards.home().live().identify(token);
    }

    @Override
    public List<Event> run(Operator operator, String command) {
        return run(Call.parse(operator, command), Optional.empty());
    }

    @Override
    public List<Event> run(Operator operator, String command, String key) {
        return run(Call.parse(operator, command), Optional.of(key));
    }

    private List<Event> run(Call call, Optional<String> key) {
        if (call.verb().equals("shards")) {
            return describe(call);
        }
        Request request =
                LiveVenue.permitted(call.operator(), (Merges.hasCursor(call) ? call.with("before", 0) : call).text());
        Optional<UUID> receipt = key.flatMap(each -> LiveVenue.name(call.operator(), each, request));
        try {
            return routes.run(call.once(receipt));
        } catch (Refusal refusal) {
            Event rejected = shards.event(venue -> venue.rejection(refusal), shards.home());
            if (request.role() != Role.VIEWER) {
                subscribers.forEach(subscriber -> subscriber.accept(rejected));
            }
            return List.of(rejected);
        }
    }

    @Override
    public Runnable subscribe(Consumer<Event> listener) {
        subscribers.add(listener);
        return () -> subscribers.remove(listener);
    }

    /** Whether any shard takes commands. */
    @Override
    public boolean healthy() {
        return shards.all().stream().anyMatch(Shard::isUp);
    }

    @Override
    public void close() {
        closed = true;
        threads.shutdown();
        try {
            threads.awaitTermination(STOP_S, SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        shards.all().forEach(Shard::close);
    }

    private void open(Rulebook firstRules) {
        Shard home = shards.home();
        connect(home, firstRules);
        Rulebook rules = home.ask(Venue::rules);
        boolean unchanged = charter.isRecorded(home);
        if (!unchanged) {
            charter.checkProducts(rules);
        }
        for (Shard shard : shards.all().subList(1, shards.all().size())) {
            try {
                connect(shard, rules);
            } catch (NodeUnavailableException e) {
                if (!unchanged) {
                    throw new NodeUnavailableException(
                            e.getMessage() + "; every shard must be there when the file is new or has changed", e);
                }
                log.accept(e.getMessage() + "; the control plane will keep trying");
                threads.execute(() -> awaitNode(shard, rules));
            }
        }
        if (!unchanged) {
            // Home is last, so that what it has recorded, all have.
            for (int index = shards.all().size() - 1; index >= 0; index--) {
                charter.record(shards.all().get(index));
            }
        }
    }

    /** No command reaches the node before it is known to be the right one. */
    private void connect(Shard shard, Rulebook rules) {
        String prefix = "shard " + shard.name() + ": ";
        LiveVenue live;
        try {
            live = LiveVenue.start(rules, hosts.apply(shard.row()), line -> log.accept(prefix + line));
        } catch (NodeUnavailableException e) {
            throw new NodeUnavailableException(prefix + e.getMessage(), e);
        }
        try {
            Shard candidate = new Shard(shard.row());
            candidate.attach(live);
            charter.check(candidate, shards.home());
        } catch (RuntimeException e) {
            live.close();
            throw e;
        }
        live.subscribe(event -> {
            if (!subscribers.isEmpty()) {
                Event marked = shard.marked(event);
                subscribers.forEach(subscriber -> subscriber.accept(marked));
            }
        });
        shard.attach(live);
    }

    private void awaitNode(Shard shard, Rulebook rules) {
        String lastCause = "";
        while (!closed) {
            try {
                connect(shard, rules);
                log.accept("shard " + shard.name() + ": the control plane has the node");
                return;
            } catch (RuntimeException e) {
                String cause = String.valueOf(e.getMessage());
                if (!cause.equals(lastCause)) {
                    log.accept(cause);
                }
                lastCause = cause;
                LockSupport.parkNanos(MILLISECONDS.toNanos(RETRY_MS));
            }
        }
    }

    /** {@code shards} */
    private List<Event> describe(Call call) {
        Words words = Words.split(call.line());
        words.operand("verb", Function.identity());
        words.finish();
        return call.shard().map(name -> List.of(shards.named(name))).orElse(shards.all()).stream()
                .map(shard -> shards.event(venue -> venue.event(Event.Kind.SHARD), shard)
                        .with("status", shard.isUp() ? "UP" : "AWAY")
                        .with("home", Fields.yesOrNo(shard.equals(shards.home())))
                        .with("channel", shard.row().channel())
                        .with("products", String.join(",", shard.row().products())))
                .toList();
    }
}
