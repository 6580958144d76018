package dev.carnet.bench.cluster;

import dev.carnet.bench.report.Figures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;

/** A client that keeps a number of requests unanswered. */
interface Pipeline extends AutoCloseable {
    Duration ROUND = Duration.ofSeconds(1);

    /** Sends the request of this number, which is {@link #sent}, unless there is no room just now. */
    boolean send(long number);

    int poll();

    long sent();

    long answered();

    @Override
    void close();

    /** The median round's answers a second. */
    default long rate(int window, int warmUpRounds, int rounds) {
        IdleStrategy idle = new BackoffIdleStrategy(1, 1, 20_000, 200_000);
        List<Long> rates = new ArrayList<>();
        for (int round = 0; round < warmUpRounds + rounds; round++) {
            long before = answered();
            long startNs = System.nanoTime();
            while (System.nanoTime() - startNs < ROUND.toNanos()) {
                int work = poll();
                while (sent() - answered() < window && send(sent())) {
                    work++;
                }
                idle.idle(work);
            }
            rates.add(Math.round((answered() - before) * 1e9 / (System.nanoTime() - startNs)));
        }
        return Figures.median(rates.subList(warmUpRounds, rates.size()), Long::longValue);
    }
}
