package dev.carnet.bench.latency;

import com.sun.management.ThreadMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** One open path, and what its turns at one rate have shown. */
final class Lane implements AutoCloseable {
    private static final int INTERVALS = 10;

    /** Time for the scheduler to give a woken thread a core of its own. */
    private static final double LEAD_IN_SECONDS = 0.01;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final List<GarbageCollectorMXBean> COLLECTORS = ManagementFactory.getGarbageCollectorMXBeans();

    private final String path;
    private final Circuit circuit;
    private final Pacer pacer;
    private final Turn turn;
    private final Histogram untimed = Pacer.histogram();
    private List<Histogram> intervals = List.of();
    private long firstNs;
    private long tookNs;
    private long collections;
    private long serverBytes;

    Lane(String path, Circuit circuit, Pacer pacer, Turn turn) {
        this.path = path;
        this.circuit = circuit;
        this.pacer = pacer;
        this.turn = turn;
    }

    /** Times the first order that the path has had. */
    void open() {
        turn.begin();
        idle(LEAD_IN_SECONDS);
        pacer.play(circuit, 1, 1, untimed);
        firstNs = untimed.getMaxValue();
        pacer.play(circuit, 1, 1, untimed);
        turn.end();
    }

    /** Forgets the turns so far. */
    void reset() {
        intervals = Stream.generate(Pacer::histogram).limit(INTERVALS).toList();
        pacer.cycles.reset();
        tookNs = 0;
        collections = 0;
        serverBytes = 0;
    }

    /** Takes one turn of so many. */
    void play(int rate, double seconds, int number, int turns) {
        Histogram into = intervals.get((int) ((long) number * INTERVALS / turns));
        if (into.getTotalCount() == 0) {
            into.setStartTimeStamp(System.currentTimeMillis());
        }
        turn.begin();
        pacer.play(circuit, rate, requests(rate, LEAD_IN_SECONDS), untimed);
        collections -= collections();
        serverBytes -= serverBytes();
        tookNs += pacer.play(circuit, rate, requests(rate, seconds), into);
        collections += collections();
        serverBytes += serverBytes();
        turn.end();
        into.setEndTimeStamp(System.currentTimeMillis());
    }

    /** Keeps a session alive outside its turns. */
    void poll() {
        circuit.poll();
    }

    Measurement measurement(int rate) {
        circuit.check();
        Measurement made = Measurement.of(path, rate, tookNs, intervals, pacer.cycles);
        made.figures().put("first-ns", firstNs).put("collections", collections);
        if (turn.server() != null) {
            made.figures().put("server-bytes", serverBytes);
        }
        return made;
    }

    @Override
    public void close() {
        circuit.close();
    }

    private void idle(double seconds) {
        for (long startNs = System.nanoTime(); System.nanoTime() - startNs < seconds * 1e9; ) {
            poll();
        }
    }

    /** An even number, so that a turn leaves no bid in a venue. */
    private static long requests(int rate, double seconds) {
        return 2 * Math.max(1, Math.round(rate * seconds / 2));
    }

    @SuppressWarnings("deprecation") // Its successor is not in Java 17.
    private long serverBytes() {
        Thread server = turn.server();
        return server == null ? 0 : THREADS.getThreadAllocatedBytes(server.getId());
    }

    private static long collections() {
        return COLLECTORS.stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }
}
