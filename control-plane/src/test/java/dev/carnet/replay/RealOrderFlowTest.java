package dev.carnet.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Replays an hour of CME's and of Nasdaq's orders, which are kept beside the repository. */
class RealOrderFlowTest {
    @Test
    void matchesTheFuturesSample() throws IOException {
        ReplayCall call = ReplayCall.replay(sample("esh4-glbx-mdp3-20231225.mbo.csv"), "--tick", "0.25", "--json");
        assertThat(call.counts("trades", "trades-matched", "differences/hidden-quantity", "auctions", "stale-orders"))
                .containsExactly(2972, 2846, 27, 1, 0);
        // The exchange also filled orders that the file never shows; on the visible book 4800.00 leaves less over.
        assertThat(call.summary().at("/auction-results/0").toString()).endsWith("""
                "exchange":{"price":"4800.25","qty":44,"orders-filled":35},\
                "engine":{"price":"4800","qty":31,"orders-filled":26},"orders-filled-alike":26}""");
    }

    @Test
    void matchesTheShareSample() throws IOException {
        ReplayCall call = ReplayCall.replay(
                sample("AAPL_2012-06-21_34200000_37800000_message_50.csv"), "--tick", "0.01", "--json");
        assertThat(call.counts("rows", "trades", "trades-matched", "other-trades"))
                .containsExactly(91_997, 4067, 4031, 2201);
    }

    private static Path sample(String name) {
        Path file = Path.of("../../shared/data", name);
        assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), file + " is absent");
        return file;
    }
}
