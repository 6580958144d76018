package dev.carnet.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuctionTest {
    @TempDir
    Path folder;

    @Test
    void theExamplePrintsWhatTheManualShows() throws IOException {
        String manual = Files.readString(Path.of("../docs/replay.md"));
        String shown = manual.substring(manual.indexOf("    line 22:"), manual.indexOf("\n## Files"));
        ReplayCall call = ReplayCall.replay(Path.of("../examples/opening.mbo.csv"), "--tick", "0.01", "--differences");
        assertThat(call.out().replace("../", "").lines())
                .startsWith(shown.lines()
                        .map(line -> line.replaceFirst("^ {4}", ""))
                        .toArray(String[]::new));
    }

    /** The exchange passes over order 1 and fills an iceberg; the last trade needs order 1 back, ahead of order 2. */
    @Test
    void theEngineChoosesItsOwnResultAndIsThenBroughtInStep() throws IOException {
        ReplayCall call = mbo("""
                A,B,101,4,1
                A,B,101,9,2
                A,A,99,3,3
                T,N,100,5,0
                F,N,100,5,2
                F,N,100,5,3
                M,B,101,4,2
                C,A,99,3,3
                T,A,101,5,9
                F,B,101,4,1
                F,B,101,1,2
                """);
        assertThat(call.summary().get("auction-results")).hasToString("""
                [{"line":5,"time":"","instrument":"","exchange":{"price":"100","qty":5,"orders-filled":2},\
                "engine":{"price":"101","qty":3,"orders-filled":2},"orders-filled-alike":0}]""");
        assertThat(call.counts("auction-prices-matched", "auctions-matched", "trades-matched", "stale-orders"))
                .containsExactly(0, 0, 1, 0);
    }

    @Test
    void anAuctionReportedAPairAtATimeIsOneAuction() throws IOException {
        ReplayCall call = mbo("""
                A,B,100,5,1
                A,A,100,2,2
                A,A,100,3,3
                T,N,100,2,0
                F,N,100,2,1
                F,N,100,2,2
                T,N,100,3,0
                F,N,100,3,1
                F,N,100,3,3
                """);
        assertThat(call.counts("auctions", "auctions-matched", "repair-commands", "resting-orders"))
                .containsExactly(1, 1, 0, 0);
    }

    @Test
    void aBookThatTheExchangeLeavesCrossedIsPutBackCrossed() throws IOException {
        ReplayCall call = mbo("A,B,100,5,1\nA,A,100,5,2\nT,N,100,2,0\nF,N,100,2,1\nF,N,100,2,2\n");
        assertThat(call.counts("auction-prices-matched", "auctions-matched", "resting-orders"))
                .containsExactly(1, 0, 2);
    }

    @Test
    void everyAuctionIsCountedAndTheFirstHundredAreListed() throws IOException {
        ReplayCall call =
                mbo("A,B,100,5,1\nA,A,100,5,2\nT,N,100,5,0\nF,N,100,5,1\nF,N,100,5,2\nR,N,,0,0\n".repeat(101));
        assertThat(call.counts("auctions", "auctions-matched")).containsExactly(101, 101);
        assertThat(call.summary().get("auction-results")).hasSize(100);
    }

    private ReplayCall mbo(String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("flow.csv"), "action,side,price,size,order_id\n" + rows);
        return ReplayCall.replay(file, "--tick", "1", "--json");
    }
}
