package dev.carnet.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    private static final String HEADER = "action,side,price,size,order_id\n";

    @TempDir
    Path folder;

    @Test
    void fillsFollowPriceThenTimeAndRestatingRowsSendNothing() throws IOException {
        ReplayCall call = mbo("""
                A,A,100.25,5,1
                A,A,100,2,2
                A,A,100,3,3
                T,B,100,5,9
                F,A,100,2,2
                F,A,100,3,3
                T,B,100.25,1,9
                F,A,100.25,1,1
                C,A,100,2,2
                C,A,100,3,3
                M,A,100.25,4,1
                """);
        assertThat(call.counts("trades", "trades-matched", "commands", "resting-orders"))
                .containsExactly(2, 2, 5, 1);
        assertThat(call.counts("simulated-cycles/add/count", "simulated-cycles/aggressor/count"))
                .containsExactly(3, 2);
    }

    @Test
    void aSmallerOrderKeepsItsPlaceAndALargerOneOrARefillLosesIt() throws IOException {
        ReplayCall call = mbo("""
                A,B,-1,5,1
                A,B,-1,5,2
                A,B,-1,5,3
                M,B,-1,6,1
                C,B,-1,3,2
                T,A,-1,2,9
                F,B,-1,2,2
                M,B,-1,2,2
                T,A,-1,12,9
                F,B,-1,5,3
                F,B,-1,6,1
                F,B,-1,1,2
                """);
        assertThat(call.counts("trades", "trades-matched")).containsExactly(2, 2);
    }

    @Test
    void anOrderModifiedAcrossTheBookIsTheAggressor() throws IOException {
        ReplayCall call = mbo("""
                A,B,100,1,1
                A,A,101,3,2
                T,A,100,1,2
                F,A,100,1,2
                F,B,100,1,1
                C,B,100,1,1
                M,A,100,2,2
                T,B,100,2,9
                F,A,100,2,2
                """);
        assertThat(call.counts("trades", "trades-matched", "resting-orders")).containsExactly(2, 2, 0);
    }

    /** Each file ends with a trade that matches only if order 1 is whole again, and first in its queue. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "unnamed-fills T,B,100,3,9",
                "unknown-order T,B,100,3,9 F,A,100,3,77",
                "hidden-quantity A,A,99,1,4 T,B,99,3,9 F,A,99,3,4 C,A,99,1,4",
                "price-priority A,A,101,3,4 T,B,101,3,9 F,A,101,3,4 C,A,101,3,4",
                "queue-order T,B,100,1,9 F,A,100,1,3 M,A,100,4,3"
            })
    void aDifferenceIsGivenItsCauseAndRepaired(String example) throws IOException {
        String[] causeAndRows = example.split(" ", 2);
        ReplayCall call = mbo("A,A,100,2,1\nA,A,100,5,2\nA,A,100,5,3\n" + causeAndRows[1].replace(' ', '\n')
                + "\nT,B,100,8,9\nF,A,100,2,1\nF,A,100,5,2\nF,A,100,1,3\n");
        assertThat(call.counts("trades", "trades-matched", "differences/" + causeAndRows[0]))
                .containsExactly(2, 1, 1);
    }

    @ParameterizedTest
    @CsvSource({"20, cancelled-instead", "21, queue-order"})
    void anOrderPassedOverWasCancelledInsteadOnlyWithinTheEvent(int cancelTime, String cause) throws IOException {
        Path file = write("ts_event," + HEADER + """
                10,A,A,100,1,1
                11,A,A,100,1,2
                20,T,B,100,1,9
                20,F,A,100,1,2
                20,C,A,100,1,2
                """ + cancelTime + ",C,A,100,1,1");
        assertThat(ReplayCall.replay(file, "--tick", "1", "--json").counts("trades-matched", "differences/" + cause))
                .containsExactly(0, 1);
    }

    @Test
    void differencesAreListedWithBothSidesFills() throws IOException {
        Path file = write(HEADER + "A,A,100,2,1\nA,A,100,5,2\nT,B,100,3,9\nF,A,100,3,2\n");
        assertThat(ReplayCall.replay(file, "--tick", "1", "--differences").out())
                .contains(
                        "line 4: queue-order: buy 3 at 100; the exchange filled 3 of #2, the engine 2 of #1 + 1 of #2")
                .contains("0 of 1 trades matched (0.0%)", "(first on line 4)", "Simulated cycles");
        assertThat(ReplayCall.replay(file, "--tick", "1", "--differences", "--json")
                        .out())
                .startsWith("""
                        {"line":4,"time":"","cause":"queue-order","side":"buy","qty":3,"price":"100",\
                        "exchange":[{"id":"2","qty":3}],"engine":[{"id":"1","qty":2},{"id":"2","qty":1}]}""");
    }

    @Test
    void eachDaysCrossedBookWaitsForItsAuction() throws IOException {
        String day = """
                A,B,101,5,1
                A,A,99,3,2
                T,N,100,3,0
                F,N,100,3,1
                F,N,100,3,2
                M,B,101,2,1
                C,A,99,3,2
                T,A,101,1,9
                F,B,101,1,1
                M,B,101,1,1
                R,N,,0,0
                """;
        assertThat(mbo(day + day).counts("auctions", "trades", "trades-matched", "stale-orders", "resting-orders"))
                .containsExactly(2, 2, 2, 0, 0);
    }

    @Test
    void eachInstrumentHasItsOwnBookAndIds() throws IOException {
        Path file = write("""
                instrument_id,action,side,price,size,order_id
                7,A,A,100,2,1
                8,A,B,200,4,1
                7,T,B,100,2,9
                8,T,A,200,1,9
                7,F,A,100,2,1
                8,F,B,200,1,1
                """);
        assertThat(ReplayCall.replay(file, "--tick", "1", "--json")
                        .counts("instruments", "trades-matched", "resting-orders"))
                .containsExactly(2, 2, 1);
    }

    @Test
    void lobsterOrdersThatLeftUnrecordedAreDropped() throws IOException {
        Path file = write("""
                34200.1,1,1,100,5850000,-1
                34200.2,4,1,10,5850000,-1
                34200.3,1,2,100,5860000,1
                34200.4,2,2,30,5860000,1
                34200.5,5,0,10,5860050,1
                34200.6,4,2,70,5860000,1
                34200.7,3,55,10,5800000,1
                34200.8,4,56,10,5800000,1
                34200.9,7,0,0,-1,-1
                """);
        assertThat(ReplayCall.replay(file, "--tick", "0.01", "--json")
                        .counts("trades", "trades-matched", "other-trades", "stale-orders", "unknown-order-rows"))
                .containsExactly(3, 2, 1, 1, 2);
    }

    @Test
    void aBadRowEndsTheReplayWithNoSummary() throws IOException {
        ReplayCall call = mbo("A,B,100,1,1\nA,B,100.1,1,2\n");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err().strip())
                .endsWith("flow.csv:3: the price 100.1 is not a multiple of the tick, 0.25; give a finer --tick");
    }

    @Test
    void aFullDeviceNamesTheOrderThatItCouldNotHold() throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int order = 1; order <= 66_000; order++) {
            rows.append("A,B,").append(order * 8).append(",1,").append(order).append('\n');
        }
        ReplayCall call = mbo(rows.toString());
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("no room for the order added on line 65538");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "0,25", "1e999999999", "0.0000000001", "99999999999"})
    void aWrongTickIsAWrongCall(String tick) throws IOException {
        ReplayCall call = ReplayCall.replay(write(HEADER), "--tick=" + tick);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("--tick must be a decimal above zero");
    }

    @Test
    void progressIsErasedAtTheEnd() {
        StringWriter terminal = new StringWriter();
        Tally tally = new Tally();
        tally.rows = 8192;
        try (Progress progress = new Progress(new PrintWriter(terminal), 1000)) {
            progress.update(250, tally);
        }
        String line = "25%  8,192 rows, 0 of 0 trades matched";
        assertThat(terminal).hasToString("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    }

    private ReplayCall mbo(String rows) throws IOException {
        return ReplayCall.replay(write(HEADER + rows), "--tick", "0.25", "--json");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("flow.csv"), text);
    }
}
