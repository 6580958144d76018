package dev.carnet.bench.reprice;

import dev.carnet.bench.report.Fork;
import dev.carnet.bench.report.Reporting;
import dev.carnet.text.BadInputException;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code carnet bench reprice}. */
@Command(name = "reprice", description = "Reprice 10,000 option series and apply their bands, while orders flow.")
public final class RepriceCommand implements Callable<Integer> {
    private static final int SERIES = 10_000;
    private static final int WARM_UP_ROUNDS = 20;
    private static final int LEAST_RATE = 1_000;
    private static final int HEAP_MEGABYTES = 512;

    @Spec
    private CommandSpec spec;

    @Mixin
    private Reporting reporting;

    @Option(
            names = "--rate",
            paramLabel = "N",
            defaultValue = "200000",
            description = "The commands a second that the second client tries to send; 200000 by default.")
    private int rate;

    @Option(names = Fork.NO_FORK, description = "Run in this JVM, not in a new one with a fixed heap.")
    private boolean noFork;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (rate < LEAST_RATE) {
            throw new BadInputException("--rate must be at least " + LEAST_RATE);
        }
        return noFork ? measure() : Fork.run(spec, reporting, HEAP_MEGABYTES, "--rate=" + rate);
    }

    private int measure() {
        Timings result = Repricing.measure(SERIES, rate, WARM_UP_ROUNDS, reporting.quick() ? 21 : 101);
        reporting.print(result.json(), result.text());
        return ExitCode.OK;
    }
}
