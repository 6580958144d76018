package dev.carnet.cli;

import dev.carnet.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** The place of {@code carnet bench} in the help. The launchers send the call itself to the benchmarks' own jar. */
@Command(name = BenchCommand.NAME, description = "Measure Carnet. 'carnet bench --help' lists the benchmarks.")
final class BenchCommand implements Runnable {
    static final String NAME = "bench";

    @Unmatched
    List<String> call = new ArrayList<>();

    @Override
    public void run() {
        throw new BadInputException("carnet: this jar has no benchmarks; use the launcher: "
                + ("carnet bench " + String.join(" ", call)).strip());
    }
}
