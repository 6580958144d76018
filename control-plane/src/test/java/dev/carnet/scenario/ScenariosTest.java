package dev.carnet.scenario;

import static dev.carnet.cli.Call.carnet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.carnet.cli.Call;
import dev.carnet.rules.Rulebook;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs scenarios through the real path: control plane, Aeron, node and simulator. */
class ScenariosTest {
    private static final Runner RUNNER = new Runner(Rulebook.shipped(), SimDevice::new);

    @AfterAll
    static void stopTheDriver() {
        RUNNER.close();
    }

    @TestFactory
    Stream<DynamicTest> conformance() {
        Path folder = Path.of("../../shared/conformance");
        assumeTrue(Files.isDirectory(folder) || "true".equals(System.getenv("CI")), folder + " is absent");
        return Stream.of("book", "day", "strategies", "crosses", "post-trade")
                .map(folder::resolve)
                .flatMap(ScenariosTest::each);
    }

    @TestFactory
    Stream<DynamicTest> examples() {
        return each(Path.of("../examples"));
    }

    @TestFactory
    Stream<DynamicTest> edgesOfTheRules() {
        return each(Path.of("src/test/scenarios"));
    }

    @Test
    void theDeviceHasRoomForOrdersThatEachNeedAPage() {
        StringBuilder text = new StringBuilder("list WIDE product=CRUDE prev-settle=100000 tick=1\n10:00 wait\n");
        text.append("set WIDE x=100% y=off\n");
        for (int i = 1; i <= 500; i++) {
            text.append("buy WIDE 1 1 id=b%d firm=F%d\n".formatted(i, i));
            text.append("amend b%d price=%d\n".formatted(i, 64 * i));
            text.append("sell WIDE 1 %d id=s%d\n".formatted(100_000 + 64 * i, i));
        }
        assertPasses("wide", text + "expect accepted id=s500");
    }

    @Test
    void theDeviceHasRoomForQuotesAndForOrdersThatRestOnMovingLimits() {
        StringBuilder text = new StringBuilder("""
                underlying RY 100
                list C product=EQUITY-OPTION underlying=RY call strike=1 expiry=2026-06-19 vol=0% rate=0%
                10:00 set C x=1000 y=1
                """);
        for (int i = 1; i <= 200; i++) {
            text.append("underlying RY %d\n".formatted(100 + 2 * i));
            text.append("set firm:M%d market-maker=yes\n".formatted(i));
            text.append("quote C firm=M%d bid=1@1 ask=1@%d\n".formatted(i, 99 + 2 * i));
            text.append("buy C 2 1000 id=b%d\nexpect repriced price=%d\n".formatted(i, 100 + 2 * i));
        }
        assertPasses("moving", text.toString());
    }

    @Test
    void theDemoTellsAWholeDayInSentences() {
        Call demo = carnet("demo");

        assertThat(demo.err()).isEmpty();
        assertThat(demo.status()).isZero();
        assertThat(demo.out())
                .containsSubsequence(
                        "in the auction",
                        "CGBU26 is reserved",
                        "from an implied order",
                        "set CGBM26 x=1%",
                        "bargain is rejected: OUTSIDE_X",
                        "KILLED",
                        "T9 now stands at 119.62",
                        "as a block",
                        "CGBM26 settles at 120.10",
                        "CGBM26 is closed",
                        "around 120.10");
        assertThat(demo.out().lines().filter(line -> line.startsWith("      ")))
                .as("no event is left in its raw form, or lacks a field")
                .noneMatch(line -> line.contains("=") || line.contains("none"));
    }

    private static Stream<DynamicTest> each(Path folder) {
        return ScenarioFiles.at(folder).stream()
                .map(file -> dynamicTest(file.toString(), () -> assertPasses(file.toString(), TextFile.read(file))));
    }

    private static void assertPasses(String name, String text) {
        Outcome outcome = RUNNER.run(name, text, (file, step, event) -> {});

        assertThat(outcome.failures().stream().map(failure -> failure.describe(name)))
                .isEmpty();
        assertThat(outcome.expectations()).isPositive();
    }
}
