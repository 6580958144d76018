package dev.carnet.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What {@code carnet} and {@code carnet bench} say of themselves: in their help, and after a wrong call. */
public final class Usage {
    private Usage() {}

    /** A subcommand lists only the exit statuses that it gives a meaning of its own, and has the rest from here. */
    public static CommandLine explain(CommandLine root) {
        listStatuses(root, Map.of());
        return root.setParameterExceptionHandler((fault, given) -> wrongCall(fault));
    }

    private static void listStatuses(CommandLine command, Map<String, String> inherited) {
        UsageMessageSpec usage = command.getCommandSpec().usageMessage();
        Map<String, String> statuses = new TreeMap<>(inherited);
        statuses.putAll(usage.exitCodeList());
        usage.exitCodeListHeading("%nExit status:%n").exitCodeList(statuses);
        command.getSubcommands().values().forEach(each -> listStatuses(each, statuses));
    }

    /** The whole help would push the cause off the screen, so it is kept for a call that names no command. */
    private static int wrongCall(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("carnet: " + fault.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(fault, err)
                && !command.getSubcommands().isEmpty()) {
            command.usage(err);
        } else {
            err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        err.flush();
        return ExitCode.USAGE;
    }

    /** The answer to {@code --version}. */
    public static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Usage.class.getPackage().getImplementationVersion();
            return new String[] {"carnet " + requireNonNullElse(version, "(not packaged)")};
        }
    }
}
