package dev.carnet.bench.implied;

import dev.carnet.bench.report.Reporting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code carnet bench implied}. */
@Command(name = "implied", description = "Compare a BAX strip that has implied orders with the same books unlinked.")
public final class ImpliedCommand implements Runnable {
    private static final int ROUND_COMMANDS = 50_000;

    @Mixin
    private Reporting reporting;

    @Override
    public void run() {
        boolean quick = reporting.quick();
        Linking result = Linking.measure(ROUND_COMMANDS, quick ? 30 : 60, quick ? 41 : 201);
        reporting.print(result.json(), result.text());
    }
}
