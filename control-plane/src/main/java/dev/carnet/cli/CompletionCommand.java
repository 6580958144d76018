package dev.carnet.cli;

import java.util.Optional;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code carnet completion} */
@Command(
        name = "completion",
        description = "Print a script with which bash and zsh complete carnet's words.",
        footer = {
            "%nFor this shell:",
            "  source <(carnet completion)",
            "For every bash, if bash-completion is installed:",
            "  mkdir -p ~/.local/share/bash-completion/completions",
            "  carnet completion > ~/.local/share/bash-completion/completions/carnet"
        })
final class CompletionCommand implements Runnable {
    /** By name, since that module depends on this one. The launchers put it on the class path for this command. */
    private static final String BENCHMARKS = "dev.carnet.bench.Bench";

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        CommandLine carnet = Carnet.commandLine();
        carnet.getCommandSpec().removeSubcommand(BenchCommand.NAME);
        benchmarks().ifPresent(bench -> carnet.addSubcommand(BenchCommand.NAME, bench));
        spec.commandLine().getOut().print(AutoComplete.bash(carnet.getCommandName(), carnet));
    }

    private static Optional<CommandLine> benchmarks() {
        try {
            return Optional.of(new CommandLine(Class.forName(BENCHMARKS)).setCommandName(BenchCommand.NAME));
        } catch (ClassNotFoundException absent) {
            return Optional.empty();
        }
    }
}
