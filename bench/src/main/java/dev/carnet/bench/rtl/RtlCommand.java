package dev.carnet.bench.rtl;

import dev.carnet.bench.flow.Workload;
import dev.carnet.bench.report.Reporting;
import dev.carnet.hardware.DeviceException;
import dev.carnet.hardware.NativeDevice;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code carnet bench rtl}. */
@Command(name = "rtl", description = "Give the same commands to the simulator and to the RTL under Verilator.")
public final class RtlCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Reporting reporting;

    @Override
    public Integer call() {
        try (NativeDevice model = NativeDevice.rtl()) {
            Heat heat = new Heat(model.capacity(), model::executeAll);
            Speeds speeds = heat.run(Workload.MIX.flow(), reporting.quick() ? 4 : 8, reporting.quick() ? 5 : 21);
            reporting.print(speeds.json(), speeds.text());
            return ExitCode.OK;
        } catch (DeviceException e) {
            spec.commandLine().getErr().println("carnet bench: " + e.getMessage());
            return ExitCode.SOFTWARE;
        }
    }
}
