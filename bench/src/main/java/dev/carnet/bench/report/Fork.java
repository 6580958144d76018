package dev.carnet.bench.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** Runs a benchmark's command again, in a JVM with a fixed heap. */
public final class Fork {
    public static final String NO_FORK = "--no-fork";

    /** A heap that grows has the kernel fault in new pages, which can cost a round more than its work does. */
    private static final List<String> JVM_OPTIONS = List.of(
            "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
            "--add-opens=java.base/java.util.zip=ALL-UNNAMED",
            "-XX:+AlwaysPreTouch");

    private Fork() {}

    /** Passes its report on, and gives its exit status. */
    public static int run(CommandSpec spec, Reporting reporting, int heapMegabytes, String... options)
            throws IOException, InterruptedException {
        List<String> call = new ArrayList<>();
        call.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        call.addAll(JVM_OPTIONS);
        call.addAll(List.of("-Xms" + heapMegabytes + "m", "-Xmx" + heapMegabytes + "m"));
        String main = spec.root().userObject().getClass().getName();
        call.addAll(List.of("-cp", System.getProperty("java.class.path"), main, spec.name(), NO_FORK));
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
