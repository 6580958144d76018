package dev.carnet.bench.latency;

import static org.assertj.core.api.Assertions.assertThat;

import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;

/** On a clock that the test moves, so no figure here depends on the machine. */
class PacerTest {
    private long nowNs;

    @Test
    void aStallCountsAgainstEveryRequestThatFellDueInIt() {
        Pacer pacer = new Pacer(() -> nowNs);
        Histogram roundTrips = Pacer.histogram();

        // One a microsecond, and sending the 100th blocks for half a millisecond.
        pacer.play(stallingAt(100, pacer), 1_000_000, 1_000, roundTrips);

        assertThat(roundTrips.getTotalCount()).isEqualTo(1_000);
        assertThat(roundTrips.getMaxValue()).isBetween(500_000L, 501_000L);
        assertThat(roundTrips.getCountBetweenValues(100_000, 600_000)).isBetween(400L, 402L);
        assertThat(roundTrips.getValueAtPercentile(25)).isEqualTo(100);
        assertThat(pacer.cycles.getMaxValue()).isEqualTo(12);
    }

    @Test
    void aPathThatHasFallenFarBehindIsSparedTheRest() {
        Pacer pacer = new Pacer(() -> nowNs += 1_000_000);
        Histogram roundTrips = Pacer.histogram();

        // All are due within a second, and each answer takes a millisecond.
        pacer.play(stallingAt(-1, pacer), 100_000, 100_000, roundTrips);

        assertThat(roundTrips.getTotalCount()).isBetween(2_000L, 2_000L + 4_096).isEven();
    }

    private Circuit stallingAt(long stalled, Pacer pacer) {
        return new Circuit() {
            private long waiting;

            @Override
            public void send(long number) {
                nowNs += number == stalled ? 500_000 : 0;
                waiting++;
            }

            @Override
            public void poll() {
                nowNs += 100;
                for (; waiting > 0; waiting--) {
                    pacer.answered(12);
                }
            }

            @Override
            public void check() {}

            @Override
            public void close() {}
        };
    }
}
