package dev.carnet.demo;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.carnet.client.Listing;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.operators.Desk;
import dev.carnet.operators.Operator;
import dev.carnet.threads.Threads;
import dev.carnet.venue.Event;
import io.aeron.Aeron;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** The simulated firms, all on one thread. They trade through sessions, and ask the desk for states and bands. */
final class Floor implements AutoCloseable {
    private static final List<String> MAKERS = List.of("MAPLE", "CEDAR", "BIRCH");
    private static final List<String> TAKERS = List.of("ASPEN", "LARCH");
    private static final long SEED = 1874;
    private static final long TURN_NS = MILLISECONDS.toNanos(20);
    private static final int TURNS_A_LOOK = 25;
    private static final int TAKES_A_FAT_FINGER = 80;
    private static final long STOP_MS = 5_000;

    private final Random random = new Random(SEED);
    private final FairValues fair = new FairValues(random);
    private final Map<String, Trader> traders = new LinkedHashMap<>();
    private final Map<String, Traded> bySymbol = new LinkedHashMap<>();
    private final List<Traded> open = new ArrayList<>();
    private final Thread thread = Threads.daemon("carnet-demo", this::trade);
    private final Script script;
    private final Desk desk;
    private final Consumer<String> log;
    private volatile boolean closed;

    private record Traded(Listing listing, Pit pit) {}

    Floor(Desk desk, Consumer<String> log) throws IOException {
        this.desk = desk;
        this.log = log;
        script = new Script();
    }

    /** Lists the market, logs the firms on, and starts the trading. */
    void open(Aeron aeron, Consumer<Throwable> onFailure) {
        for (List<String> firms : List.of(MAKERS, TAKERS)) {
            for (String name : firms) {
                String secret = ask("firm " + name, Event.Kind.FIRM).get(0).text("secret");
                traders.put(name, new Trader(aeron, name, secret));
            }
        }
        script.due(0).forEach(this::operate);
        for (Listing listing : able(MAKERS).get(0).listings()) {
            bySymbol.put(listing.symbol(), new Traded(listing, new Pit(listing, random)));
        }
        thread.setUncaughtExceptionHandler((unused, cause) -> onFailure.accept(cause));
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
        Threads.join(thread, STOP_MS);
        traders.values().forEach(Trader::close);
    }

    private void trade() {
        long startNs = System.nanoTime();
        for (long turn = 0; !closed; turn++) {
            traders.values().forEach(Trader::poll);
            if (turn % TURNS_A_LOOK == 0) {
                look(NANOSECONDS.toSeconds(System.nanoTime() - startNs));
            }
            // Makers and takers have turns of their own, so that a cancel does not race a fill.
            if (turn % 2 == 0) {
                make();
            } else {
                take();
            }
            LockSupport.parkNanos(TURN_NS);
        }
    }

    private void look(long seconds) {
        try {
            script.due(seconds).forEach(this::operate);
            for (Event firm : ask("firms", Event.Kind.FIRM)) {
                Trader trader = traders.get(firm.text("firm"));
                if (trader != null) {
                    trader.enable(firm.text("enabled").equals("yes"));
                }
            }
            open.clear();
            ask("instruments", Event.Kind.INSTRUMENT).forEach(this::see);
        } catch (NodeUnavailableException busyOrAway) {
            open.clear();
        }
    }

    private void see(Event shown) {
        Traded traded = bySymbol.get(shown.text("symbol"));
        if (traded != null) {
            traded.pit.see(shown);
            if (traded.pit.isOpen()) {
                fair.see(traded.listing, shown);
                open.add(traded);
            }
        }
    }

    private void make() {
        fair.move();
        List<Trader> makers = able(MAKERS);
        open.forEach(traded -> traded.pit.quote(fair.of(traded.listing), makers));
    }

    private void take() {
        List<Trader> takers = able(TAKERS);
        if (open.isEmpty()) {
            return;
        }
        Traded traded = pick();
        if (takers.isEmpty() || random.nextInt(4) == 0) {
            traded.pit.pullOne(fair.of(traded.listing));
            return;
        }
        Trader taker = takers.get(random.nextInt(takers.size()));
        if (random.nextInt(TAKES_A_FAT_FINGER) == 0) {
            traded.pit.fatFinger(taker);
        } else {
            traded.pit.take(fair.of(traded.listing), taker);
        }
    }

    /** What was listed first trades most. */
    private Traded pick() {
        return open.get((int) (Math.pow(random.nextDouble(), 2) * open.size()));
    }

    private List<Trader> able(List<String> names) {
        return traders.entrySet().stream()
                .filter(firm -> names.contains(firm.getKey()) && firm.getValue().canTrade())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** A real operator may have got there first, so a refusal stops nothing. */
    private void operate(String command) {
        ask(command, Event.Kind.REJECTED).forEach(refusal -> log.accept(command + ": " + refusal));
    }

    private List<Event> ask(String command, Event.Kind kind) {
        return desk.run(Operator.ADMIN, command).stream()
                .filter(event -> event.kind() == kind)
                .toList();
    }
}
