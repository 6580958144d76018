package dev.carnet.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.http.ApiClient;
import dev.carnet.text.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Three real {@code carnet serve --cluster} processes, and the ways to harm them. */
final class Trio implements AutoCloseable {
    static final int[] ALL = {0, 1, 2};
    /** The usual ones alone would fill a member's heap. */
    static final List<String> SIZES =
            List.of("--max-instruments=16", "--max-firms=16", "--max-orders=100000", "--max-pages=256");

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    final String list;
    private final Map<Integer, Process> running = new TreeMap<>();
    private final Set<Integer> paused = new HashSet<>();
    private final Network network;
    private final Path root;

    Trio(Path root, Network network) {
        this.root = root;
        this.network = network;
        list = network.members();
    }

    Path dir(int member) {
        return root.resolve("member-" + member);
    }

    void start(String clock, int... members) throws IOException {
        for (int member : members) {
            List<String> command = Served.command(
                    dir(member),
                    "--cluster=" + list,
                    "--member=" + member,
                    "--clock=" + clock,
                    "--http-address=" + network.host(member));
            command.addAll(SIZES);
            command.addAll(1, List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"));
            ProcessBuilder builder = new ProcessBuilder(network.on(member, command))
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.appendTo(output(member).toFile()));
            running.put(member, builder.start());
        }
    }

    void kill(int... members) {
        for (int member : members) {
            running.get(member).destroyForcibly();
        }
        for (int member : members) {
            running.remove(member).onExit().join();
        }
    }

    void stop(int member) {
        Process process = running.get(member);
        process.destroy();
        running.remove(member);
        try {
            await("member " + member + " to stop", () -> !process.isAlive());
            assertThat(process.exitValue()).as("%s", this).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    void pause(int member) throws IOException {
        Network.run("sh", "-c", "kill -STOP " + running.get(member).pid());
        paused.add(member);
    }

    void resume(int member) throws IOException {
        Network.run("sh", "-c", "kill -CONT " + running.get(member).pid());
        paused.remove(member);
    }

    /** Asks until it is answered, so only for commands that do no harm twice. */
    List<Map<String, Object>> ask(String command) {
        Map<String, List<Map<String, Object>>> answer = new TreeMap<>();
        await("an answer to " + command, () -> {
            answer.put(command, ask(leader(), command));
            return !answer.get(command).isEmpty()
                    && answer.get(command).stream().noneMatch(Trio::isRejection);
        });
        return answer.get(command);
    }

    /** Empty if the member does not answer. */
    List<Map<String, Object>> ask(int member, String command) {
        try {
            return paused.contains(member)
                    ? List.of()
                    : ApiClient.in(dir(member)).run(command);
        } catch (BadInputException away) {
            return List.of();
        }
    }

    /** A field of the member's own {@code status}; empty if it does not answer, or has none. */
    String status(int member, String field) {
        return ask(member, "status").stream()
                .findFirst()
                .map(status -> status.getOrDefault(field, "").toString())
                .orElse("");
    }

    int leader() {
        int[] found = {0};
        await(
                "a leader",
                () -> running.keySet().stream().anyMatch(member -> {
                    found[0] = member;
                    return status(member, "role").equals("LEADER");
                }));
        return found[0];
    }

    void awaitAllInStep() {
        await(
                "a leader and two followers",
                () -> running.keySet().stream()
                        .map(member -> status(member, "role") + status(member, "cause"))
                        .sorted()
                        .toList()
                        .equals(List.of("FOLLOWER", "FOLLOWER", "LEADER")));
    }

    /** Fails at once if a member ends by itself. */
    void await(String what, BooleanSupplier condition) {
        long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadlineNs > 0 || !running.values().stream().allMatch(Process::isAlive)) {
                throw new AssertionError("gave up waiting for " + what + "\n" + this);
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    @Override
    public void close() {
        kill(running.keySet().stream().mapToInt(member -> member).toArray());
    }

    /** All that the members have printed, and where they stand. */
    @Override
    public String toString() {
        StringBuilder said = new StringBuilder();
        for (int member : ALL) {
            try {
                said.append(
                        "member %d: %s%n%s".formatted(member, ask(member, "status"), Files.readString(output(member))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return said.toString();
    }

    private Path output(int member) {
        return root.resolve(member + ".out");
    }

    private static boolean isRejection(Map<String, Object> event) {
        return event.get("event").equals("rejected");
    }
}
