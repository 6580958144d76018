package dev.carnet.bench.settle;

import dev.carnet.bench.report.Fork;
import dev.carnet.bench.report.Reporting;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code carnet bench settle}. */
@Command(name = "settle", description = "Settle a day of 5,000,000 trades over 10,000 instruments, while orders flow.")
public final class SettleBench implements Callable<Integer> {
    private static final int HEAP_MEGABYTES = 1024;
    private static final int SHARES = 500;
    private static final int TRADES = 5_000_000;
    private static final int QUICK_TRADES = 500_000;

    @Spec
    private CommandSpec spec;

    @Mixin
    private Reporting reporting;

    @Option(names = Fork.NO_FORK, description = "Run in this JVM, not in a new one with a heap of 1 GiB.")
    private boolean noFork;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!noFork) {
            return Fork.run(spec, reporting, HEAP_MEGABYTES);
        }
        int trades = reporting.quick() ? QUICK_TRADES : TRADES;
        Closing.Result first = Closing.measure(SHARES, trades / 10);
        Closing.Result small = Closing.measure(SHARES, trades / 10);
        Days days = new Days(first, small, Closing.measure(SHARES, trades));
        reporting.print(days.json(), days.text());
        return ExitCode.OK;
    }
}
