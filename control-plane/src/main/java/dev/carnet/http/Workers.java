package dev.carnet.http;

import dev.carnet.threads.Threads;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * A thread for each request, and a limit on how long a client may keep it waiting. The server's sockets are channels,
 * so interrupting a thread closes the connection on which it is stuck.
 */
final class Workers implements Executor, AutoCloseable {
    interface Work<T> {
        T get() throws InterruptedException;
    }

    private static final int CHECKS_A_PATIENCE = 4;

    private final ExecutorService threads = Executors.newCachedThreadPool(Workers::daemon);
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(Workers::daemon);
    private final Map<Thread, Long> waitingSince = new ConcurrentHashMap<>();
    private final long patience;

    @SuppressWarnings("FutureReturnValueIgnored") // The check cannot fail, and ends with its executor.
    Workers(Duration patience) {
        this.patience = patience.toNanos();
        long period = this.patience / CHECKS_A_PATIENCE;
        watch.scheduleWithFixedDelay(this::cutOffStalled, period, period, TimeUnit.NANOSECONDS);
    }

    @Override
    public void execute(Runnable request) {
        threads.execute(() -> {
            renewPatience();
            try {
                request.run();
            } finally {
                waitingSince.remove(Thread.currentThread());
            }
        });
    }

    /** Does work whose length is not the client's fault, unless the client has already been cut off. */
    <T> T unhurried(Work<T> work) throws InterruptedIOException {
        waitingSince.remove(Thread.currentThread());
        try {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            return work.get();
        } catch (InterruptedException e) {
            // Set again, so that closing the connection cannot get stuck in a last write.
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the client was cut off");
        } finally {
            renewPatience();
        }
    }

    @Override
    public void close() {
        watch.shutdownNow();
        threads.shutdownNow();
    }

    static Thread daemon(Runnable work) {
        return Threads.daemon("carnet-http", work);
    }

    void renewPatience() {
        waitingSince.put(Thread.currentThread(), System.nanoTime());
    }

    private void cutOffStalled() {
        for (Thread thread : waitingSince.keySet()) {
            // Under the entry's lock, so that the thread cannot have moved on to other work.
            waitingSince.computeIfPresent(thread, (waiting, since) -> {
                if (System.nanoTime() - since > patience) {
                    waiting.interrupt();
                }
                return since;
            });
        }
    }
}
