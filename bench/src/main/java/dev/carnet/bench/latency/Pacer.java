package dev.carnet.bench.latency;

import java.util.function.LongSupplier;
import org.HdrHistogram.Histogram;

/** Sends requests at a fixed rate, and times each from when it was due, so that a stall counts against all that it delays. */
final class Pacer implements Circuit.Answers {
    private static final long LONGEST_NS = 600_000_000_000L;
    private static final long SILENCE_NS = 30_000_000_000L;
    private static final long MOST_BEHIND_NS = 1_000_000_000L;
    private static final int MOST_UNANSWERED = 4_096;

    final Histogram cycles = histogram();

    private final LongSupplier clock;
    private Histogram roundTrips = histogram();
    private long sent;
    private long answered;
    private long first;
    private long end;
    private long startNs;
    private long heardNs;
    private long giveUpNs;
    private double intervalNs;

    Pacer(LongSupplier clock) {
        this.clock = clock;
    }

    /** Of fixed size, so that recording allocates nothing. */
    static Histogram histogram() {
        return new Histogram(LONGEST_NS, 3);
    }

    /**
     * Sends so many requests, and gives the time until the last was answered. It stops early, after an even number, if
     * the path has fallen far behind.
     */
    long play(Circuit circuit, int rate, long requests, Histogram into) {
        roundTrips = into;
        intervalNs = 1e9 / rate;
        first = sent;
        startNs = clock.getAsLong();
        heardNs = startNs;
        end = first + requests;
        giveUpNs = dueNs(end) + MOST_BEHIND_NS;
        while (answered < end) {
            step(circuit);
        }
        return heardNs - startNs;
    }

    @Override
    public void answered(int deviceCycles) {
        heardNs = clock.getAsLong();
        roundTrips.recordValue(Math.max(0, Math.min(heardNs - dueNs(answered++), LONGEST_NS)));
        if (deviceCycles != NO_CYCLES) {
            cycles.recordValue(deviceCycles);
        }
    }

    /** A method of its own, so that it is compiled as a whole and not entered in the middle of a loop. */
    private void step(Circuit circuit) {
        long nowNs = clock.getAsLong();
        if (nowNs - giveUpNs > 0) {
            end = Math.min(end, sent + sent % 2);
        }
        while (sent < end && nowNs - dueNs(sent) >= 0 && sent - answered < MOST_UNANSWERED) {
            circuit.send(sent++);
        }
        circuit.poll();
        if (answered < sent && nowNs - heardNs > SILENCE_NS) {
            throw new IllegalStateException("nothing has been answered for " + SILENCE_NS / 1_000_000_000 + " s");
        }
    }

    private long dueNs(long number) {
        return startNs + (long) ((number - first) * intervalNs);
    }
}
