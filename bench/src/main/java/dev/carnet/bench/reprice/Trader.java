package dev.carnet.bench.reprice;

import dev.carnet.client.NodeClient;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Prices;
import dev.carnet.node.EmbeddedNode;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.market.TradedDecoder;
import dev.carnet.sbe.orders.TimeInForce;
import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** A second client, on its own thread. It trades a future at a steady rate, one batch at a time. */
public final class Trader implements AutoCloseable {
    /** What the venue must run before anything else, so that these are its first firm and instrument. */
    public static final String ADMISSION = "enable TRADER";

    static final String LISTING = "list CGBM26 prev-settle=120.00";
    static final int BATCH = 16;

    private static final long MOST_BEHIND_NS = 1_000_000;
    private static final int FIRM = 0;
    private static final int INSTRUMENT = 0;
    private static final int COMMANDS_A_TRADE = 4;
    private static final long OFFER = Prices.toWire(new BigDecimal("120.00"));
    private static final long BID = Prices.toWire(new BigDecimal("119.99"));

    private final long intervalNs;
    private final CompletableFuture<Void> running;
    private volatile Period period = new Period();
    private volatile boolean stopping;

    /** Above those that the venue gives its own orders. */
    private long orderId = 1L << 32;

    private long trades;

    public Trader(EmbeddedNode node, int commandsPerSecond) {
        intervalNs = BATCH * 1_000_000_000L / commandsPerSecond;
        NodeClient client = node.connect(new NodeListener() {
            @Override
            public void onTraded(TradedDecoder trade) {
                trades++;
            }
        });
        running = CompletableFuture.runAsync(() -> trade(client), work -> new Thread(work, "trader").start());
    }

    /** A batch counts in the period in which it is sent. */
    public void countIn(Period next) {
        period = next;
    }

    /** Lets the trader finish its batch. The venue must go on reading events until this says that it has. */
    public boolean stop() {
        stopping = true;
        return running.isDone();
    }

    /** Fails if the trader did. */
    @Override
    public void close() {
        stopping = true;
        running.join();
    }

    private void trade(NodeClient client) {
        try (client) {
            for (long dueNs = System.nanoTime(); !stopping; dueNs = await(dueNs + intervalNs)) {
                Period current = period;
                trades = 0;
                long startNs = System.nanoTime();
                for (int sent = 0; sent < BATCH; sent += COMMANDS_A_TRADE) {
                    makeOneTrade(client.orders());
                }
                client.sync();
                current.waitsNs.recordValue(System.nanoTime() - startNs);
                if (trades != BATCH / COMMANDS_A_TRADE) {
                    throw new IllegalStateException("a batch of the trader's made " + trades + " trades");
                }
            }
        }
    }

    /** Waits for a batch's turn, and gives it. Turns long missed are lost, so that a stall shows in the rate. */
    private static long await(long dueNs) {
        long nowNs = System.nanoTime();
        while (nowNs - dueNs < 0) {
            LockSupport.parkNanos(dueNs - nowNs);
            nowNs = System.nanoTime();
        }
        return nowNs - dueNs > MOST_BEHIND_NS ? nowNs - MOST_BEHIND_NS : dueNs;
    }

    private void makeOneTrade(OrderWriter orders) {
        orders.order(FIRM, ++orderId, INSTRUMENT, Side.SELL, 1, OFFER).send();
        orders.order(FIRM, ++orderId, INSTRUMENT, Side.BUY, 1, BID).send();
        orders.cancel(FIRM, orderId);
        orders.order(FIRM, ++orderId, INSTRUMENT, Side.BUY, 1, OFFER)
                .timeInForce(TimeInForce.FILL_AND_KILL)
                .send();
    }
}
