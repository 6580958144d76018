package dev.carnet.bench.bands;

import dev.carnet.bench.report.Reporting;
import dev.carnet.server.LiveNode;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.agrona.IoUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code carnet bench bands}. */
@Command(name = "bands", description = "Time band changes through a live node's journal, while firms' orders flow.")
public final class BandsCommand implements Callable<Integer> {
    private static final int LEAST_RATE = 1_000;
    private static final int MOST_RATE = 10_000_000;
    private static final int WARM_UP_CHANGES = 5_000;

    @Mixin
    private Reporting reporting;

    @Option(names = "--sync", description = "Force each journal write to the disk.")
    private boolean sync;

    @Option(
            names = "--rate",
            paramLabel = "N",
            defaultValue = "100000",
            description = "The commands a second that the firms try to send; 100000 by default.")
    private int rate;

    @Override
    public Integer call() throws IOException {
        if (rate < LEAST_RATE || rate > MOST_RATE) {
            throw new BadInputException("--rate must be from " + LEAST_RATE + " to " + MOST_RATE);
        }
        Path dir = Files.createTempDirectory("carnet-bands");
        try {
            LiveNode.Options options = new LiveNode.Options(dir, SimDevice::new).sync(sync);
            Latencies result = BandChanges.measure(options, rate, WARM_UP_CHANGES, reporting.quick() ? 5_000 : 20_000);
            reporting.print(result.json(), result.text());
        } finally {
            IoUtil.delete(dir.toFile(), true);
        }
        return ExitCode.OK;
    }
}
