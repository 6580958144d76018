package dev.carnet.bench.journal;

import dev.carnet.bench.flow.Workload;
import dev.carnet.bench.peers.Memory;
import dev.carnet.bench.report.Figures;
import dev.carnet.bench.report.Reporting;
import dev.carnet.journal.Journal;
import dev.carnet.journal.Snapshots;
import dev.carnet.server.LiveNode;
import dev.carnet.server.Recovery;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.agrona.IoUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code carnet bench journal}. */
@Command(name = "journal", description = "Measure replay on start, and memory over a long run. Uses 1 GB of disk.")
public final class JournalBench implements Callable<Integer> {
    private static final int SAMPLES = 10;

    @Mixin
    private Reporting reporting;

    @Option(names = "--only", paramLabel = "replay|memory", description = "Measure one of the two. Default: both.")
    private String only = "";

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!only.matches("|replay|memory")) {
            throw new BadInputException("carnet bench: --only takes replay or memory");
        }
        Path folder = Files.createTempDirectory("carnet-bench");
        try {
            if (!only.equals("memory")) {
                replay(
                        folder.resolve("replay"),
                        reporting.quick() ? 1_000_000 : LiveNode.Options.DEFAULT_SNAPSHOT_EVERY);
            }
            if (!only.equals("replay")) {
                memory(folder.resolve("memory"), reporting.quick() ? 2_000_000 : 50_000_000);
            }
        } finally {
            IoUtil.delete(folder.toFile(), true);
        }
        return ExitCode.OK;
    }

    private void replay(Path dir, long wanted) throws IOException, InterruptedException {
        long commands;
        try (Load load = new Load(options(dir).snapshotEvery(Long.MAX_VALUE), Workload.MIX.flow())) {
            commands = load.sendUpTo(wanted);
        }
        Path snapshot = new Snapshots(dir).list().get(0);
        String digest;
        try (Recovery saved = new Recovery(dir, SimDevice::new)) {
            saved.load(snapshot);
            digest = saved.digest();
        }
        Files.delete(snapshot);
        Restart restart = Restart.of(dir);
        if (!restart.digest().equals(digest)) {
            throw new IllegalStateException("the replay did not give the state that was live");
        }
        IoUtil.delete(dir.toFile(), false);
        print(
                "{\"part\":\"replay\",\"commands\":%d,\"start-ms\":%s,\"commands-a-second\":%d}",
                "replay  %,d commands, start in %s ms: %,d a second",
                commands,
                Figures.millis(restart.ns()),
                commands * 1_000_000_000 / restart.ns());
    }

    private void memory(Path dir, long wanted) throws IOException {
        LiveNode.Options options = options(dir).snapshotEvery(wanted / 25).retention(Duration.ZERO);
        try (Load load = new Load(options, Workload.MIX.flow())) {
            for (int sample = 1; sample <= SAMPLES; sample++) {
                long commands = load.sendUpTo(wanted * sample / SAMPLES);
                print(
                        "{\"part\":\"memory\",\"commands\":%d,\"held-mb\":%s,\"segments\":%d}",
                        "memory  %,10d commands: %s MB held, %d journal segments",
                        commands,
                        megabytes(Memory.held()),
                        new Journal(dir).segments().size());
            }
        }
    }

    private void print(String asJson, String asText, Object... figures) {
        reporting.print(String.format(Locale.ROOT, asJson, figures), String.format(Locale.ROOT, asText, figures));
    }

    private static BigDecimal megabytes(long bytes) {
        return Figures.round(bytes / 1e6, 1);
    }

    private static LiveNode.Options options(Path dir) {
        return new LiveNode.Options(dir, SimDevice::new);
    }
}
