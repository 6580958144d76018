package dev.carnet.trace;

import static dev.carnet.cli.Call.carnet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.carnet.cli.Call;
import dev.carnet.device.Beats;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.device.Pacing;
import dev.carnet.rules.Rulebook;
import dev.carnet.sbe.device.EventFlagsBits;
import dev.carnet.scenario.RunCommand;
import dev.carnet.sim.Probe;
import dev.carnet.sim.State;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
    private static final String FIRST_TRADE = "../examples/first-trade.scn";

    private final List<long[]> commands = new ArrayList<>();
    private final List<long[]> events = new ArrayList<>();
    private final TreeMap<Long, State> states = new TreeMap<>();
    private final StringWriter warnings = new StringWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2})
    void theWiresAgreeWithTheStampsAndThePatternOnEveryCycle(long seed) throws IOException {
        Pacing pacing = seed == 0 ? Pacing.NONE : Pacing.random(seed);
        List<Waves> cycles = traceTheDemo(pacing, Trace.MAX_BYTES);
        byte[] pattern = pacing.pattern();

        int command = 0;
        int event = 0;
        int heldUp = 0;
        long takenAt = -1;
        boolean busy = false;
        boolean offered = false;
        for (int cycle = 0; cycle < cycles.size(); cycle++) {
            Waves now = cycles.get(cycle);
            int pace = pattern[cycle % pattern.length];
            State state = cycle > states.lastKey()
                    ? State.IDLE
                    : states.floorEntry((long) cycle).getValue();
            assertThat(now.number("cycle")).isEqualTo(cycle);
            assertThat(now.number("state_o")).isEqualTo(state.ordinal());
            assertThat(now.text("state_name")).isEqualTo(state.name());
            assertThat(now.high("s_axis_tready")).isEqualTo(state == State.IDLE);
            assertThat(now.high("m_axis_tready")).isEqualTo((pace & 2) != 0);
            assertThat(now.high("m_axis_tvalid"))
                    .isEqualTo(event < events.size() && Beats.cycle(events.get(event)) <= cycle);
            if (now.high("m_axis_tvalid")) {
                long[] beat = events.get(event);
                assertThat(now.beat("m_axis_tdata")).isEqualTo(beat);
                assertThat(now.high("m_axis_tlast")).isEqualTo((Beats.flags(beat) & EventFlagsBits.LAST) != 0);
                if (Beats.cycle(beat) == cycle) {
                    assertThat(Beats.elapsed(beat)).isEqualTo(cycle - takenAt);
                    busy = !now.high("m_axis_tlast");
                }
                event += now.high("m_axis_tready") ? 1 : 0;
                heldUp += now.high("m_axis_tready") ? 0 : 1;
            }
            offered |= !busy && command < commands.size() && (pace & 1) != 0;
            assertThat(now.high("s_axis_tvalid")).isEqualTo(offered);
            if (offered) {
                assertThat(now.beat("s_axis_tdata")).isEqualTo(commands.get(command));
            }
            if (offered && now.high("s_axis_tready")) {
                command++;
                takenAt = cycle;
                busy = true;
                offered = false;
            }
        }
        assertThat(command).isEqualTo(commands.size()).isGreaterThan(10);
        assertThat(event).isEqualTo(events.size());
        assertThat(heldUp > 0).isEqualTo(seed != 0);
    }

    @Test
    void scenariosFollowOneAnotherAndMessagesCanBeRead() throws IOException {
        Path copy = Files.copy(Path.of(FIRST_TRADE), folder.resolve("é 1.scn"));
        Path file = folder.resolve("new/two.vcd");

        Call call = carnet("run", FIRST_TRADE, copy, "--trace", file);

        assertThat(call).isEqualTo(carnet("run", FIRST_TRADE, copy));
        List<Waves> cycles = Waves.read(file);
        assertThat(cycles).filteredOn(now -> now.number("cycle") == 0).hasSize(2);
        assertThat(cycles)
                .filteredOn(now ->
                        now.high("m_axis_tvalid") && now.text("event_name").equals("Trade"))
                .extracting(now -> now.number("event_fields.quantity") + " " + now.text("event_fields.flags"))
                .containsExactly("4 last", "4 last");
        assertThat(cycles)
                .filteredOn(now -> now.high("s_axis_tvalid") && now.high("s_axis_tready"))
                .filteredOn(now -> now.text("command_name").equals("Enter"))
                .extracting(now -> now.text("command_fields.side") + " "
                        + now.text("source").replaceAll(".*/", ""))
                .containsExactly(
                        "SELL first-trade.scn:5",
                        "BUY first-trade.scn:6",
                        "SELL \\303\\251\\0401.scn:5",
                        "BUY \\303\\251\\0401.scn:6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "replay ../examples/opening.mbo.csv --tick 0.01"})
    void otherCommandsTraceToo(String call) throws IOException {
        Path file = folder.resolve("other.vcd");
        List<Object> words = new ArrayList<>(List.of(call.split(" ")));
        words.add("--trace=" + file);

        assertThat(carnet(words.toArray()).status()).isZero();
        assertThat(Waves.read(file)).extracting(now -> now.text("event_name")).contains("Accepted", "Trade");
    }

    @Test
    void aTraceStopsAtItsLimitAndTheRunGoesOn() throws IOException {
        List<Waves> cycles = traceTheDemo(Pacing.NONE, 10_000);

        assertThat(Files.size(folder.resolve("demo.vcd"))).isBetween(10_000L, 12_000L);
        assertThat(warnings.toString()).contains("only the first " + cycles.size() + " cycles");
        assertThat(Beats.cycle(events.get(events.size() - 1))).isGreaterThan(2L * cycles.size());
    }

    @Test
    void aWrongCallIsRefusedBeforeAnythingRuns() throws IOException {
        Path scenario = Files.copy(Path.of(FIRST_TRADE), folder.resolve("mine.scn"));

        assertRefused(carnet("run", "--trace", scenario, FIRST_TRADE), "must end in .vcd");
        assertRefused(carnet("demo", "--trace", scenario.resolve("a.vcd")), "cannot write the trace");
        assertRefused(carnet("demo", "--device", "rtl", "--trace", folder.resolve("a.vcd")), "needs --device sim");
        assertThat(scenario).hasSameBinaryContentAs(Path.of(FIRST_TRADE));
        assertThat(folder.resolve("a.vcd")).doesNotExist();
    }

    @Test
    void aFullDiskIsReportedOnceTheRunIsOver() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Path file = Files.createSymbolicLink(folder.resolve("full.vcd"), Path.of("/dev/full"));

        Call call = carnet("run", "-q", "../examples/demo.scn", "../examples/stops.scn", "--trace", file);
        Files.delete(file);

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).containsSubsequence("PASS", "PASS");
        assertThat(call.err()).contains("full.vcd: cannot write the trace").hasLineCount(1);
    }

    private static void assertRefused(Call call, String cause) {
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains(cause).hasLineCount(1);
    }

    private List<Waves> traceTheDemo(Pacing pacing, long maxBytes) throws IOException {
        Path file = folder.resolve("demo.vcd");
        Probe probe = states::put;
        try (Tracer tracer = new Tracer(new Trace(file, maxBytes, new PrintWriter(warnings)))) {
            RunCommand.play(
                    Path.of("../examples/demo.scn"),
                    Rulebook.shipped(),
                    sizes -> recorded(tracer.simulator(sizes, pacing, probe)),
                    tracer);
        }
        return Waves.read(file);
    }

    private Device recorded(Device device) {
        return new Altered(device) {
            @Override
            public void execute(long[] command, EventSink sink) {
                commands.add(command.clone());
                device.execute(command, event -> {
                    events.add(event.clone());
                    sink.onEvent(event);
                });
            }
        };
    }
}
