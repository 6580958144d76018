package dev.carnet.bench.peers;

import dev.carnet.bench.flow.Sample;
import dev.carnet.bench.flow.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs both engines through JMH on one workload, each in JVMs of its own, turn about. */
record Race(Workload workload, @Nullable Sample sample, Schedule schedule, List<String> jvmOptions, boolean verbose) {
    /** The parallel collector has the cheapest barriers, which suits the engine that stores references. */
    private static final List<String> JVM_OPTIONS = List.of(
            "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow",
            "-XX:+UseParallelGC",
            "-Xms1g",
            "-Xmx1g",
            "-Xmn192m");

    /** One JVM's median time a command, and the rest of what it found. */
    record Lap(double ns, Outcome outcome) {}

    Comparison run() throws IOException, RunnerException {
        List<Lap> carnet = new ArrayList<>();
        List<Lap> peer = new ArrayList<>();
        for (int fork = 0; fork < schedule.forks(); fork++) {
            carnet.add(lap(Contender.CARNET));
            peer.add(lap(Contender.EXCHANGE_CORE));
        }
        return new Comparison(workload, sample, median(carnet), median(peer));
    }

    private static Lap median(List<Lap> laps) {
        laps.sort((a, b) -> Double.compare(a.ns(), b.ns()));
        return laps.get(laps.size() / 2);
    }

    private Lap lap(Contender contender) throws IOException, RunnerException {
        Path file = Files.createTempFile("carnet-bench", ".json");
        try {
            VerboseMode mode = verbose ? VerboseMode.NORMAL : VerboseMode.SILENT;
            RunResult result = new Runner(
                            options(contender, file), OutputFormatFactory.createFormatInstance(System.err, mode))
                    .runSingle();
            Outcome outcome = Outcome.read(file);
            double roundNs = result.getPrimaryResult().getStatistics().getPercentile(50);
            return new Lap(roundNs / outcome.roundCommands(), outcome);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private Options options(Contender contender, Path outcome) {
        OptionsBuilder options = new OptionsBuilder();
        if (sample != null) {
            options.param("sample", sample.file().toAbsolutePath().toString())
                    .param("tick", Long.toString(sample.tick()));
        }
        return options.include(Pattern.quote(PeersBenchmark.class.getName()))
                .param("contender", contender.name())
                .param("workload", workload.name())
                .param("outcome", outcome.toString())
                .forks(1)
                .warmupIterations(schedule.warmUpRounds())
                .measurementIterations(schedule.measuredRounds())
                .jvmArgs(
                        Stream.concat(JVM_OPTIONS.stream(), jvmOptions.stream()).toArray(String[]::new))
                .shouldFailOnError(true)
                .build();
    }
}
