package dev.carnet.serve;

import static dev.carnet.client.Prices.toWire;
import static dev.carnet.serve.Serving.accepted;
import static dev.carnet.serve.Serving.await;
import static dev.carnet.serve.Serving.ctl;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Carnet;
import dev.carnet.cli.Jdk;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A node and its control plane as two real processes, over UDP. */
@Tag("slow")
class SeparateProcessesTest {
    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private int fills;

    @AfterEach
    void stopWhatIsLeft() throws InterruptedException {
        for (Process process : started) {
            process.destroy();
            if (!process.waitFor(20, TimeUnit.SECONDS)) {
                process.destroyForcibly();
            }
        }
    }

    @Test
    void tradingGoesOnWhileTheControlPlaneIsKilledAndRestarted() throws Exception {
        Path dir = folder.resolve("venue");
        Process node = ready(serve(dir, "--role=node", "--clock=2026-03-02T10:00", "--max-orders=4096"));
        Process control = ready(serve(dir, "--role=control"));
        assertThat(serve(dir, "--role=control").waitFor()).isEqualTo(2);
        String secret = accepted(dir, "firm AAA").replaceAll("(?s).*secret=(\\S+).*", "$1");
        accepted(dir, "list CGBM26 prev-settle=120.00");
        accepted(dir, "list C product=OGB month=M26 call strike=110 vol=0% rate=0%");
        accepted(dir, "sell CGBM26 1000 121 id=the_house_offer");
        String channel = Files.readAllLines(dir.resolve("channels")).get(1);

        try (EmbeddedDriver driver = EmbeddedDriver.launch();
                Session firm = Session.logon(driver.aeron(), Logon.to(channel, "AAA", secret), new NodeListener() {
                    @Override
                    public void onOrderFilled(OrderFilledDecoder fill) {
                        fills++;
                    }
                })) {
            control.destroyForcibly().waitFor();
            assertThat(ctl(dir, "status").status()).isEqualTo(2);
            buy(firm, 100);
            assertThat(fills).isEqualTo(100);

            Process again = serve(dir, "--role=control");
            await(() -> {
                buy(firm, fills < 900 ? 1 : 0);
                return !output(again).isEmpty() || !again.isAlive();
            });
            control = ready(again);
        }
        assertThat(accepted(dir, "bands C")).contains("control=11.000");
        assertThat(accepted(dir, "ladder CGBM26")).contains("ask-qty=" + (1000 - fills) + " ", "volume=" + fills + " ");
        assertThat(accepted(dir, "snapshot")).contains("status=requested");

        node.destroy();
        assertThat(node.waitFor()).isZero();
        ready(serve(dir, "--role=node"));
        await(() -> ctl(dir, "status").status() == 0);
        assertThat(accepted(dir, "cancel the_house_offer")).contains("qty=" + (1000 - fills) + " ");
        control.destroy();
        assertThat(control.waitFor()).isZero();
    }

    private static void buy(Session firm, int lots) {
        for (int i = 0; i < lots; i++) {
            firm.orders().order(firm.firm(), 1, 0, Side.BUY, 1, toWire("121")).send();
        }
        firm.sync();
    }

    private Process serve(Path dir, String... options) throws IOException {
        List<String> call = Jdk.java(Carnet.class.getName(), "serve", "--dir=" + dir);
        call.addAll(List.of(options));
        Process process = new ProcessBuilder(call)
                .redirectOutput(folder.resolve(started.size() + ".out").toFile())
                .redirectError(folder.resolve(started.size() + ".err").toFile())
                .start();
        started.add(process);
        return process;
    }

    private Process ready(Process process) {
        await(() -> !output(process).isEmpty() || !process.isAlive());
        String errors = TextFile.read(folder.resolve(started.indexOf(process) + ".err"));
        assertThat(output(process)).as(errors).startsWith("ready ");
        return process;
    }

    private String output(Process process) {
        return TextFile.read(folder.resolve(started.indexOf(process) + ".out"));
    }
}
