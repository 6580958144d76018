package dev.carnet.bench.latency;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;

/** One page with a run's table and plots, which needs no script and no other file. */
final class HtmlReport {
    private static final int NINES = 4;
    private static final int POINTS_A_NINE = 20;
    private static final String HEAD = """
            <!doctype html>
            <html lang="en"><meta charset="utf-8"><title>Carnet: latency</title>
            <style>
            body { max-width: 900px; margin: 24px auto; padding: 0 16px; color: #1a2330; font: 14px/1.4 system-ui, sans-serif; }
            h2 { margin-top: 28px; font-size: 16px; }
            table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { padding: 3px 6px; border-bottom: 1px solid #d9dee6; text-align: right; }
            :is(th, td):first-child { text-align: left; }
            svg :is(polyline, path) { fill: none; stroke-width: 2; }
            svg .grid { stroke: #d9dee6; stroke-width: 1; }
            svg text { fill: #586576; font-size: 12px; }
            </style>
            <h1>Carnet: latency</h1>
            """;

    private HtmlReport() {}

    static String of(Results results) {
        Map<String, List<Measurement>> byPath =
                results.all().stream().collect(groupingBy(Measurement::path, LinkedHashMap::new, toList()));
        StringBuilder page = new StringBuilder(HEAD)
                .append("<p>Java ")
                .append(Runtime.version())
                .append(", ")
                .append(Runtime.getRuntime().availableProcessors())
                .append(" processors. ")
                .append(results.legend())
                .append("</p>\n")
                .append(table(results.table()))
                .append(Plot.of(
                        "Round trip by percentile, at " + results.all().get(0).get("rate") + " requests a second",
                        byPath.values().stream()
                                .map(rates -> tail(rates.get(0)))
                                .toList(),
                        HtmlReport::percentile));
        if (results.all().size() > byPath.size()) {
            page.append(sweep("Median", "p50-ns", byPath)).append(sweep("99th percentile", "p99-ns", byPath));
        }
        return page + "\n</html>\n";
    }

    private static String table(List<List<String>> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.get(row).stream()
                        .map(cell -> (row == 0 ? "<th>" : "<td>") + cell)
                        .collect(joining("", "<tr>", "\n")))
                .collect(joining("", "<table>", "</table>\n"));
    }

    /** Across is one over the share of requests that were slower, which spreads the nines evenly. */
    private static Plot.Line tail(Measurement measurement) {
        Histogram all = measurement.all();
        return new Plot.Line(
                measurement.path(),
                IntStream.rangeClosed(0, NINES * POINTS_A_NINE)
                        .mapToDouble(step -> Math.pow(10, (double) step / POINTS_A_NINE))
                        .mapToObj(rarity -> point(rarity, all.getValueAtPercentile(100 - 100 / rarity)))
                        .toList());
    }

    private static String sweep(String name, String field, Map<String, List<Measurement>> byPath) {
        List<Plot.Line> lines = byPath.entrySet().stream()
                .map(path -> new Plot.Line(
                        path.getKey(),
                        path.getValue().stream()
                                .map(each -> point(each.figures().path("rate").asDouble(), each.get(field)))
                                .toList()))
                .toList();
        return Plot.of(name + " by requests a second", lines, Plot::power);
    }

    private static Plot.Point point(double x, long ns) {
        return new Plot.Point(x, Math.max(1, ns) / 1e3);
    }

    private static String percentile(int nines) {
        return BigDecimal.valueOf(100)
                        .subtract(BigDecimal.ONE.scaleByPowerOfTen(2 - nines))
                        .toPlainString() + "%";
    }
}
