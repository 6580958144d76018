package dev.carnet.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.TextFile;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Every scenario gives the same events if the control plane is thrown away and restored after each line. */
class RestartTest {
    private static final Rulebook RULES = Rulebook.shipped();

    @TestFactory
    Stream<DynamicTest> conformance() {
        Path folder = Path.of("../../shared/conformance");
        assumeTrue(Files.isDirectory(folder) || "true".equals(System.getenv("CI")), folder + " is absent");
        return Stream.of("book", "day", "strategies", "crosses", "post-trade")
                .map(folder::resolve)
                .flatMap(RestartTest::each);
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> ourOwn() {
        return Stream.of("../examples", "src/test/scenarios").map(Path::of).flatMap(RestartTest::each);
    }

    private static Stream<DynamicTest> each(Path folder) {
        return ScenarioFiles.at(folder).stream()
                .map(file -> dynamicTest(file.toString(), () -> {
                    Scenario scenario = new Scenario(file.toString(), TextFile.read(file), RULES);
                    List<String> unbroken = events(scenario, false);
                    assertThat(events(scenario, true)).isNotEmpty().containsExactlyElementsOf(unbroken);
                }));
    }

    private static List<String> events(Scenario scenario, boolean restarting) {
        List<String> events = new ArrayList<>();
        DirectLink link = new DirectLink(new SimDevice(scenario.capacity()));
        Venue[] venue = {new Venue(scenario.rules(), scenario.firstDay(), link::connect, e -> events.add(text(e)))};
        scenario.forEachStep(step -> {
            events.add(step.line() + ": " + step.text());
            step.time().ifPresent(venue[0]::advanceTo);
            venue[0].run(Operator.ADMIN, step.request());
            if (restarting) {
                venue[0].close();
                int before = events.size();
                venue[0] = new Venue(scenario.rules(), scenario.firstDay(), link::connect, e -> events.add(text(e)));
                // A start rightly says again that an option has had to keep its bands.
                events.subList(before, events.size()).removeIf(event -> event.contains("code=BANDS_KEPT"));
            }
        });
        return events;
    }

    /** A restart's questions take sequence numbers and cycles, and secrets are random. */
    private static String text(Event event) {
        return event.time() + " " + event.toString().replaceAll(" (sequence|cycle|secret|token)=\\S+", "");
    }
}
