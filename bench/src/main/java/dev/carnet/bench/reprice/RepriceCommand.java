package dev.carnet.bench.reprice;

import dev.carnet.bench.report.Reporting;
import dev.carnet.text.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    private static final String NO_FORK = "--no-fork";

    /** A heap that grows has the kernel fault in new pages, which can cost a round more than its work does. */
    private static final List<String> JVM_OPTIONS = List.of(
            "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
            "--add-opens=java.base/java.util.zip=ALL-UNNAMED",
            "-Xms512m",
            "-Xmx512m",
            "-XX:+AlwaysPreTouch");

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

    @Option(names = NO_FORK, description = "Run in this JVM, not in a new one with a fixed heap.")
    private boolean noFork;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (rate < LEAST_RATE) {
            throw new BadInputException("--rate must be at least " + LEAST_RATE);
        }
        PrintWriter out = spec.commandLine().getOut();
        int status = noFork ? measure() : fork(out);
        out.flush();
        return status;
    }

    private int measure() {
        Timings result = Repricing.measure(SERIES, rate, WARM_UP_ROUNDS, reporting.quick() ? 21 : 101);
        reporting.print(result.json(), result.text());
        return ExitCode.OK;
    }

    private int fork(PrintWriter out) throws IOException, InterruptedException {
        List<String> call = new ArrayList<>();
        call.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        call.addAll(JVM_OPTIONS);
        String main = spec.root().userObject().getClass().getName();
        call.addAll(List.of("-cp", System.getProperty("java.class.path"), main, spec.name(), NO_FORK));
        call.add("--rate=" + rate);
        call.addAll(reporting.quick() ? List.of("--quick") : List.of());
        call.addAll(reporting.json() ? List.of("--json") : List.of());
        Process jvm = new ProcessBuilder(call)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(jvm::destroy));
        try (Reader report = jvm.inputReader()) {
            report.transferTo(out);
        }
        return jvm.waitFor();
    }
}
