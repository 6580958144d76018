package dev.carnet.replay;

import dev.carnet.cli.DeviceOption;
import dev.carnet.client.Prices;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.node.EmbeddedNode;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.trace.TraceOption;
import dev.carnet.trace.Tracer;
import java.io.Console;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet replay}. */
@Command(
        name = "replay",
        description = "Send an exchange's order-by-order file through the engine, and compare the fills.",
        exitCodeList = "0:The file was replayed, whatever the differences.")
public final class ReplayCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "Databento MBO CSV, or a LOBSTER message file.")
    private Path path;

    @Option(names = "--tick", required = true, paramLabel = "T", description = "The step between prices, as in 0.25.")
    private String tickText;

    @Option(names = "--json", description = "Write one JSON object a line, the summary last.")
    private boolean json;

    @Option(names = "--differences", description = "List each trade that the engine filled differently.")
    private boolean listDifferences;

    @Mixin
    private DeviceOption device;

    @Mixin
    private TraceOption trace;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Tick tick = tick(tickText);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter terminal = onTerminal() ? spec.commandLine().getErr() : nowhere();
        Report report = json ? new JsonReport(out) : new TextReport(out);
        try (OrderFile file = OrderFile.open(path, tick);
                Tracer tracer = trace.open(device);
                Progress progress = new Progress(terminal, path.toFile().length())) {
            Tally tally = replay(
                    path,
                    file,
                    tick,
                    tracer.or(device::createUpTo),
                    tracer,
                    tracer.isTracing(),
                    progress,
                    difference -> {
                        if (listDifferences) {
                            progress.erase();
                            report.difference(difference);
                            out.flush();
                        }
                    });
            progress.erase();
            report.summary(path.toString(), file.format(), tally);
        }
    }

    /** Replays a file only for the work that it gives a device. */
    public static void play(Path path, String tickText, Function<Capacity, Device> devices, Tracer tracer) {
        Tick tick = tick(tickText);
        try (OrderFile file = OrderFile.open(path, tick)) {
            replay(path, file, tick, devices, tracer, true, new Progress(nowhere(), 0), difference -> {});
        }
    }

    private static Tally replay(
            Path path,
            OrderFile file,
            Tick tick,
            Function<Capacity, Device> devices,
            Tracer tracer,
            boolean exact,
            Progress progress,
            Consumer<Difference> differences) {
        tracer.at(path.toString(), 0);
        LongConsumer lines = exact ? line -> tracer.at(path.toString(), line) : null;
        Device device = devices.apply(Replay.capacity(path.toFile().length()));
        try (EmbeddedDriver driver = EmbeddedDriver.launch();
                EmbeddedNode node = EmbeddedNode.start(driver, device)) {
            return Replay.run(file, tick, node, device.capacity(), progress, differences, lines);
        }
    }

    private static PrintWriter nowhere() {
        return new PrintWriter(Writer.nullWriter());
    }

    private static Tick tick(String tickText) {
        if (tickText.matches("\\d{0,9}\\.?\\d{1,30}")) {
            BigDecimal tick = new BigDecimal(tickText);
            if (tick.signum() > 0 && Prices.fits(tick)) {
                return new Tick(Prices.toWire(tick));
            }
        }
        throw new BadInputException("carnet: --tick must be a decimal above zero with at most " + Prices.SCALE
                + " places, such as 0.25, not " + Names.quote(tickText));
    }

    /** Some releases of Java from 22 give a console even when output is redirected, and add a way to ask. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
