package dev.carnet.cosim;

import static java.util.Objects.requireNonNull;

import dev.carnet.cli.DeviceOption;
import dev.carnet.cli.RulesOption;
import dev.carnet.device.Device;
import dev.carnet.device.Pacing;
import dev.carnet.hardware.NativeDevice;
import dev.carnet.replay.ReplayCommand;
import dev.carnet.rules.Rulebook;
import dev.carnet.scenario.RunCommand;
import dev.carnet.sim.Probe;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.trace.TraceOption;
import dev.carnet.trace.Tracer;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet cosim} */
@Command(
        name = "cosim",
        description = "Run the simulator and the RTL in lockstep, and show the first cycle on which they differ.",
        exitCodeList = {"0:The devices did the same.", "1:They differ."})
public final class CosimCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Mixin
    private TraceOption trace;

    @Option(names = "--tick", paramLabel = "T", description = "The step between prices in order files, as in 0.25.")
    private @Nullable String tick;

    @Option(
            names = "--pace",
            paramLabel = "SEED",
            description = "Add gaps and back-pressure at both ports, drawn from this whole number.")
    private @Nullable Long seed;

    @Option(names = "--json", description = "Print one JSON object for each file, and nothing else.")
    private boolean json;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE_OR_FOLDER",
            description = "Scenarios, folders of .scn files, or, with --tick, order files.")
    private List<Path> paths;

    private final Probe probe;
    private final Function<Pacing, Device> models;
    private @Nullable Lockstep lockstep;
    private int same;
    private int different;
    private int wrong;

    public CosimCommand() {
        this(Probe.NONE, CosimCommand::rtl);
    }

    CosimCommand(Probe probe, Function<Pacing, Device> models) {
        this.probe = probe;
        this.models = models;
    }

    static Device rtl(Pacing pacing) {
        NativeDevice rtl = NativeDevice.rtl();
        rtl.pace(pacing);
        return rtl;
    }

    @Override
    public Integer call() {
        Rulebook rulebook = new Rulebook(rules.tables());
        try (Tracer tracer = trace.open()) {
            for (Path path : paths) {
                unlessWrong(() ->
                        RunCommand.scenarios(path).forEach(file -> unlessWrong(() -> run(file, rulebook, tracer))));
            }
        }
        if (!json && same + different + wrong > 1) {
            say(same + " the same, " + different + " different" + (wrong > 0 ? ", " + wrong + " could not run" : ""));
        }
        if (wrong > 0) {
            return 2;
        }
        return different > 0 ? 1 : 0;
    }

    private void run(Path file, Rulebook rulebook, Tracer tracer) {
        String name = Names.lower(file.toString());
        if (tick != null && !name.endsWith(".scn")) {
            ReplayCommand.play(file, tick, bounds -> pair(tracer), tracer);
        } else if (name.matches(".*\\.(csv|tsv)") && Files.exists(file)) {
            throw new BadInputException("an order file needs --tick, as in --tick 0.25").at(file.toString());
        } else {
            RunCommand.play(file, rulebook, demand -> DeviceOption.fitting(pair(tracer), demand), tracer);
        }
        Verdict verdict = requireNonNull(lockstep).verdict(file.toString());
        if (verdict.difference().isPresent()) {
            different++;
        } else {
            same++;
        }
        say(json ? verdict.json() : verdict.text());
    }

    /** The simulator takes the RTL's sizes, so that their pools fill together. */
    private Device pair(Tracer tracer) {
        Pacing pacing = seed == null ? Pacing.NONE : Pacing.random(seed);
        Device rtl = models.apply(pacing);
        lockstep = new Lockstep(tracer.simulator(rtl.capacity(), pacing, probe), rtl, tracer::place);
        return lockstep;
    }

    /** A wrong file is reported, and the others still run. */
    private void unlessWrong(Runnable action) {
        try {
            action.run();
        } catch (BadInputException e) {
            wrong++;
            spec.commandLine().getErr().println(e.getMessage());
            spec.commandLine().getErr().flush();
        }
    }

    private void say(String text) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(text);
        out.flush();
    }
}
