package dev.carnet.fix;

import java.util.concurrent.TimeUnit;
import quickfix.Session;

/** Keeps up a session's heartbeats while its thread waits for the venue, as it may through a failover. */
final class Pulse {
    private final int intervalS;

    private long spokeNs = System.nanoTime();
    private boolean deaf;

    Pulse(int intervalS) {
        this.intervalS = intervalS;
    }

    void spoke() {
        spokeNs = System.nanoTime();
    }

    /** Sends a heartbeat if one is due, and says so. The firm is not being read, so its silence no longer counts. */
    boolean beat(Session session) {
        if (intervalS == 0 || System.nanoTime() - spokeNs < TimeUnit.SECONDS.toNanos(intervalS)) {
            return false;
        }
        deaf = true;
        session.setHeartBeatInterval(0);
        session.generateHeartbeat();
        return true;
    }

    /** Follows each turn that read what the firm had sent. The turn that waited has yet to. */
    void listened(Session session) {
        if (!deaf) {
            session.setHeartBeatInterval(intervalS);
        }
        deaf = false;
    }
}
