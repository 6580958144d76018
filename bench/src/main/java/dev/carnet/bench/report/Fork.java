package dev.carnet.bench.report;

import dev.carnet.cli.Jvm;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** Runs a benchmark's command again, in a JVM with a fixed heap. */
public final class Fork {
    public static final String NO_FORK = "--no-fork";

    private Fork() {}

    /** Passes its report on, and gives its exit status. */
    public static int run(CommandSpec spec, Reporting reporting, int heapMegabytes, String... options)
            throws IOException, InterruptedException {
        List<String> call = Jvm.command();
        // A heap that grows has the kernel fault in new pages, which can cost a round more than its work does.
        call.addAll(List.of("-XX:+AlwaysPreTouch", "-Xms" + heapMegabytes + "m", "-Xmx" + heapMegabytes + "m"));
        call.addAll(List.of(spec.root().userObject().getClass().getName(), spec.name(), NO_FORK));
        call.addAll(List.of(options));
        call.addAll(reporting.quick() ? List.of("--quick") : List.of());
        call.addAll(reporting.json() ? List.of("--json") : List.of());
        Process jvm = new ProcessBuilder(call)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(jvm::destroy));
        PrintWriter out = spec.commandLine().getOut();
        try (Reader report = jvm.inputReader()) {
            report.transferTo(out);
        }
        out.flush();
        return jvm.waitFor();
    }
}
