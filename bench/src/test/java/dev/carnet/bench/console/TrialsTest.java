package dev.carnet.bench.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class TrialsTest {
    /** The run itself fails if an order is rejected or a poll refused. */
    @Test
    void ordersFlowUnderEachKindOfReader(@TempDir Path dir) throws JsonProcessingException {
        try (BusyVenue venue = new BusyVenue(dir, 60)) {
            Results results = new Trials(venue, 5_000, Duration.ofMillis(200)).compare(0, 1);
            JsonNode json = new ObjectMapper().readTree(results.json());
            assertThat(json.at("/stalled/orders-per-second").longValue()).isPositive();
            assertThat(json.at("/overview/bytes").longValue()).as("50 rows").isGreaterThan(5_000);
            assertThat(results.text())
                    .contains("60 instruments", "none", "polling", "stalled", "ladder", "chart", "trades");
        }
    }
}
