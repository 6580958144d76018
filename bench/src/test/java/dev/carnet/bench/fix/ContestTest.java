package dev.carnet.bench.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.carnet.operators.Operator;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ContestTest {
    @TempDir
    private Path dir;

    /** The run itself fails if an answer is missing or wrong. */
    @Test
    void eachAcceptorAnswersEveryOrder() throws Exception {
        Throughput result = Contest.run(dir, 500, 1, 2);

        assertThat(new ObjectMapper().readTree(result.json()).get("ratio").decimalValue())
                .isPositive();
        assertThat(result.text()).contains("2 rounds of 500 orders");
    }

    @Test
    void aRejectionIsNotCountedAsAnAnswer() throws IOException {
        try (GatewayVenue live = GatewayVenue.start(dir);
                Initiator firm = new Initiator(live.port(), live.secret(), true)) {
            live.venue().run(Operator.ADMIN, "set " + Initiator.SYMBOL + " max-qty=1");

            assertThatThrownBy(() -> firm.timeNs(10)).hasMessageContaining("|150=8|");
        }
    }
}
