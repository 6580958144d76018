package dev.carnet.bench.fix;

import dev.carnet.bench.report.Fork;
import dev.carnet.bench.report.Reporting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.agrona.IoUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import quickfix.ConfigError;

/** {@code carnet bench fix}. */
@Command(name = "fix", description = "Compare the FIX gateway's orders a second with a bare QuickFIX/J acceptor's.")
public final class FixCommand implements Callable<Integer> {
    private static final int HEAP_MEGABYTES = 1024;
    /** Most of them rest, and all the rounds together must fit in the book. */
    private static final int ORDERS = 20_000;

    private static final int WARM_UPS = 9;

    @Spec
    private CommandSpec spec;

    @Mixin
    private Reporting reporting;

    @Option(names = Fork.NO_FORK, description = "Run in this JVM, not in a new one with a fixed heap.")
    private boolean noFork;

    @Override
    public Integer call() throws IOException, InterruptedException, ConfigError {
        if (!noFork) {
            return Fork.run(spec, reporting, HEAP_MEGABYTES);
        }
        Path dir = Files.createTempDirectory("carnet-fix-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> IoUtil.delete(dir.toFile(), true)));
        Throughput result = Contest.run(dir, ORDERS, WARM_UPS, reporting.quick() ? 3 : 18);
        reporting.print(result.json(), result.text());
        return ExitCode.OK;
    }
}
