package dev.carnet.bench.peers;

import dev.carnet.bench.flow.Sample;
import dev.carnet.bench.flow.Workload;
import dev.carnet.bench.report.Reporting;
import dev.carnet.client.Prices;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code carnet bench peers}. */
@Command(name = "peers", description = "Give the same orders to Carnet and to exchange-core, and compare their speed.")
public final class PeersCommand implements Callable<Integer> {
    private static final String SHARED_SAMPLE = "shared/data/esh4-glbx-mdp3-20231225.mbo.csv";
    private static final String NO_SAMPLE = "none";

    @Mixin
    private Reporting reporting;

    @Option(
            names = "--workload",
            paramLabel = "NAME",
            split = ",",
            description = "Only these: mix, drift, deep or wide.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--sample",
            paramLabel = "FILE",
            description = "An order-by-order file for the wide workload, or 'none' for a made-up book. By default, ../"
                    + SHARED_SAMPLE + " from the project's folder, if it is there.")
    private @Nullable Path sample;

    @Option(
            names = "--tick",
            paramLabel = "T",
            defaultValue = "0.25",
            description = "The sample's tick; 0.25 by default.")
    private BigDecimal tick;

    @Option(names = "--jvm-option", paramLabel = "OPTION", description = "One more option for both engines' JVMs.")
    private List<String> jvmOptions = new ArrayList<>();

    @Option(names = "--verbose", description = "Show JMH's own output, every round of it, on standard error.")
    private boolean verbose;

    @Override
    public Integer call() throws IOException, RunnerException, URISyntaxException {
        List<Workload> workloads = names.isEmpty()
                ? List.of(Workload.values())
                : names.stream().map(PeersCommand::workload).distinct().toList();
        Sample file = workloads.contains(Workload.WIDE) ? chooseSample() : null;
        if (file != null) {
            // A bad file is reported now, not by a forked JVM after the other workloads.
            file.flow();
        }
        if (!reporting.json()) {
            reporting.print("", Comparison.HEADING);
        }
        for (Workload workload : workloads) {
            Sample played = workload == Workload.WIDE ? file : null;
            Comparison result =
                    new Race(workload, played, Schedule.of(workload, reporting.quick()), jvmOptions, verbose).run();
            reporting.print(result.json(), result.row());
        }
        return ExitCode.OK;
    }

    private static Workload workload(String name) {
        try {
            return Names.choose(name, Workload.class);
        } catch (BadInputException e) {
            throw e.at("--workload");
        }
    }

    private @Nullable Sample chooseSample() throws URISyntaxException {
        if (tick.signum() <= 0 || !Prices.fits(tick)) {
            throw new BadInputException(
                    "--tick must be a price above zero, with at most " + Prices.SCALE + " decimals");
        }
        if (sample != null) {
            return sample.toString().equals(NO_SAMPLE) ? null : new Sample(sample, Prices.toWire(tick));
        }
        // The jar, like the folder of classes, is in the project's bench/target.
        Path jar = Path.of(
                getClass().getProtectionDomain().getCodeSource().getLocation().toURI());
        Path shared = jar.resolve("../../../..").normalize().resolve(SHARED_SAMPLE);
        return Files.isRegularFile(shared) ? new Sample(shared, Prices.toWire(tick)) : null;
    }
}
