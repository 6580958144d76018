package dev.carnet.scenario;

import dev.carnet.cli.DeviceOption;
import dev.carnet.cli.RulesOption;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.rules.Rulebook;
import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import dev.carnet.trace.TraceOption;
import dev.carnet.trace.Tracer;
import dev.carnet.venue.Event;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet run} */
@Command(
        name = "run",
        description = "Run scenario files, each on a new venue, and check their expectations.",
        exitCodeList = {"0:Every expectation was met.", "1:One was not."},
        footer = "%nThe language is in docs/scenarios.md, and examples/ has a scenario for each%nfeature.")
public final class RunCommand implements Callable<Integer> {
    private static final Transcript SILENT = (file, step, event) -> {};

    @Spec
    private CommandSpec spec;

    @Mixin
    private DeviceOption device;

    @Mixin
    private TraceOption trace;

    @Mixin
    private RulesOption rules;

    @Option(names = "--json", description = "Print one JSON object for each event, and nothing else.")
    private boolean json;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only each file's result.")
    private boolean quiet;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit XML report.")
    private @Nullable Path junit;

    @Parameters(arity = "1..*", paramLabel = "FILE_OR_FOLDER", description = "Scenarios, or folders of .scn files.")
    private List<Path> paths;

    private final List<Outcome> outcomes = new ArrayList<>();

    @Override
    public Integer call() {
        Rulebook rulebook = new Rulebook(rules.tables());
        Optional<JUnitReport> report = Optional.ofNullable(junit).map(JUnitReport::new);
        try (Tracer tracer = trace.open(device);
                Runner runner = new Runner(rulebook, tracer.or(device::create))) {
            for (Path path : paths) {
                unlessWrong(
                        path,
                        () -> ScenarioFiles.at(path)
                                .forEach(file -> unlessWrong(file, () -> run(runner, file, tracer))));
            }
            report.ifPresent(file -> file.write(outcomes));
        }
        long wrong = outcomes.stream().filter(Outcome::isWrong).count();
        long failed = outcomes.stream().filter(Outcome::failed).count();
        if (outcomes.size() > 1) {
            say((outcomes.size() - failed - wrong) + " passed, " + failed + " failed"
                    + (wrong > 0 ? ", " + wrong + " could not run" : ""));
        }
        if (wrong > 0) {
            return 2;
        }
        return failed > 0 ? 1 : 0;
    }

    /** The file itself, or the scenarios anywhere under a folder. */
    public static List<Path> scenarios(Path path) {
        return ScenarioFiles.at(path);
    }

    /** Runs a scenario only for the work that it gives a device. */
    public static void play(Path file, Rulebook rules, Function<Capacity, Device> devices, Tracer tracer) {
        try (Runner runner = new Runner(rules, devices)) {
            runner.run(file.toString(), TextFile.read(file), traced(file.toString(), SILENT, tracer));
        }
    }

    /** Keeps a tracer at the line that is running. */
    static Transcript traced(String name, Transcript transcript, Tracer tracer) {
        tracer.at(name, 0);
        return new Transcript() {
            @Override
            public void step(Step step) {
                tracer.at(name, step.line());
                transcript.step(step);
            }

            @Override
            public void event(String file, Step step, Event event) {
                transcript.event(file, step, event);
            }
        };
    }

    private void run(Runner runner, Path file, Tracer tracer) {
        String name = file.toString();
        Outcome outcome = runner.run(name, TextFile.read(file), traced(name, transcript(), tracer));
        outcomes.add(outcome);
        outcome.failures().forEach(failure -> complain(failure.describe(outcome.file())));
        say((outcome.failed() ? "FAIL  " : "PASS  ") + file + " (" + outcome.expectations()
                + (outcome.expectations() == 1 ? " expectation)" : " expectations)"));
    }

    /** A wrong file is reported, and the others still run. */
    private void unlessWrong(Path path, Runnable action) {
        try {
            action.run();
        } catch (BadInputException e) {
            String fault = String.valueOf(e.getMessage());
            outcomes.add(Outcome.wrong(path.toString(), fault));
            complain(fault);
        }
    }

    private Transcript transcript() {
        if (quiet) {
            return SILENT;
        }
        return json ? new JsonTranscript(out()) : new TextTranscript(out());
    }

    private void say(String line) {
        if (!json) {
            out().println(line);
        }
        out().flush();
    }

    private void complain(String text) {
        out().flush();
        PrintWriter err = spec.commandLine().getErr();
        err.println(text);
        err.flush();
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
