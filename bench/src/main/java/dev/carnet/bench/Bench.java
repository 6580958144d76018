package dev.carnet.bench;

import dev.carnet.bench.auction.AuctionCommand;
import dev.carnet.bench.bands.BandsCommand;
import dev.carnet.bench.breadth.InstrumentsCommand;
import dev.carnet.bench.cluster.ClusterCommand;
import dev.carnet.bench.console.ConsoleCommand;
import dev.carnet.bench.fix.FixCommand;
import dev.carnet.bench.implied.ImpliedCommand;
import dev.carnet.bench.journal.JournalBench;
import dev.carnet.bench.latency.CompareCommand;
import dev.carnet.bench.latency.LatencyCommand;
import dev.carnet.bench.peers.PeersCommand;
import dev.carnet.bench.reprice.RepriceCommand;
import dev.carnet.bench.rtl.RtlCommand;
import dev.carnet.bench.settle.SettleBench;
import dev.carnet.cli.Usage;
import dev.carnet.text.BadInputException;
import java.io.PrintWriter;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

/** The command line of the benchmarks. */
@Command(
        name = "carnet bench",
        mixinStandardHelpOptions = true,
        versionProvider = Usage.Version.class,
        exitCodeList = {"0:Everything was measured.", "1:A run failed.", "2:A file or the call is wrong."},
        scope = ScopeType.INHERIT,
        description = "Measure Carnet.",
        subcommands = {
            LatencyCommand.class,
            CompareCommand.class,
            PeersCommand.class,
            InstrumentsCommand.class,
            AuctionCommand.class,
            ImpliedCommand.class,
            RepriceCommand.class,
            SettleBench.class,
            BandsCommand.class,
            ConsoleCommand.class,
            FixCommand.class,
            ClusterCommand.class,
            JournalBench.class,
            RtlCommand.class
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return Usage.explain(new CommandLine(new Bench()))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, command.getErr()));
    }

    private static int failed(Exception fault, PrintWriter err) {
        if (fault instanceof BadInputException) {
            err.println(fault.getMessage());
            return ExitCode.USAGE;
        }
        if (fault instanceof RunnerException) {
            err.println("carnet bench: " + firstCause(fault) + " (--verbose shows more)");
        } else {
            fault.printStackTrace(err);
        }
        return ExitCode.SOFTWARE;
    }

    /** JMH carries a forked JVM's exception as a suppressed one, some causes down. */
    private static Throwable firstCause(Throwable fault) {
        if (fault.getSuppressed().length > 0) {
            return firstCause(fault.getSuppressed()[0]);
        }
        return fault.getCause() == null ? fault : firstCause(fault.getCause());
    }
}
