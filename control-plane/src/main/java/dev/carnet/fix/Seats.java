package dev.carnet.fix;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** Which connection holds each session. */
final class Seats {
    static final String CLOSED = "the venue is stopping";

    /** A firm's new connection may be read before the end of its old one is. */
    private static final long GRACE_NS = MILLISECONDS.toNanos(500);

    private static final long HANDOVER_NS = SECONDS.toNanos(10);

    private final Map<String, Line> holders = new ConcurrentHashMap<>();
    private volatile boolean closed;

    /** Waits for a holder that is on its way out. */
    boolean take(String seat, Line line) {
        long startNs = System.nanoTime();
        while (!closed) {
            Line holder = holders.putIfAbsent(seat, line);
            if (holder == null) {
                return true;
            }
            if (System.nanoTime() - startNs > (holder.isEnding() ? HANDOVER_NS : GRACE_NS)) {
                break;
            }
            LockSupport.parkNanos(MILLISECONDS.toNanos(2));
        }
        return false;
    }

    void leave(String seat) {
        holders.remove(seat);
    }

    int taken() {
        return holders.size();
    }

    /** Asks the holders to leave. */
    void close() {
        closed = true;
    }

    boolean isClosed() {
        return closed;
    }
}
