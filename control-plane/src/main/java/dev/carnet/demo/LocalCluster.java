package dev.carnet.demo;

import dev.carnet.cli.Jvm;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.http.ApiClient;
import dev.carnet.server.FreePorts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.agrona.IoUtil;

/** Three members, each a process of this machine, in a temporary folder. They end with this process. */
public final class LocalCluster implements AutoCloseable {
    public static final int SIZE = 3;
    /** Named, since the command line depends on this package. */
    public static final List<String> SERVE =
            List.of("dev.carnet.cli.Carnet", "serve", "--warm-up=0", "--clock=2026-03-02T10:00");

    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final long PAUSE_NS = Duration.ofMillis(50).toNanos();

    private final AtomicReferenceArray<Process> members = new AtomicReferenceArray<>(SIZE);
    private final String list = FreePorts.members(SIZE);
    private final Thread onExit = new Thread(this::end);
    private final List<String> program;
    private final Path dir;

    /** @param program a JVM's options, main class and arguments, which also takes those that place a member */
    public LocalCluster(List<String> program) throws IOException {
        this.program = List.copyOf(program);
        dir = Files.createTempDirectory("carnet-cluster-");
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public String list() {
        return list;
    }

    /** Returns once each has said that it is ready. */
    public void start(int... some) {
        IntStream.of(some).forEach(this::launch);
        IntStream.of(some).forEach(member -> await("member " + member + " to start", () -> isReady(member)));
    }

    /** With no warning, as when its machine fails. */
    public void kill(int member) {
        Process process = members.getAndSet(member, null);
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Runs an operator's command through a member. */
    public List<Map<String, Object>> run(int member, String command) {
        return ApiClient.in(dir.resolve("member-" + member)).run(command);
    }

    public int leader() {
        int[] found = {0};
        await(
                "a leader",
                () -> IntStream.range(0, SIZE).anyMatch(member -> {
                    found[0] = member;
                    return members.get(member) != null
                            && "LEADER".equals(run(member, "status").get(0).get("role"));
                }));
        return found[0];
    }

    public static void await(String what, BooleanSupplier condition) {
        long startNs = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - startNs > PATIENCE.toNanos()) {
                throw new NodeUnavailableException("waited " + PATIENCE.toSeconds() + " s for " + what);
            }
            LockSupport.parkNanos(PAUSE_NS);
        }
    }

    @Override
    public void close() {
        end();
        Runtime.getRuntime().removeShutdownHook(onExit);
    }

    /** A member that is asked to stop removes its shared memory. */
    private void end() {
        List<Process> running = new ArrayList<>();
        for (int member = 0; member < SIZE; member++) {
            Process process = members.getAndSet(member, null);
            if (process != null) {
                process.destroy();
                running.add(process);
            }
        }
        running.forEach(process -> process.onExit().join());
        IoUtil.delete(dir.toFile(), true);
    }

    private void launch(int member) {
        List<String> call = Jvm.command();
        call.addAll(program);
        call.addAll(List.of("--dir=" + dir.resolve("member-" + member), "--cluster=" + list, "--member=" + member));
        try {
            members.set(
                    member,
                    new ProcessBuilder(call)
                            .redirectErrorStream(true)
                            .redirectOutput(log(member).toFile())
                            .start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isReady(int member) {
        try {
            boolean alive = members.get(member).isAlive();
            String said = Files.readString(log(member));
            if (!alive) {
                throw new NodeUnavailableException("member " + member + " has stopped: " + said.strip());
            }
            return said.lines().anyMatch(line -> line.startsWith("ready"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path log(int member) {
        return dir.resolve("member-" + member + ".log");
    }
}
