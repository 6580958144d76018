package dev.carnet.server;

import dev.carnet.sbe.cluster.DigestedDecoder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Holds this member's state against the others' at the same record. */
final class Digests {
    private static final int KEPT = 16;
    private static final long SHORTEST_PERIOD_NS = TimeUnit.SECONDS.toNanos(10);
    /** Trading pauses for a digest, so they take at most one part in this many of the time. */
    private static final int REST = 1000;

    private final NavigableMap<Long, String> own = new TreeMap<>();
    private final Map<Integer, Standing.Digest> reported = new TreeMap<>();
    private final Envoy envoy;

    private volatile List<Standing.Digest> latest = List.of();
    private long dueNs = System.nanoTime() + SHORTEST_PERIOD_NS;

    Digests(Envoy envoy) {
        this.envoy = envoy;
    }

    /** Any thread may ask. */
    List<Standing.Digest> latest() {
        return latest;
    }

    /** For the leader, often. */
    void askIfDue(long record, long nowNs) {
        if (nowNs - dueNs >= 0) {
            dueNs = nowNs + SHORTEST_PERIOD_NS;
            if (!own.containsKey(record)) {
                envoy.askForDigests();
            }
        }
    }

    void take(ClusterState state) throws IOException {
        long startNs = System.nanoTime();
        String sha = Replica.digest(state.replica().node);
        dueNs = startNs + Math.max(SHORTEST_PERIOD_NS, REST * (System.nanoTime() - startNs));
        own.put(state.record(), sha);
        if (own.size() > KEPT) {
            own.pollFirstEntry();
        }
        envoy.report(state.record(), sha);
    }

    void compare(DigestedDecoder other) {
        String sha = own.get(other.record());
        if (sha != null) {
            String theirs = other.sha();
            reported.put(
                    other.member(), new Standing.Digest(other.member(), other.record(), theirs, theirs.equals(sha)));
            latest = List.copyOf(reported.values());
        }
    }
}
