package dev.carnet.bench.console;

import dev.carnet.bench.report.Fork;
import dev.carnet.bench.report.Reporting;
import dev.carnet.text.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.agrona.IoUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code carnet bench console}. */
@Command(name = "console", description = "Time orders on 10,000 instruments, with and without a console that polls.")
public final class ConsoleCommand implements Callable<Integer> {
    private static final int INSTRUMENTS = 10_000;
    private static final int LEAST_RATE = 1_000;
    private static final int MOST_RATE = 400_000;
    private static final int LONGEST_HOLD = 600;
    private static final int HEAP_MEGABYTES = 1024;
    private static final Duration PERIOD = Duration.ofSeconds(2);

    @Spec
    private CommandSpec spec;

    @Mixin
    private Reporting reporting;

    @Option(
            names = "--rate",
            paramLabel = "N",
            defaultValue = "50000",
            description = "New orders a second; 50000 by default.")
    private int rate;

    @Option(names = "--hold", paramLabel = "SECONDS", description = "Only keep the load running, for a real browser.")
    private int holdSeconds;

    @Option(names = Fork.NO_FORK, description = "Run in this JVM, not in a new one with a fixed heap.")
    private boolean noFork;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (rate < LEAST_RATE || rate > MOST_RATE) {
            throw new BadInputException("--rate must be from " + LEAST_RATE + " to " + MOST_RATE);
        }
        if (holdSeconds < 0 || holdSeconds > LONGEST_HOLD) {
            throw new BadInputException("--hold takes up to " + LONGEST_HOLD + " seconds");
        }
        return noFork
                ? measure()
                : Fork.run(spec, reporting, HEAP_MEGABYTES, "--rate=" + rate, "--hold=" + holdSeconds);
    }

    private int measure() throws IOException {
        Path dir = Files.createTempDirectory("carnet-console-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> IoUtil.delete(dir.toFile(), true)));
        try (BusyVenue venue = new BusyVenue(dir, INSTRUMENTS)) {
            Trials trials = new Trials(venue, rate, PERIOD);
            Results results = holdSeconds > 0 ? hold(venue, trials) : trials.compare(2, reporting.quick() ? 3 : 15);
            reporting.print(results.json(), results.text());
        }
        return ExitCode.OK;
    }

    private Results hold(BusyVenue venue, Trials trials) {
        PrintWriter err = spec.commandLine().getErr();
        err.println("ready " + venue.url() + " " + venue.tokenFile());
        err.flush();
        return trials.hold(Duration.ofSeconds(holdSeconds));
    }
}
