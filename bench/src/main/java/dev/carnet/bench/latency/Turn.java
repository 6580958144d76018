package dev.carnet.bench.latency;

import java.util.concurrent.locks.LockSupport;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/** How a path's serving thread idles: it spins during the path's turn, and leaves its core to the others after. */
final class Turn implements IdleStrategy {
    /** Short enough for a logon or a close, which come outside any turn. */
    private static final long NAP_NS = 10_000_000;

    private volatile boolean taken;
    private volatile @Nullable Thread server;

    void begin() {
        taken = true;
        LockSupport.unpark(server);
    }

    void end() {
        taken = false;
    }

    /** The thread that idles so, if the path has one in this JVM. */
    @Nullable
    Thread server() {
        return server;
    }

    @Override
    public void idle(int work) {
        if (work == 0) {
            idle();
        }
    }

    @Override
    public void idle() {
        if (taken) {
            Thread.onSpinWait();
        } else {
            server = Thread.currentThread();
            LockSupport.parkNanos(NAP_NS);
        }
    }

    @Override
    public void reset() {}
}
