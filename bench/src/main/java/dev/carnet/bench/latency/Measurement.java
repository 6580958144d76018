package dev.carnet.bench.latency;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.HdrHistogram.Histogram;

/**
 * One path at one rate.
 *
 * @param figures what {@code --json} prints
 * @param rounds the round trips of each tenth of the run, in nanoseconds
 */
record Measurement(ObjectNode figures, List<Histogram> rounds) {
    static final List<Percentile> PERCENTILES = List.of(
            new Percentile("p50", 50),
            new Percentile("p90", 90),
            new Percentile("p99", 99),
            new Percentile("p999", 99.9),
            new Percentile("p9999", 99.99),
            new Percentile("max", 100));

    private static final int VERSION = 1;

    record Percentile(String name, double share) {
        String field() {
            return name + "-ns";
        }
    }

    static Measurement of(String path, int rate, long tookNs, List<Histogram> rounds, Histogram cycles) {
        Measurement made = new Measurement(JsonNodeFactory.instance.objectNode(), rounds);
        Histogram all = made.all();
        long achieved = Math.round(all.getTotalCount() * 1e9 / Math.max(1, tookNs));
        ObjectNode json = made.figures.put("version", VERSION).put("path", path);
        PERCENTILES.forEach(each -> json.put(each.field(), all.getValueAtPercentile(each.share())));
        json.put("rate", rate).put("achieved", achieved).put("orders", all.getTotalCount());
        json.put("saturated", achieved < 0.95 * rate);
        if (cycles.getTotalCount() > 0) {
            json.put("p50-cycles", cycles.getValueAtPercentile(50))
                    .put("p99-cycles", cycles.getValueAtPercentile(99))
                    .put("max-cycles", cycles.getMaxValue());
        }
        for (Percentile each : List.of(PERCENTILES.get(0), PERCENTILES.get(2))) {
            ArrayNode values = json.putArray("rounds-" + each.field());
            rounds.forEach(round -> values.add(round.getValueAtPercentile(each.share())));
        }
        return made;
    }

    Histogram all() {
        Histogram all = Pacer.histogram();
        rounds.forEach(all::add);
        return all;
    }

    String path() {
        return figures.path("path").asText();
    }

    long get(String field) {
        return figures.path(field).asLong();
    }

    boolean isSaturated() {
        return figures.path("saturated").asBoolean();
    }
}
