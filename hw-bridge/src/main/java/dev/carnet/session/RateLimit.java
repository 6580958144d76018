package dev.carnet.session;

import java.util.concurrent.TimeUnit;

/** A bucket that holds one second's requests, kept as the time at which it will be full again. */
final class RateLimit {
    private static final long SECOND_NS = TimeUnit.SECONDS.toNanos(1);

    /** A request that reads every order or instrument, or that the control plane must judge, takes at least this much of the second. */
    private static final long SWEEP_NS = SECOND_NS / 100;

    private final long requestNs;
    private long fullAtNs;

    RateLimit(int perSecond, long nowNs) {
        requestNs = SECOND_NS / perSecond;
        fullAtNs = nowNs;
    }

    /** No frame costs more than the whole bucket, so that any can pass. */
    long costNs(int requests) {
        return Math.min(SECOND_NS, requests * requestNs);
    }

    long sweepCostNs() {
        return Math.max(SWEEP_NS, requestNs);
    }

    boolean allows(long costNs, long nowNs) {
        return Math.max(0, fullAtNs - nowNs) + costNs <= SECOND_NS;
    }

    void spend(long costNs, long nowNs) {
        fullAtNs = nowNs + Math.max(0, fullAtNs - nowNs) + costNs;
    }
}
