package dev.carnet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.backoffice.SettleCommand;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.cosim.CosimCommand;
import dev.carnet.finals.FinalCommand;
import dev.carnet.fix.DictionaryCommand;
import dev.carnet.hardware.DeviceException;
import dev.carnet.http.CtlCommand;
import dev.carnet.products.CalendarCommand;
import dev.carnet.products.DeliverableCommand;
import dev.carnet.recovery.JournalCommand;
import dev.carnet.replay.ReplayCommand;
import dev.carnet.scenario.DemoCommand;
import dev.carnet.scenario.RunCommand;
import dev.carnet.serve.ServeCommand;
import dev.carnet.text.BadInputException;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "carnet",
        description = "A derivatives exchange that follows the rules of the Bourse de Montréal.",
        mixinStandardHelpOptions = true,
        versionProvider = Usage.Version.class,
        exitCodeList = {
            "0:It was done.",
            "2:A file or the call is wrong.",
            "3:Carnet itself could not run, as when memory is short."
        },
        scope = ScopeType.INHERIT,
        subcommands = {
            DemoCommand.class,
            RunCommand.class,
            ServeCommand.class,
            CtlCommand.class,
            JournalCommand.class,
            ReplayCommand.class,
            CosimCommand.class,
            CalendarCommand.class,
            DeliverableCommand.class,
            SettleCommand.class,
            FinalCommand.class,
            DictionaryCommand.class,
            BenchCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Carnet {
    /** The status of a fault in Carnet or its machine, which CI must not take for a failed expectation. */
    private static final int BROKEN = 3;

    private Carnet() {}

    public static void main(String[] args) {
        System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Every command, with its help. */
    public static CommandLine commandLine() {
        CommandLine carnet = new CommandLine(new Carnet());
        // Set here, since the subcommands would inherit it from the annotation.
        carnet.getCommandSpec().usageMessage().footer("%nStart with 'carnet demo'. Each command has its own --help.");
        return Usage.explain(carnet);
    }

    /** Runs one call, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        try {
            return commandLine()
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("carnet: out of memory; give Java more, as in JDK_JAVA_OPTIONS=-Xmx4g");
            return BROKEN;
        } catch (Error e) {
            // Left to the JVM, it would end the process with the status of a failed expectation.
            e.printStackTrace(err);
            return BROKEN;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int failed(Exception fault, PrintWriter err) {
        if (fault instanceof BadInputException) {
            err.println(fault.getMessage());
            return ExitCode.USAGE;
        }
        if (isExplained(fault)) {
            err.println("carnet: " + fault.getMessage());
        } else {
            fault.printStackTrace(err);
        }
        return BROKEN;
    }

    /** Whether the message says all that a user can act on. Anything else is a bug, and keeps its stack trace. */
    private static boolean isExplained(Throwable fault) {
        if (fault instanceof NodeUnavailableException) {
            return fault.getCause() == null || isExplained(fault.getCause());
        }
        return fault instanceof DeviceException;
    }

    /** Always UTF-8, as JSON must be, whatever the locale says. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }
}
