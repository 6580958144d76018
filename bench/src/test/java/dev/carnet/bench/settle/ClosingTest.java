package dev.carnet.bench.settle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ClosingTest {
    @Test
    @Tag("slow")
    void aSmallDaySettlesByAveragesAndByFallbacks() {
        Closing.Result day = Closing.measure(7, 5_000);

        assertThat(day.trades()).isEqualTo(5_000);
        assertThat(day.methods()).containsKeys("VWAP", "THEORETICAL", "LAST_TRADE", "PREVIOUS_SPREAD");
        assertThat(day.methods().values().stream().mapToLong(count -> count).sum())
                .isEqualTo(140);
    }
}
