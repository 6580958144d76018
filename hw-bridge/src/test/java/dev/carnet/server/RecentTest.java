package dev.carnet.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RecentTest {
    private final Recent recent = new Recent();

    @Test
    void aQuantileIsNeverLowAndAtMostOnePartIn32High() {
        Random random = new Random(1);
        long[] sorted = LongStream.generate(() -> random.nextLong(1L << (1 + random.nextInt(38))))
                .limit(10_000)
                .sorted()
                .toArray();
        LongStream.of(sorted).forEach(recent::add);
        for (int thousandths = 1; thousandths <= 1000; thousandths++) {
            long exact = sorted[thousandths * 10 - 1];
            assertThat(recent.quantile(thousandths)).isBetween(exact, exact + exact / 32);
        }
        assertThat(recent.quantile(1000)).isEqualTo(sorted[sorted.length - 1]);
    }

    @Test
    void aValueIsForgottenAfterTenSeconds() {
        recent.add(Long.MAX_VALUE);
        for (int second = 1; second < Recent.SECONDS; second++) {
            recent.nextSecond();
        }
        assertThat(recent.quantile(500)).isEqualTo(Long.MAX_VALUE);
        recent.nextSecond();
        assertThat(recent.quantile(1000)).isZero();
        recent.add(7);
        assertThat(recent.quantile(999)).isEqualTo(7);
    }
}
