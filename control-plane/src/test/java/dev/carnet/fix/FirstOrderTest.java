package dev.carnet.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FirstOrderTest {
    @RegisterExtension
    static final FixVenue venue = new FixVenue();

    @Test
    void theExamplePrintsWhatTheManualShows(@TempDir Path dir) throws IOException, InterruptedException {
        venue.ctl("list CGBM26 prev-settle=120.00");
        venue.ctl("sell CGBM26 3 120.01 id=offer");
        ProcessBuilder example = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "../examples/fix/FirstOrder.java",
                        String.valueOf(venue.url().getPort()),
                        "AAA",
                        "CGBM26",
                        "5",
                        "120.01")
                .redirectErrorStream(true)
                .redirectOutput(dir.resolve("out").toFile());
        example.environment().put("CARNET_SECRET", venue.secret("AAA"));
        Process running = example.start();
        venue.own(running::destroyForcibly);

        assertThat(running.waitFor(2, TimeUnit.MINUTES)).isTrue();
        assertThat(running.exitValue()).as(Files.readString(dir.resolve("out"))).isZero();
        assertThat(dir.resolve("out"))
                .content()
                .doesNotContain(example.environment().get("CARNET_SECRET"));
        assertThat(reports(dir.resolve("out"))).hasSize(3).isEqualTo(reports(Path.of("../docs/fix.md")));
    }

    private static List<String> reports(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("ExecType="))
                .map(String::strip)
                .toList();
    }
}
