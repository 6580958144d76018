package dev.carnet.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** Changes a setting again and again, at each member in turn. With no answer it tries another, under the same key. */
final class SteadyOperator {
    private static final Duration REST = Duration.ofMillis(200);
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    final List<String> applied = new CopyOnWriteArrayList<>();

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final CompletableFuture<Void> working;
    private final Trio trio;
    private final String token;
    private volatile boolean stopping;
    private volatile boolean abandoned;

    SteadyOperator(Trio trio, String token) {
        this.trio = trio;
        this.token = token;
        working = CompletableFuture.runAsync(this::work, task -> new Thread(task).start());
    }

    /** Throws if a command was rejected. */
    boolean hasApplied(int count) {
        working.getNow(null);
        return applied.size() >= count;
    }

    /** After the command under way. */
    CompletableFuture<Void> stop() {
        stopping = true;
        return working;
    }

    void abandon() {
        stopping = true;
        abandoned = true;
    }

    private void work() {
        for (int step = 1; !stopping; step++) {
            String command = "set CGBM26 max-qty=%d reason=step-%d".formatted(25 + step % 10, step);
            LockSupport.parkNanos(REST.toNanos());
            for (int member = step; !abandoned && !post(trio.dir(member % 3), "step-" + step, command); member++) {
                LockSupport.parkNanos(REST.toNanos());
            }
            applied.add(command);
        }
    }

    private boolean post(Path dir, String key, String command) {
        try {
            String url = Files.readAllLines(dir.resolve("http.url")).get(0);
            HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/api/commands"))
                    .header("Authorization", "Bearer " + token)
                    .header("Idempotency-Key", key)
                    .timeout(PATIENCE)
                    .POST(HttpRequest.BodyPublishers.ofString(command))
                    .build();
            HttpResponse<String> answer = http.send(request, HttpResponse.BodyHandlers.ofString());
            if (answer.statusCode() >= 500) {
                return false;
            }
            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
            assertThat(answer.body()).as(command).doesNotContain("\"rejected\"");
            return true;
        } catch (IOException noAnswer) {
            return false;
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
