package dev.carnet.cosim;

import static dev.carnet.cli.Call.carnet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.carnet.cli.Call;
import dev.carnet.device.Device;
import dev.carnet.device.Pacing;
import dev.carnet.scenario.RunCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real flows on the simulator and the RTL at once. It also repeats the tests of the report, on the RTL itself. */
@Tag("slow")
class RtlCosimTest extends CosimTest {
    private static final Path FUTURES = Path.of("../../shared/data/esh4-glbx-mdp3-20231225.mbo.csv");

    @BeforeAll
    static void buildTheModel() throws IOException {
        Process make = new ProcessBuilder("make", "-s", "-C", "../hw-bridge/native", "model")
                .redirectErrorStream(true)
                .start();
        String output = new String(make.getInputStream().readAllBytes());
        assertThat(make.onExit().join().exitValue()).as(output).isZero();
    }

    static Stream<Path> folders() {
        Stream<String> conformance = Stream.of("book", "day", "strategies", "crosses", "post-trade")
                .map("../../shared/conformance/"::concat);
        return Stream.concat(conformance, Stream.of("../examples", "src/test/scenarios"))
                .map(Path::of);
    }

    @Override
    Device model(Pacing pacing) {
        return CosimCommand.rtl(pacing);
    }

    @ParameterizedTest
    @MethodSource("folders")
    void scenariosRunInLockstep(Path folder) throws IOException {
        assertLockstep(present(folder), 1);
    }

    @Test
    void theFuturesSampleRunsInLockstep() throws IOException {
        assertLockstep(present(FUTURES), 50_000, "--tick", "0.25");
    }

    @ParameterizedTest
    @MethodSource("folders")
    void scenariosGiveTheSameJsonOnEitherDevice(Path folder) {
        Call rtl = carnet("run", present(folder), "--json", "--device", "rtl");

        assertThat(withoutSecrets(rtl)).isEqualTo(withoutSecrets(carnet("run", folder, "--json")));
        assertThat(rtl.status()).isZero();
    }

    /** A firm's secret is new at every run. */
    private static String withoutSecrets(Call call) {
        return call.toString().replaceAll("\"secret\":\"\\p{XDigit}+\"", "");
    }

    @Test
    void soDoesTheFuturesSample() {
        assertThat(replay("rtl")).isEqualTo(replay("sim")).contains("\"trades\":2972");
    }

    /** Less what the wall clock measured. */
    private static String replay(String device) {
        Call call = carnet("replay", present(FUTURES), "--tick", "0.25", "--json", "--differences", "--device", device);
        assertThat(call.status()).as(call.err()).isZero();
        return call.out().replaceAll("\"(elapsed-ns|commands-per-second)\":[\\d.]+", "");
    }

    private static void assertLockstep(Path path, int fewestCommands, String... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of("cosim", "--json", path));
        words.addAll(List.of(options));
        List<JsonNode> plain = verdicts(words);
        words.add("--pace=1");
        List<JsonNode> paced = verdicts(words);

        assertThat(plain).hasSameSizeAs(RunCommand.scenarios(path)).hasSameSizeAs(paced);
        assertThat(sum(paced, "commands")).isEqualTo(sum(plain, "commands")).isGreaterThan(fewestCommands);
        assertThat(sum(paced, "last-cycle")).isGreaterThan(sum(plain, "last-cycle"));
    }

    private static List<JsonNode> verdicts(List<Object> words) throws IOException {
        Call call = carnet(words.toArray());
        assertThat(call.status()).as(call.out() + call.err()).isZero();
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(call.out())
                .readAll();
    }

    private static long sum(List<JsonNode> verdicts, String field) {
        return verdicts.stream()
                .mapToLong(verdict -> verdict.get(field).asLong())
                .sum();
    }

    private static Path present(Path path) {
        assumeTrue(Files.exists(path) || "true".equals(System.getenv("CI")), path + " is absent");
        return path;
    }
}
