package dev.carnet.server;

import dev.carnet.log.Stream;
import dev.carnet.node.Node;
import io.aeron.Aeron;
import io.aeron.Counter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.concurrent.EpochNanoClock;
import org.jspecify.annotations.Nullable;

/** Times a live node's order-entry requests, and publishes their quantiles as Aeron counters once a second. */
final class Stopwatch implements AutoCloseable {
    private static final int LATENCY_TYPE_ID = 2300;
    private static final int CYCLES_TYPE_ID = 2301;
    private static final int TOTAL_TYPE_ID = 2302;
    private static final int[] THOUSANDTHS = {500, 990, 999, 1000};
    private static final long SECOND_NS = TimeUnit.SECONDS.toNanos(1);
    private static final int LONGEST_BATCH = 2048;
    private static final int IDLE_CYCLES_A_READING = 64;

    private final long[] stampsNs = new long[LONGEST_BATCH];
    private final Recent latencies = new Recent();
    private final Recent cycles = new Recent();
    private final Node node;
    private final EpochNanoClock clock;
    private final Counter[] latencyQuantiles;
    private final Counter[] cycleQuantiles;
    private final Counter totalCycles;
    private int batch;
    private int idleCycles;
    private long sequence;
    private long cycle;
    private long secondEndsNs;

    Stopwatch(Node node, EpochNanoClock clock, Aeron aeron) {
        this.node = node;
        this.clock = clock;
        sequence = node.sequence();
        cycle = node.cycle();
        secondEndsNs = clock.nanoTime() + SECOND_NS;
        latencyQuantiles = quantiles(
                aeron,
                LATENCY_TYPE_ID,
                "carnet_node_latency_ns",
                "From a request's stamp in the journal to the end of its batch");
        cycleQuantiles = quantiles(
                aeron, CYCLES_TYPE_ID, "carnet_device_cycles", "From the device's taking a request to its last report");
        totalCycles =
                aeron.addCounter(TOTAL_TYPE_ID, "carnet_device_cycles_total The device's cycle at its latest report");
    }

    /** Follows each input. A ping takes no sequence number, and a request that the host refuses takes no cycle. */
    void applied(@Nullable Stream stream, long stampNs) {
        if (stream == Stream.ORDERS && node.sequence() != sequence) {
            if (node.cycle() != cycle && node.elapsed() > 0) {
                cycles.add(node.elapsed());
            }
            stampsNs[batch++] = stampNs;
            if (batch == LONGEST_BATCH) {
                endBatch();
            }
        }
        sequence = node.sequence();
        cycle = node.cycle();
    }

    /** One reading of the clock serves all the inputs since the last. */
    void endBatch() {
        if (batch == 0 && ++idleCycles % IDLE_CYCLES_A_READING != 0) {
            return;
        }
        long nowNs = clock.nanoTime();
        while (batch > 0) {
            latencies.add(nowNs - stampsNs[--batch]);
        }
        if (nowNs >= secondEndsNs) {
            secondEndsNs = nowNs + SECOND_NS;
            publish(latencies, latencyQuantiles);
            publish(cycles, cycleQuantiles);
            totalCycles.setRelease(cycle);
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(latencyQuantiles);
        CloseHelper.closeAll(cycleQuantiles);
        totalCycles.close();
    }

    private static void publish(Recent values, Counter[] quantiles) {
        for (int i = 0; i < THOUSANDTHS.length; i++) {
            quantiles[i].setRelease(values.quantile(THOUSANDTHS[i]));
        }
        values.nextSecond();
    }

    private static Counter[] quantiles(Aeron aeron, int typeId, String name, String help) {
        return Arrays.stream(THOUSANDTHS)
                .mapToObj(each -> BigDecimal.valueOf(each, 3).stripTrailingZeros())
                .map(quantile -> aeron.addCounter(
                        typeId,
                        name + "{quantile=\"" + quantile + "\"} " + help + ", over the last " + Recent.SECONDS + " s"))
                .toArray(Counter[]::new);
    }
}
