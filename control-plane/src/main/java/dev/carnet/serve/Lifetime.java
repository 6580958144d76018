package dev.carnet.serve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;

/** The parts of a service, which it closes last to first once a signal, an interrupt or a failure says to stop. */
final class Lifetime implements AutoCloseable {
    private static final long PATIENCE_S = 60;

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final CompletableFuture<Optional<Throwable>> stop = new CompletableFuture<>();
    private final CompletableFuture<Boolean> stoppedCleanly = new CompletableFuture<>();
    private final Thread onSignal = new Thread(this::stopProcess, "carnet-stop");
    private boolean clean;

    Lifetime() {
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    <T extends AutoCloseable> T own(T part) {
        parts.push(part);
        return part;
    }

    /** Any thread may call. */
    void fail(Throwable cause) {
        stop.complete(Optional.of(cause));
    }

    boolean isStopping() {
        return stop.isDone();
    }

    /** Waits until it is time to stop, and gives the failure if that is why. */
    Optional<Throwable> await() {
        try {
            Optional<Throwable> failure = stop.get();
            clean = failure.isEmpty();
            return failure;
        } catch (InterruptedException e) {
            // The request is met by stopping. Left set, the flag would close the files that stopping writes.
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(parts);
        stoppedCleanly.complete(clean);
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook ends the process.
        }
    }

    /** A stop that was asked for is a success, though the JVM would report the signal. */
    private void stopProcess() {
        stop.complete(Optional.empty());
        if (stoppedCleanly
                .completeOnTimeout(false, PATIENCE_S, TimeUnit.SECONDS)
                .join()) {
            Runtime.getRuntime().halt(0);
        }
    }
}
