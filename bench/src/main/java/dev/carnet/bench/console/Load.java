package dev.carnet.bench.console;

import dev.carnet.client.NodeListener;
import dev.carnet.client.Prices;
import dev.carnet.client.Session;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.orders.TimeInForce;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;

/** A firm that spreads orders over every instrument at a steady rate, and times their acceptance. */
final class Load implements NodeListener {
    /** The instrument that has a tenth of the orders. */
    static final int BUSIEST = 0;

    private static final int BATCH = 50;
    private static final int LEVELS = 8;
    private static final int RESTING_AN_INSTRUMENT = 8;

    /** More than the single lots that trade with an order while it rests. */
    private static final int RESTING_LOTS = 10_000;

    private static final long MIDDLE = Prices.toWire(BusyVenue.PRICE);
    private static final long TICK = Prices.toWire("0.01");

    private final SplittableRandom random = new SplittableRandom(1);
    private final int instruments;
    private final long intervalNs;
    private final long[] resting;
    private final Session session;
    private Histogram roundTripsNs = new Histogram(3);
    private long dueNs;
    private long orderId;
    private int oldest;
    private String rejection = "";

    /** What the firm met in one period. */
    record Spell(long p50Ns, long p99Ns, long ordersPerSecond) {}

    Load(BusyVenue venue, int ordersPerSecond) {
        instruments = venue.instruments;
        intervalNs = BATCH * 1_000_000_000L / ordersPerSecond;
        resting = new long[instruments * RESTING_AN_INSTRUMENT];
        session = venue.logon(this);
    }

    /** A batch that is late is still timed from when it was due. */
    Spell run(Duration period) {
        roundTripsNs = new Histogram(3);
        long firstId = orderId;
        long startNs = System.nanoTime();
        for (dueNs = startNs; System.nanoTime() - startNs < period.toNanos(); dueNs += intervalNs) {
            while (System.nanoTime() - dueNs < 0) {
                LockSupport.parkNanos(dueNs - System.nanoTime());
            }
            for (int i = 0; i < BATCH; i++) {
                send();
            }
            session.sync();
        }
        long sent = orderId - firstId;
        if (roundTripsNs.getTotalCount() != sent || !rejection.isEmpty()) {
            throw new IllegalStateException(
                    roundTripsNs.getTotalCount() + " of " + sent + " orders were accepted " + rejection);
        }
        return new Spell(
                roundTripsNs.getValueAtPercentile(50),
                roundTripsNs.getValueAtPercentile(99),
                Math.round(sent * 1e9 / (System.nanoTime() - startNs)));
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder event) {
        roundTripsNs.recordValue(System.nanoTime() - dueNs);
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder event) {
        rejection = "(one request met " + event.reason() + ")";
    }

    private void send() {
        int instrument = random.nextInt(10) == 0 ? BUSIEST : random.nextInt(instruments);
        Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
        long towards = side == Side.BUY ? TICK : -TICK;
        if (random.nextInt(10) == 0) {
            session.orders()
                    .order(session.firm(), ++orderId, instrument, side, 1, MIDDLE + LEVELS * towards)
                    .timeInForce(TimeInForce.FILL_AND_KILL)
                    .send();
            return;
        }
        long price = MIDDLE - (1 + random.nextInt(LEVELS)) * towards;
        session.orders()
                .order(session.firm(), ++orderId, instrument, side, RESTING_LOTS, price)
                .send();
        if (resting[oldest] != 0) {
            session.orders().cancel(session.firm(), resting[oldest]);
        }
        resting[oldest] = orderId;
        oldest = (oldest + 1) % resting.length;
    }
}
