package dev.carnet.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.cli.Carnet;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** {@code carnet serve}, on a thread of the test's own process. */
public final class Serving implements AutoCloseable {
    static final String[] SMALL = {"--max-instruments=64", "--max-firms=8", "--max-orders=4096", "--max-pages=512"};

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final FutureTask<Integer> status;
    private final Thread thread;

    public Serving(Path dir, String... options) {
        String given = String.join(" ", options);
        String[] sizes = Stream.of(SMALL)
                .filter(size -> !given.contains(size.substring(0, size.indexOf('='))))
                .toArray(String[]::new);
        String[] call = Stream.of(new String[] {"serve", "--dir", dir.toString()}, options, sizes)
                .flatMap(Stream::of)
                .toArray(String[]::new);
        status = new FutureTask<>(() -> Carnet.execute(new PrintWriter(out), new PrintWriter(err), call));
        thread = new Thread(status);
        thread.start();
        await(() -> out.toString().contains("\n") || status.isDone());
        assertThat(out.toString()).as(err.toString()).containsPattern("^ready https?://127.0.0.1:");
    }

    static Call ctl(Path dir, String command) {
        return Call.ctl(Stream.concat(Stream.of("--dir", dir), Stream.of(command.split(" ")))
                .toArray());
    }

    /** What a command that must be accepted prints. */
    public static String accepted(Path dir, String command) {
        Call result = ctl(dir, command);
        assertThat(result.status()).as("%s: %s", command, result).isZero();
        return result.out();
    }

    public static void await(BooleanSupplier condition) {
        long startNs = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNs))
                    .as("seconds waited")
                    .isLessThan(30);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
    }

    String err() {
        return err.toString();
    }

    @Override
    public void close() {
        thread.interrupt();
        assertThat(status)
                .succeedsWithin(1, TimeUnit.MINUTES)
                .as(err.toString())
                .isEqualTo(0);
    }
}
