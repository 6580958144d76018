package dev.carnet.serve;

import static dev.carnet.serve.Serving.accepted;
import static dev.carnet.serve.Serving.await;
import static dev.carnet.serve.Serving.ctl;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class WatchLiveTest {
    @TempDir
    Path dir;

    @Test
    @SuppressWarnings("try")
    void ordersAreTimedAndTheDayOutlastsARestart() {
        try (Serving serving = new Serving(dir, "--clock=2026-03-02T10:00")) {
            accepted(dir, "list CGBM26 prev-settle=120.00");
            accepted(dir, "set CGBM26 x=2.00 y=1.00");
            assertThat(metrics()).contains("carnet_node_latency_ns{quantile=\"1\"} 0\n");
            accepted(dir, "sell CGBM26 5 120.50 id=a");
            accepted(dir, "buy CGBM26 2 120.50 id=b");
            ctl(dir, "buy CGBM26 2 130 id=c");
            await(() -> !metrics().contains("carnet_device_cycles_total 0\n"));
            assertThat(metrics())
                    .containsPattern("carnet_node_latency_ns\\{quantile=\"0.999\"} [1-9]\\d{3,10}\n")
                    .containsPattern("carnet_device_cycles\\{quantile=\"0.5\"} [1-9]\\d?\n");
        }
        try (Serving again = new Serving(dir)) {
            assertThat(accepted(dir, "overview")).contains("ask-qty=3 last=120.50 volume=2", "rejections=OUTSIDE_X:1");
            assertThat(accepted(dir, "chart CGBM26"))
                    .containsSubsequence("open=120.50", "x-high=132.00", "x-high=122.00");
        }
    }

    private String metrics() {
        try (InputStream in = URI.create(
                        Files.readString(dir.resolve("http.url")).strip() + "/metrics")
                .toURL()
                .openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
