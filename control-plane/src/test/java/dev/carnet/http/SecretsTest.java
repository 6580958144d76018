package dev.carnet.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Carnet;
import dev.carnet.cli.Jdk;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes: secrets work across a crash, and are nowhere to be found. */
@Tag("slow")
@Timeout(180)
class SecretsTest {
    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path home;

    @AfterEach
    void stop() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    void secretsOutliveACrashAndAreWrittenNowhere() throws Exception {
        Path dir = home.resolve("venue");
        Process first = serve(dir, "first.log");
        String admin = Files.readString(dir.resolve("admin.token")).strip();
        Files.delete(dir.resolve("admin.token"));
        ApiClient client = new ApiClient(url(dir), admin);

        String revoked = secret(client, "operator add leaver role=admin", "token");
        String viewer = secret(client, "operator add watcher role=viewer", "token");
        String firm;
        String renewed;
        try (Stream<String> lines = new Browser(url(dir), viewer).events().body()) {
            client.run("snapshot");
            firm = secret(client, "firm AAA", "secret");
            client.run("operator revoke leaver");
            renewed = secret(client, "operator renew admin", "token");
            Iterator<String> stream = lines.iterator();
            StringBuilder seen = new StringBuilder();
            while (seen.indexOf("\"operator\":\"admin\"") < 0) {
                seen.append(stream.next());
            }
            assertThat(seen).contains("\"firm\":\"AAA\"");
            Files.writeString(home.resolve("stream"), seen);
        }
        first.destroyForcibly().waitFor();
        assertThat(ctl(dir, viewer, "status")).isEqualTo(2);

        Process second = serve(dir, "second.log");
        assertThat(ctl(dir, viewer, "audit")).isZero();
        assertThat(ctl(dir, renewed, "halt NOTHING")).isEqualTo(1);
        assertThat(ctl(dir, revoked, "status")).isEqualTo(2);
        assertThat(ctl(dir, admin, "status")).isEqualTo(2);
        second.destroy();
        second.waitFor();

        List<String> forms = Stream.of(admin, revoked, viewer, firm, renewed)
                .map(token -> token.substring(token.lastIndexOf('.') + 1))
                .flatMap(hex -> Stream.of(hex, new String(HexFormat.of().parseHex(hex), ISO_8859_1)))
                .toList();
        assertThat(filesHolding(forms)).isEmpty();
        assertThat(filesHolding(List.of("operator/watcher")))
                .as("the search can read the journal and a snapshot")
                .hasSizeGreaterThan(1);
    }

    private List<Path> filesHolding(List<String> texts) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (texts.stream().anyMatch(Files.readString(file, ISO_8859_1)::contains)) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    private static String secret(ApiClient client, String command, String key) {
        return (String) client.run(command).get(0).get(key);
    }

    private static URI url(Path dir) throws IOException {
        return URI.create(Files.readString(dir.resolve("http.url")).strip());
    }

    private Process serve(Path dir, String log) throws IOException, InterruptedException {
        Process venue = carnet(log, "", "serve", "--warm-up=0", "--dir", dir.toString(), "--clock", "2026-03-02T10:00");
        while (Files.readString(home.resolve(log)).lines().noneMatch(line -> line.startsWith("ready"))) {
            assertThat(venue.isAlive()).as(Files.readString(home.resolve(log))).isTrue();
            Thread.sleep(50);
        }
        return venue;
    }

    private int ctl(Path dir, String token, String command) throws IOException, InterruptedException {
        return carnet("ctl.log", token, "ctl", "--dir", dir.toString(), command).waitFor();
    }

    private Process carnet(String log, String token, String... args) throws IOException {
        List<String> command = Jdk.java(Carnet.class.getName());
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(home.resolve(log).toFile()));
        builder.environment().put("CARNET_TOKEN", token);
        Process process = builder.start();
        processes.add(process);
        return process;
    }
}
