package dev.carnet.bench.latency;

import static dev.carnet.bench.report.Figures.round;

import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;

/** A whole run's measurements, each held against the echo at its rate. */
record Results(List<Measurement> all) {
    private static final List<String> RATIOS = List.of("p50", "p99");
    private static final List<String> TITLES = List.of(
            "path",
            "rate",
            "p50",
            "p90",
            "p99",
            "p99.9",
            "p99.99",
            "max",
            "first",
            "p50/echo",
            "p99/echo",
            "cycles",
            "GCs");

    Results {
        for (Measurement echo : all) {
            for (Measurement other : all) {
                if (echo.path().equals("echo") && echo.get("rate") == other.get("rate")) {
                    RATIOS.forEach(name -> other.figures()
                            .put(
                                    name + "-ratio",
                                    round((double) other.get(name + "-ns") / Math.max(1, echo.get(name + "-ns")), 2)));
                }
            }
        }
    }

    /** So that a wrong folder is refused before the run, and not after. */
    static void prepare(Path dir) {
        try {
            Files.createDirectories(dir);
        } catch (IOException e) {
            throw new BadInputException(TextFile.cause(e)).at(dir.toString());
        }
    }

    String json() {
        return all.stream().map(each -> each.figures() + "\n").collect(Collectors.joining());
    }

    /** The titles, and then a row for each measurement. */
    List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>(List.of(TITLES));
        for (Measurement each : all) {
            List<String> row =
                    new ArrayList<>(List.of(each.path(), each.get("rate") + (each.isSaturated() ? "*" : "")));
            Measurement.PERCENTILES.forEach(percentile -> row.add(micros(each, percentile.field())));
            row.add(micros(each, "first-ns"));
            RATIOS.forEach(name -> row.add(each.figures().path(name + "-ratio").asText()));
            row.add(each.figures().has("p50-cycles") ? each.get("p50-cycles") + "/" + each.get("max-cycles") : "");
            row.add(each.figures().path("collections").asText());
            rows.add(row);
        }
        return rows;
    }

    String legend() {
        return "Times are the host's, in microseconds, from when a request was due to its first report. Cycles are the"
                + " device's own,\nmedian/most; without a card they are simulated."
                + (all.stream().anyMatch(Measurement::isSaturated) ? " * The path could not keep up." : "");
    }

    String text() {
        List<List<String>> rows = table();
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            String line = IntStream.range(0, row.size())
                    .mapToObj(column -> {
                        int width = rows.stream()
                                .mapToInt(any -> any.get(column).length())
                                .max()
                                .orElse(1);
                        return String.format(column == 0 ? "%-" + width + "s" : "%" + width + "s", row.get(column));
                    })
                    .collect(Collectors.joining("  "));
            text.append(line.stripTrailing()).append('\n');
        }
        return text + "\n" + legend();
    }

    void write(Path dir) throws IOException {
        Files.writeString(dir.resolve("results.json"), json());
        Files.writeString(dir.resolve("report.html"), HtmlReport.of(this));
        for (Measurement each : all) {
            Path file = dir.resolve(each.path() + "-" + each.get("rate") + ".hlog");
            try (PrintStream stream = new PrintStream(Files.newOutputStream(file), false, StandardCharsets.UTF_8)) {
                HistogramLogWriter log = new HistogramLogWriter(stream);
                long startMs = each.rounds().get(0).getStartTimeStamp();
                log.outputLogFormatVersion();
                log.outputStartTime(startMs);
                log.setBaseTime(startMs);
                log.outputLegend();
                for (Histogram round : each.rounds()) {
                    log.outputIntervalHistogram(round);
                }
            }
        }
    }

    private static String micros(Measurement measurement, String field) {
        double micros = measurement.get(field) / 1e3;
        return measurement.figures().has(field)
                ? round(micros, micros < 10 ? 2 : micros < 100 ? 1 : 0).toPlainString()
                : "";
    }
}
