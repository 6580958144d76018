package dev.carnet.bench.settle;

import static dev.carnet.bench.report.Figures.millis;
import static dev.carnet.bench.report.Figures.round;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.carnet.bench.reprice.Period;
import java.math.BigDecimal;
import java.util.Locale;
import org.HdrHistogram.Histogram;

/**
 * The days that were settled, and what the trader met on the largest.
 *
 * @param first as the small one, in a JVM that had settled nothing yet
 */
record Days(Closing.Result first, Closing.Result small, Closing.Result large) {
    private static final String DAY = "%-14s %11s %12s %14s%n";
    private static final String WAITS = "%-16s %8s %16s %13s %17s%n";

    String text() {
        return String.format(
                        Locale.ROOT, "%,d instruments, in a heap of %,d MiB%n%n", large.instruments(), heapMegabytes())
                + String.format(DAY, "day", "trades", "settled, ms", "heap used, MiB")
                + row("first", first)
                + row("small", small)
                + row("large", large)
                + String.format("large over small: %s%nmethods: %s%n%n", ratio(), large.methods())
                + String.format(
                        WAITS, "second client", "batches", "median wait, ms", "p99 wait, ms", "longest wait, ms")
                + row("while settling", large.settling())
                + row("while quiet", large.quiet());
    }

    String json() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("instruments", large.instruments())
                .put("heap-limit-mib", heapMegabytes())
                .put("ratio", ratio());
        put(json.putObject("first"), first);
        put(json.putObject("small"), small);
        put(json.putObject("large"), large);
        large.methods().forEach(json.putObject("methods")::put);
        put(json.putObject("settling"), large.settling().waitsNs);
        put(json.putObject("quiet"), large.quiet().waitsNs);
        return json.toString();
    }

    private BigDecimal ratio() {
        return round((double) large.tookNs() / small.tookNs(), 2);
    }

    private static long heapMegabytes() {
        return Runtime.getRuntime().maxMemory() >> 20;
    }

    private static String row(String name, Closing.Result day) {
        return String.format(
                DAY,
                name,
                String.format(Locale.ROOT, "%,d", day.trades()),
                millis(day.tookNs()),
                day.heapBytes() >> 20);
    }

    private static String row(String name, Period period) {
        Histogram waits = period.waitsNs;
        return String.format(
                WAITS,
                name,
                waits.getTotalCount(),
                millis(waits.getValueAtPercentile(50)),
                millis(waits.getValueAtPercentile(99)),
                millis(waits.getMaxValue()));
    }

    private static void put(ObjectNode json, Closing.Result day) {
        json.put("trades", day.trades()).put("settle-ms", millis(day.tookNs())).put("heap-mib", day.heapBytes() >> 20);
    }

    private static void put(ObjectNode json, Histogram waits) {
        json.put("batches", waits.getTotalCount())
                .put("p50-wait-ms", millis(waits.getValueAtPercentile(50)))
                .put("p99-wait-ms", millis(waits.getValueAtPercentile(99)))
                .put("longest-wait-ms", millis(waits.getMaxValue()));
    }
}
