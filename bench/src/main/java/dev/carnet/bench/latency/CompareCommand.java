package dev.carnet.bench.latency;

import static dev.carnet.bench.report.Figures.round;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet bench compare}. */
@Command(
        name = "compare",
        description = "Hold two results of latency or peers against each other; exit 1 on a regression.",
        exitCodeList = {"0:No regression.", "1:A regression."})
public final class CompareCommand implements Callable<Integer> {
    private static final List<String> FIGURES = List.of("p50-ns", "p99-ns", "carnet-ns");
    private static final String ROW = "%-34s %12s %12s %8s %8s  %s%n";
    /** Noise excuses no more than this, however wild the rounds were. */
    private static final double MOST_NOISE = 0.5;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BEFORE", description = "What --json printed, or a folder of --out.")
    private Path before;

    @Parameters(index = "1", paramLabel = "AFTER", description = "The same, from the later run.")
    private Path after;

    @Option(
            names = "--tolerance",
            paramLabel = "PERCENT",
            defaultValue = "10",
            description = "What may be lost on top of the noise between a run's rounds; 10 by default.")
    private double tolerance;

    /** Its noise is how far apart the middle half of its rounds lie, as a share of their median. */
    private record Figure(double ns, double noise, boolean saturated) {}

    @Override
    public Integer call() throws IOException {
        if (!(tolerance >= 0)) {
            throw new BadInputException("carnet bench: --tolerance must be 0 or more");
        }
        Map<String, Figure> old = read(before);
        Map<String, Figure> now = read(after);
        if (old.keySet().stream().noneMatch(now::containsKey)) {
            throw new BadInputException("carnet bench: the two results have no path and rate, or workload, in common");
        }
        PrintWriter out = spec.commandLine().getOut();
        out.printf(ROW, "figure", "before, ns", "after, ns", "change", "allowed", "");
        boolean regressed = false;
        for (Map.Entry<String, Figure> figure : old.entrySet()) {
            Figure later = now.get(figure.getKey());
            if (later == null) {
                out.printf(ROW, figure.getKey(), round(figure.getValue().ns(), 0), "", "", "", "not measured again");
            } else if (!figure.getValue().saturated()) {
                // Past saturation, a latency says only how long the run was.
                regressed |= judge(out, figure.getKey(), figure.getValue(), later);
            }
        }
        out.flush();
        return regressed ? 1 : 0;
    }

    private boolean judge(PrintWriter out, String name, Figure old, Figure now) {
        double change = now.ns() / old.ns() - 1;
        double allowed = tolerance / 100 + Math.min(MOST_NOISE, Math.max(old.noise(), now.noise()));
        boolean ours = !name.startsWith("echo ");
        String verdict =
                change > allowed ? (ours ? "REGRESSION" : "the machine was slower") : change < -allowed ? "faster" : "";
        out.printf(
                ROW,
                name,
                round(old.ns(), 0),
                round(now.ns(), 0),
                percent("%+.0f%%", change),
                percent("%.0f%%", allowed),
                verdict);
        return ours && change > allowed;
    }

    private static Map<String, Figure> read(Path place) throws IOException {
        Path file = Files.isDirectory(place) ? place.resolve("results.json") : place;
        Map<String, Figure> figures = new LinkedHashMap<>();
        try {
            for (JsonNode line : new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(TextFile.read(file))
                    .readAll()) {
                take(line, figures);
            }
        } catch (JsonProcessingException e) {
            throw new BadInputException("this is not JSON: " + e.getOriginalMessage()).at(file.toString());
        } catch (BadInputException e) {
            throw String.valueOf(e.getMessage()).contains(file.toString()) ? e : e.at(file.toString());
        }
        if (figures.isEmpty()) {
            throw new BadInputException("it has no result of carnet bench latency or peers").at(file.toString());
        }
        return figures;
    }

    private static void take(JsonNode line, Map<String, Figure> figures) {
        if (line.path("version").asInt(1) != 1) {
            throw new BadInputException("its results are of a later release");
        }
        String subject = line.path("path").asText(line.path("workload").asText())
                + (line.has("rate") ? " at " + line.path("rate").asLong() : "");
        for (String field : FIGURES) {
            if (line.has(field)) {
                if (!line.path(field).isNumber() || line.path(field).asDouble() <= 0) {
                    throw new BadInputException(field + " is not a number above zero");
                }
                figures.put(
                        subject + " " + field,
                        new Figure(
                                line.path(field).asDouble(),
                                noise(line.path("rounds-" + field)),
                                line.path("saturated").asBoolean()));
            }
        }
    }

    private static double noise(JsonNode rounds) {
        double[] sorted =
                rounds.valueStream().mapToDouble(JsonNode::asDouble).sorted().toArray();
        int count = sorted.length;
        return count < 4 ? 0 : (sorted[3 * count / 4] - sorted[count / 4]) / Math.max(1, sorted[count / 2]);
    }

    private static String percent(String format, double share) {
        return String.format(Locale.ROOT, format, 100 * share);
    }
}
