package dev.carnet.bench.breadth;

import static dev.carnet.bench.report.Figures.round;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.carnet.bench.report.Fork;
import dev.carnet.bench.report.Reporting;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code carnet bench instruments}. */
@Command(name = "instruments", description = "Compare the time a command over 50,000 instruments with that over 5,000.")
public final class InstrumentsCommand implements Callable<Integer> {
    private static final int FEW = 5_000;
    private static final int MANY = 50_000;
    private static final int COMMANDS = 500_000;
    private static final int WARM_UP_ROUNDS = 4;
    private static final int HEAP_MEGABYTES = 1536;

    @Spec
    private CommandSpec spec;

    @Mixin
    private Reporting reporting;

    @Option(names = Fork.NO_FORK, description = "Run in this JVM, not in a new one with a fixed heap.")
    private boolean noFork;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!noFork) {
            return Fork.run(spec, reporting, HEAP_MEGABYTES);
        }
        Books few = new Books(FEW);
        Books many = new Books(MANY);
        int rounds = WARM_UP_ROUNDS + (reporting.quick() ? 7 : 31);
        double[] fewNs = new double[rounds];
        double[] manyNs = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            fewNs[round] = few.round(COMMANDS);
            manyNs[round] = many.round(COMMANDS);
        }
        print(median(fewNs), median(manyNs));
        return ExitCode.OK;
    }

    private void print(double fewNs, double manyNs) {
        reporting.print(
                JsonNodeFactory.instance
                        .objectNode()
                        .put("few-ns", round(fewNs, 1))
                        .put("many-ns", round(manyNs, 1))
                        .put("ratio", round(manyNs / fewNs, 2))
                        .toString(),
                String.format(
                        Locale.ROOT,
                        "%,6d instruments  %4.0f ns a command%n%,6d instruments  %4.0f ns a command%nratio %.2f, with %d orders in each book",
                        FEW,
                        fewNs,
                        MANY,
                        manyNs,
                        manyNs / fewNs,
                        Books.DEPTH));
    }

    private static double median(double[] rounds) {
        double[] measured = Arrays.stream(rounds).skip(WARM_UP_ROUNDS).sorted().toArray();
        return measured[measured.length / 2];
    }
}
