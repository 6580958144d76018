package dev.carnet.bench.latency;

import dev.carnet.bench.report.Fork;
import dev.carnet.bench.report.Reporting;
import dev.carnet.cli.DeviceOption;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.server.WarmUp;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code carnet bench latency}. */
@Command(
        name = "latency",
        description = "Time round trips at fixed rates: a bare Aeron echo, the node, and the node with its journal.",
        sortOptions = false)
public final class LatencyCommand implements Callable<Integer> {
    private static final int HEAP_MEGABYTES = 1024;
    private static final int WARM_UP_SECONDS = 3;
    private static final int USUAL_RATE = 100_000;
    /** For the RTL, for UDP, and under a venue's usual rate limit. */
    private static final int GENTLE_RATE = 5_000;

    private static final int MOST_RATE = 10_000_000;
    private static final int MOST_SECONDS = 3_600;

    @Spec
    private CommandSpec spec;

    @Mixin
    private Reporting reporting;

    @Option(
            names = "--path",
            split = ",",
            paramLabel = "PATH",
            description =
                    "Which of echo, node, journalled, udp and venue. Default: the first three; with --venue, echo and venue.")
    private List<Route> paths = new ArrayList<>();

    @Option(
            names = "--rate",
            paramLabel = "N",
            description = "Requests a second. Default: 100000; 5000 with udp, a venue or a device that is not sim.")
    private @Nullable Integer rate;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "For each path at each rate. Default: 20, or 6 with --quick; in a sweep 2, or 0.5.")
    private @Nullable Double seconds;

    @Option(names = "--sweep", description = "Double the rate until a path cannot keep up.")
    private boolean sweep;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write results.json, HdrHistogram logs and report.html here.")
    private @Nullable Path out;

    @Mixin
    private DeviceOption device;

    @Mixin
    private VenueOptions venue;

    @Option(names = Fork.NO_FORK, description = "Run in this JVM, not in a new one with a fixed heap.")
    private boolean noFork;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (paths.isEmpty()) {
            paths = venue.isGiven()
                    ? List.of(Route.ECHO, Route.VENUE)
                    : List.of(Route.ECHO, Route.NODE, Route.JOURNALLED);
        }
        boolean gentle = !device.isSimulator() || paths.contains(Route.UDP) || paths.contains(Route.VENUE);
        int perSecond = rate != null ? rate : gentle ? GENTLE_RATE : USUAL_RATE;
        double length = seconds != null ? seconds : sweep ? (reporting.quick() ? 0.5 : 2) : reporting.quick() ? 6 : 20;
        check(perSecond, length);
        if (out != null) {
            Results.prepare(out);
        }
        if (!noFork) {
            return Fork.run(spec, reporting, HEAP_MEGABYTES, arguments());
        }
        Results results = new Results(measure(perSecond, length));
        reporting.print(results.json(), results.text());
        if (out != null) {
            results.write(out);
        }
        return ExitCode.OK;
    }

    private void check(int perSecond, double length) {
        if (perSecond < 1 || perSecond > MOST_RATE) {
            throw new BadInputException("carnet bench: --rate must be from 1 to " + MOST_RATE);
        }
        if (!(length > 0 && length <= MOST_SECONDS)) {
            throw new BadInputException("carnet bench: --seconds must be above 0, and at most " + MOST_SECONDS);
        }
        if (paths.contains(Route.VENUE) != venue.isGiven()) {
            throw new BadInputException("carnet bench: the path venue and the option --venue go together");
        }
    }

    /** This call's own options, for the JVM that it starts. */
    private String[] arguments() {
        return spec.commandLine().getParseResult().matchedOptions().stream()
                .distinct()
                .filter(option -> !List.of("--quick", "--json").contains(option.longestName()))
                .flatMap(option -> option.arity().max() == 0
                        ? Stream.of(option.longestName())
                        : option.originalStringValues().stream().map(value -> option.longestName() + "=" + value))
                .toArray(String[]::new);
    }

    private List<Measurement> measure(int perSecond, double length) throws IOException {
        WarmUp.run(WarmUp.DEFAULT_REQUESTS, SimDevice::new);
        List<Lane> lanes = new ArrayList<>();
        try (EmbeddedDriver driver = EmbeddedDriver.launch()) {
            try {
                for (Route path : EnumSet.copyOf(paths)) {
                    lanes.add(path.open(driver, device, venue));
                }
                return new Run(lanes).measure(perSecond, length, Math.min(WARM_UP_SECONDS, 8 * length), sweep);
            } finally {
                CloseHelper.closeAll(lanes);
            }
        }
    }
}
