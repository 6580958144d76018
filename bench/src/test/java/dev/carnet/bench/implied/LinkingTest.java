package dev.carnet.bench.implied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LinkingTest {
    @Test
    void theFlowMakesImpliedMatchesAndNoNodeRefusesACommand() throws IOException {
        Linking result = Linking.measure(10_000, 0, 1);

        JsonNode json = new ObjectMapper().readTree(result.json());
        assertThat(Strip.BOOKS).filteredOn(Strip.Book::isSpread).hasSize(66);
        assertThat(json.get("implied-matches").asLong()).isGreaterThan(20);
        assertThat(json.get("direct-trades").asLong()).isGreaterThan(100);
        assertThat(result.text()).contains("10,000 commands made");
    }

    @Test
    void nodesThatTradeDifferentlyFailTheRun() {
        Traders flow = new Traders(false);
        Lane lane = new Lane(control -> Strip.stage(control, false));
        lane.play(flow.next(1_000));
        flow.next(1_000);

        assertThatThrownBy(() -> lane.requireTradesOf(flow.tally)).hasMessageContaining("different trades");
    }
}
