package dev.carnet.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.carnet.cli.Call;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.device.Pacing;
import dev.carnet.sbe.device.TradeWords;
import dev.carnet.sim.Phase;
import dev.carnet.sim.Probe;
import dev.carnet.sim.SimDevice;
import dev.carnet.sim.State;
import dev.carnet.trace.Altered;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report, with a second simulator in the RTL's place so that it needs only a JDK. */
class CosimTest {
    static final String FIRST_TRADE = "../examples/first-trade.scn";
    static final String ORDERS = "../examples/opening.mbo.csv";

    Device model(Pacing pacing) {
        return new SimDevice(new Capacity(8, 8, 64, 64), pacing, Probe.NONE);
    }

    @Test
    void devicesThatAgreeAreTheSame(@TempDir Path folder) {
        Path trace = folder.resolve("both.vcd");

        Call call = cosim(Probe.NONE, FIRST_TRADE, ORDERS, "--tick", "0.01", "--pace", 7, "--trace", trace);

        assertThat(call.status()).isZero();
        assertThat(call.out()).containsSubsequence("SAME", FIRST_TRADE, "SAME", ORDERS, "2 the same, 0 different");
        assertThat(trace).content().contains(FIRST_TRADE + ":6", ORDERS);
    }

    @Test
    void aCostOfOneCycleMoreShowsOnTheFirstEventThatItDelays() throws IOException {
        Call call = cosim(slower(Phase.OPEN_PAGE), FIRST_TRADE, "--json");

        assertThat(call.status()).isEqualTo(1);
        JsonNode difference = new ObjectMapper().readTree(call.out()).get("difference");
        assertThat(difference.get("line").asInt()).isEqualTo(6);
        assertThat(difference.get("event-number").asInt()).isEqualTo(1);
        assertThat(difference.get("fields")).hasToString("[\"cycle\"]");
        assertThat(difference.at("/command/message").asText()).isEqualTo("WriteFirm");
        assertThat(difference.at("/sim/cycle").asLong())
                .isEqualTo(difference.get("cycle").asLong() + 1);
        assertThat(difference.get("cycle").asLong())
                .isEqualTo(difference.at("/rtl/cycle").asLong());
    }

    @Test
    void aChangedByteShowsInItsField() {
        Call call = withTradesChanged(32, FIRST_TRADE);

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out())
                .startsWith("DIFFERENT  " + FIRST_TRADE + ":6: on cycle ")
                .contains("command: Enter instrument=0 firm=1 traits=none")
                .containsPattern("message +Trade +Trade\\R")
                .containsPattern("quantity +4 +5 +differs")
                .containsOnlyOnce("differs");
    }

    @Test
    void soDoesOneOutsideEveryField() {
        assertThat(withTradesChanged(63, ORDERS, "--tick", "0.01").out())
                .startsWith("DIFFERENT  " + ORDERS + ":12: ")
                .containsPattern("byte\\[63] +- +1 +differs");
    }

    @Test
    void anOrderFilesRowIsNamed() {
        assertThat(cosim(slower(Phase.CHECK), ORDERS, "--tick", "0.01").out())
                .startsWith("DIFFERENT  " + ORDERS + ": ");
        assertThat(cosim(slower(Phase.APPEND), ORDERS, "--tick", "0.01").out())
                .startsWith("DIFFERENT  " + ORDERS + ":2: ");
    }

    @Test
    void aWrongFileIsReportedAndTheOthersRun() {
        Call call = cosim(Probe.NONE, ORDERS, "absent.scn", FIRST_TRADE);

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("needs --tick", "absent.scn").hasLineCount(2);
        assertThat(call.out()).contains("1 the same, 0 different, 2 could not run");
    }

    private Call cosim(Probe probe, Object... args) {
        return Call.command(new CosimCommand(probe, this::model), args);
    }

    private Call withTradesChanged(int offset, Object... args) {
        return Call.command(new CosimCommand(Probe.NONE, pacing -> changingTrades(model(pacing), offset)), args);
    }

    private static Device changingTrades(Device device, int offset) {
        return new Altered(device) {
            @Override
            public void execute(long[] command, EventSink sink) {
                device.execute(command, event -> {
                    long[] changed = event.clone();
                    if (event[0] == TradeWords.HEADER) {
                        changed[offset / 8] ^= 1L << (offset % 8 * 8);
                    }
                    sink.onEvent(changed);
                });
            }
        };
    }

    private static Probe slower(Phase slow) {
        return new Probe() {
            @Override
            public void enter(long cycle, State state) {}

            @Override
            public int extraCycles(Phase phase) {
                return phase == slow ? 1 : 0;
            }
        };
    }
}
