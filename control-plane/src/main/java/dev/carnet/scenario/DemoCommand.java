package dev.carnet.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.carnet.cli.DeviceOption;
import dev.carnet.demo.ClusterDemo;
import dev.carnet.demo.LiveDemo;
import dev.carnet.http.HttpOptions;
import dev.carnet.rules.Rulebook;
import dev.carnet.text.BadInputException;
import dev.carnet.trace.TraceOption;
import dev.carnet.trace.Tracer;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code carnet demo} */
@Command(
        name = "demo",
        description = "Tell the story of a trading day on a real venue, or run one with simulated traders.",
        exitCodeList = {"0:It ended, or Ctrl-C stopped the live venue.", "1:The story did not go as it is written."},
        footer = "%nThe --http and --tls options need --live. --cluster takes no other option.",
        sortOptions = false)
public final class DemoCommand implements Callable<Integer> {
    /** The build packs this file into the jar under the same name. */
    private static final String STORY = "examples/demo.scn";

    @Spec
    private CommandSpec spec;

    @Option(names = "--live", description = "Run a live venue with simulated traders, and print its console's address.")
    private boolean live;

    @Option(names = "--cluster", description = "Start three members on this machine, and trade through a failover.")
    private boolean cluster;

    @Option(
            names = "--dir",
            paramLabel = "DIR",
            description = "With --live: a new folder for the venue, which is kept. Default: a temporary one.")
    private @Nullable Path dir;

    @Mixin(name = "http")
    private HttpOptions http;

    @Mixin
    private DeviceOption device;

    @Mixin
    private TraceOption trace;

    @Override
    public Integer call() throws IOException {
        refuseOptionsOfTheOtherDemo();
        PrintWriter out = spec.commandLine().getOut();
        if (cluster) {
            return new ClusterDemo(out).run();
        }
        return live
                ? new LiveDemo(device, http.options(), out, spec.commandLine().getErr()).run(Optional.ofNullable(dir))
                : tell(out);
    }

    private void refuseOptionsOfTheOtherDemo() {
        CommandSpec httpOptions = requireNonNull(spec.mixins().get("http"));
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            if (cluster && !name.equals("--cluster")) {
                throw new BadInputException("carnet: " + name + " does not go with --cluster");
            }
            if (live && name.startsWith("--trace")) {
                throw new BadInputException("carnet: " + name + " does not go with --live");
            }
            if (!live && (name.equals("--dir") || httpOptions.findOption(name) != null)) {
                throw new BadInputException("carnet: " + name + " needs --live");
            }
        }
    }

    private int tell(PrintWriter out) throws IOException {
        try (InputStream story = requireNonNull(DemoCommand.class.getResourceAsStream("/" + STORY), STORY);
                Tracer tracer = trace.open(device);
                Runner runner = new Runner(Rulebook.shipped(), tracer.or(device::create))) {
            Transcript narration = RunCommand.traced(STORY, new Narration(out), tracer);
            Outcome outcome = runner.run(STORY, new String(story.readAllBytes(), UTF_8), narration);
            outcome.failures().forEach(failure -> spec.commandLine().getErr().println(failure.describe(STORY)));
            out.println();
            out.println("The story is " + STORY + ". Copy it, change it, and try it with: carnet run FILE");
            out.println("To watch a market in the operations console: carnet demo --live");
            out.println("To see it outlive its leader: carnet demo --cluster");
            return outcome.failed() ? 1 : 0;
        }
    }
}
