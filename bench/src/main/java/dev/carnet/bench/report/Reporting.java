package dev.carnet.bench.report;

import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every benchmark takes, and where its figures go. */
public final class Reporting {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--quick", description = "Measure for less time.")
    private boolean quick;

    @Option(names = "--json", description = "Print JSON, one object a line, and nothing else.")
    private boolean json;

    public boolean quick() {
        return quick;
    }

    public boolean json() {
        return json;
    }

    /** Prints the form that was asked for, as whole lines. */
    public void print(String asJson, String asText) {
        PrintWriter out = spec.commandLine().getOut();
        out.println((json ? asJson : asText).stripTrailing());
        out.flush();
    }
}
