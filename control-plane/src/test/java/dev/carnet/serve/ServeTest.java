package dev.carnet.serve;

import static dev.carnet.cli.Call.carnet;
import static dev.carnet.serve.Serving.accepted;
import static dev.carnet.serve.Serving.ctl;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("try")
class ServeTest {
    @TempDir
    Path dir;

    /** A shown line may leave out fields at its end. */
    @Test
    void theManualsSessionRuns() throws IOException {
        String manual = Files.readString(Path.of("../docs/serve.md"));
        List<String> calls =
                List.of(manual.split("```console\n\\$ ", -1)[1].split("```", -1)[0].split("(?m)^\\$ ", -1));
        assertThat(calls).hasSizeGreaterThan(5);
        List<Serving> running = new ArrayList<>();
        try {
            for (String call : calls) {
                List<String> lines = call.lines().toList();
                String line = lines.get(0);
                if (line.startsWith("carnet serve --dir venue")) {
                    String[] words = line.replace(" &", "").split(" ", -1);
                    running.add(new Serving(dir, Stream.of(words).skip(4).toArray(String[]::new)));
                } else if (line.startsWith("kill")) {
                    running.remove(0).close();
                } else {
                    Call result = ctl(dir, line.replace("carnet ctl --dir venue ", ""));
                    assertThat(result.out().lines()).as(line + result).hasSize(lines.size() - 1);
                    for (String shown : lines.subList(1, lines.size())) {
                        assertThat(result.out()).contains(shown.replace(" …", ""));
                    }
                }
            }
        } finally {
            running.forEach(Serving::close);
        }
    }

    @Test
    void aRestartCatchesUpWithTheDaysThatItMissed() {
        try (Serving first = new Serving(dir, "--clock", "2026-03-02T10:00")) {
            accepted(dir, "list CGBM26 prev-settle=120.00");
            accepted(dir, "buy CGBM26 1 119.90 id=today");
            accepted(dir, "buy CGBM26 2 119.80 id=good_till_cancelled tif=gtc");
            assertThat(accepted(dir, "snapshot")).contains("status=written");

            Call second = carnet("serve", "--dir", dir.toString());
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("already running");
        }
        assertThat(ctl(dir, "status").status()).isEqualTo(2);
        try (Serving later = new Serving(dir, "--clock", "2026-03-04T11:00")) {
            assertThat(accepted(dir, "status")).contains("role=STANDALONE", "date=2026-03-04");
            assertThat(accepted(dir, "instruments")).contains("state=OPEN");
            assertThat(accepted(dir, "orders"))
                    .contains("id=good_till_cancelled")
                    .doesNotContain("id=today");
            assertThat(accepted(dir, "cancel good_till_cancelled")).contains("qty=2");
        }
    }

    @Test
    void aWrongCallNamesItsCauseAndWritesNothing() {
        assertRefused("--clock", "--clock=tomorrow");
        assertRefused("HOST:PORT", "--listen=127.0.0.1");
        assertRefused("orders, not 0", "--max-orders=0");
        assertRefused("--warm-up must be from 0", "--warm-up=-1");
        assertRefused("--http-port", "--http-port=70000");
        assertRefused("--sync does not go with --role control", "--role=control", "--sync");
        assertRefused("--http-port does not go with --role node", "--role=node", "--http-port=0");
        assertRefused("--node does not go with --role all", "--node=127.0.0.1:0");
    }

    private void assertRefused(String cause, String... options) {
        Call result = carnet(Stream.concat(Stream.of("serve", "--dir", dir.toString()), Stream.of(options))
                .toArray(String[]::new));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
        assertThat(dir).isEmptyDirectory();
    }
}
