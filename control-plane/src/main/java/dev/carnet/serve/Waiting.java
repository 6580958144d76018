package dev.carnet.serve;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for what other members do. */
final class Waiting {
    private static final long NAP_NS = TimeUnit.MILLISECONDS.toNanos(10);

    private Waiting() {}

    /** Returns once the condition holds, patience runs out or the thread is interrupted. */
    static void until(BooleanSupplier condition, Duration patience) {
        long endNs = System.nanoTime() + patience.toNanos();
        while (!condition.getAsBoolean()
                && System.nanoTime() - endNs < 0
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(NAP_NS);
        }
    }
}
