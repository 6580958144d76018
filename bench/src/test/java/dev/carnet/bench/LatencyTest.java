package dev.carnet.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole rig, in the JVM that it forks. Only counts are checked, and no time. */
@Tag("slow")
class LatencyTest {
    @Test
    void everyPathAnswersEveryRequestAndItsLogHoldsThemAll(@TempDir Path out) throws IOException {
        String json = bench(
                "latency",
                "--path=udp,echo",
                "--path=node,journalled",
                "--rate=1000",
                "--seconds=0.1",
                "--json",
                "--out=" + out);

        List<JsonNode> lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(json)
                .readAll();
        assertThat(lines).map(line -> line.get("path").asText()).containsExactly("echo", "node", "journalled", "udp");
        for (JsonNode line : lines) {
            String path = line.get("path").asText();
            assertThat(line.get("orders").asLong()).as(path).isEqualTo(100);
            assertThat(line.path("p50-cycles").asInt()).as(path).isEqualTo(path.equals("echo") ? 0 : 12);
            assertThat(logged(out.resolve(path + "-1000.hlog")).getValueAtPercentile(99))
                    .isEqualTo(line.get("p99-ns").asLong());
        }
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("<svg", "journalled")
                .doesNotContain("<script", "src=", "href=");
        assertThat(bench("compare", out.toString(), out.toString())).contains("node at 1000 p99-ns");
    }

    private static Histogram logged(Path file) throws IOException {
        Histogram all = new Histogram(3);
        try (HistogramLogReader log = new HistogramLogReader(file.toFile())) {
            while (log.hasNext()) {
                all.add((Histogram) log.nextIntervalHistogram());
            }
        }
        return all;
    }

    private static String bench(String... call) {
        StringWriter out = new StringWriter();
        assertThat(Bench.commandLine().setOut(new PrintWriter(out)).execute(call))
                .isZero();
        return out.toString();
    }
}
