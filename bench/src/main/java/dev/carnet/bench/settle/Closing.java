package dev.carnet.bench.settle;

import dev.carnet.bench.reprice.Period;
import dev.carnet.bench.reprice.Trader;
import dev.carnet.device.Capacity;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.node.EmbeddedNode;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.Words;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verbs;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One venue's day, over Aeron, up to its settlement, during which another client trades in a market that stays open. */
final class Closing {
    private static final String TRADERS_BOOK = "list EMFH26 prev-settle=120.00";
    private static final int COMMANDS_A_SECOND = 20_000;
    private static final Duration WARM_UP = Duration.ofMillis(500);
    private static final Duration QUIET = Duration.ofSeconds(1);
    private static final long NAP_NS = 1_000_000;

    private final Map<String, Price> prices = new HashMap<>();
    private final Period uncounted = new Period();
    private final int instruments;
    private final Venue venue;
    private @Nullable Trader trader;
    private @Nullable Event rejection;
    private long lastPriceNs;

    /** @param heapBytes what the JVM holds just before the settlement, after a full collection */
    record Result(
            int instruments,
            long trades,
            long tookNs,
            long heapBytes,
            SortedMap<String, Long> methods,
            Period settling,
            Period quiet) {}

    private record Price(String price, String method) {}

    private Closing(int instruments, EmbeddedNode node) {
        this.instruments = instruments;
        venue = new Venue(Rulebook.shipped(), new TradingDay(Board.TODAY, false), node::connect, this::hear);
    }

    static Result measure(int shares, int trades) {
        int books = shares * Board.BOOKS_A_SHARE + Board.FIRST_BOOK;
        Capacity capacity = new Capacity(books, 3, 4 * books, 4 * books);
        try (EmbeddedDriver driver = EmbeddedDriver.launch();
                EmbeddedNode node = EmbeddedNode.start(driver, new SimDevice(capacity))) {
            Closing closing = new Closing(books - Board.FIRST_BOOK, node);
            try (Venue venue = closing.venue) {
                closing.run(Trader.ADMISSION);
                closing.run(TRADERS_BOOK);
                Board.ADMISSIONS.forEach(closing::run);
                Board.listings(shares).forEach(closing::run);
                Board board = new Board(venue);
                board.trade(trades, closing::catchUp);
                return closing.settle(board, node);
            }
        }
    }

    private Result settle(Board board, EmbeddedNode node) {
        long trades = venue.tape().end();
        System.gc();
        long heapBytes =
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        Period settling = new Period();
        Period quiet = new Period();
        long startNs;
        try (Trader second = new Trader(node, COMMANDS_A_SECOND)) {
            trader = second;
            try {
                idle(WARM_UP);
                second.countIn(quiet);
                idle(QUIET);
                second.countIn(settling);
                startNs = System.nanoTime();
                venue.advanceTo(Board.CLOSE);
                catchUp();
            } finally {
                while (!second.stop()) {
                    venue.run(unused -> {});
                }
            }
        }
        return new Result(instruments, trades, lastPriceNs - startNs, heapBytes, check(board), settling, quiet);
    }

    /** Fails unless every book has a price, which is its last minute's average if it traded then. */
    private SortedMap<String, Long> check(Board board) {
        SortedMap<String, Long> methods = new TreeMap<>();
        for (int book = Board.FIRST_BOOK; book < venue.listings().nextId(); book++) {
            String symbol = venue.listings().get(book).symbol();
            Price found = prices.get(symbol);
            Optional<BigDecimal> average = board.closingAverage(book);
            if (found == null
                    || found.price.isEmpty()
                    || average.filter(due -> due.compareTo(new BigDecimal(found.price)) != 0)
                            .isPresent()) {
                throw new IllegalStateException(symbol + " settled at " + found + ", and its average is " + average);
            }
            methods.merge(found.method, 1L, Long::sum);
        }
        return methods;
    }

    /** Reads the trader's events and sleeps between, since a venue that spun would take a processor from it. */
    private void idle(Duration time) {
        for (long startNs = System.nanoTime(); System.nanoTime() - startNs < time.toNanos(); ) {
            catchUp();
            LockSupport.parkNanos(NAP_NS);
        }
    }

    private void run(String line) {
        venue.run(Verbs.parse(Words.split(line)));
        requireNoRejection();
    }

    private void catchUp() {
        venue.run(unused -> {});
        requireNoRejection();
    }

    private void requireNoRejection() {
        if (rejection != null) {
            throw new IllegalStateException("the venue said: " + rejection);
        }
    }

    /** A price is heard once the node has committed it. The close of the markets follows the last. */
    private void hear(Event event) {
        if (event.kind() == Event.Kind.SETTLEMENT) {
            prices.put(event.text("symbol"), new Price(event.text("price"), event.text("method")));
            lastPriceNs = System.nanoTime();
            if (trader != null && prices.size() == venue.listings().nextId()) {
                trader.countIn(uncounted);
            }
        } else if (event.kind() == Event.Kind.REJECTED) {
            rejection = event;
        }
    }
}
