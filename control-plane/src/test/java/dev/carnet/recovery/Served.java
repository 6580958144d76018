package dev.carnet.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Carnet;
import dev.carnet.cli.Jdk;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.http.ApiClient;
import dev.carnet.server.LiveNode;
import io.aeron.Aeron;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A real {@code carnet serve} process, and a client of its media driver. */
final class Served implements AutoCloseable {
    final Process process;
    final Path driver;
    final Aeron aeron;
    private final ApiClient api;

    Served(Path dir, String... flags) throws IOException {
        process = launch(dir, flags);
        try {
            BufferedReader out = process.inputReader();
            StringBuilder said = new StringBuilder();
            for (String line = ""; !line.startsWith("ready"); said.append(line).append('\n')) {
                line = out.readLine();
                assertThat(line).as("a line after%n%s", said).isNotNull();
            }
            driver = Path.of(Files.readString(dir.resolve(LiveNode.AERON_DIR)).strip());
            // Aeron's own handler would end this JVM when the driver is killed.
            aeron = Aeron.connect(
                    new Aeron.Context().aeronDirectoryName(driver.toString()).errorHandler(error -> {}));
            api = ApiClient.in(dir);
        } catch (IOException | RuntimeException | AssertionError e) {
            process.destroyForcibly();
            throw e;
        }
    }

    static Process launch(Path dir, String... flags) throws IOException {
        return new ProcessBuilder(command(dir, flags)).redirectErrorStream(true).start();
    }

    static List<String> command(Path dir, String... flags) {
        List<String> command = Jdk.java(Carnet.class.getName(), "serve", "--warm-up=0", "--dir", dir);
        command.addAll(List.of(flags));
        return command;
    }

    Map<String, Object> run(String command) {
        List<Map<String, Object>> events = api.run(command);
        assertThat(events).as(command).noneMatch(event -> event.get("event").equals("rejected"));
        return events.get(0);
    }

    void checkAlive() {
        if (!process.isAlive()) {
            throw new NodeUnavailableException("the venue has died");
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        aeron.close();
    }
}
