package dev.carnet.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.server.FreePorts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Three members, each a {@link Serving}. */
public final class ServingCluster implements AutoCloseable {
    public final String list = FreePorts.members(3);

    private final Map<Integer, Serving> running = new ConcurrentHashMap<>();
    private final Path root;
    private final String[] options;

    public ServingCluster(Path root, String... options) {
        this.options = options;
        this.root = root;
    }

    /** Side by side, since none is ready without a majority. */
    public void start(int... members) {
        List<CompletableFuture<Void>> starts = IntStream.of(members)
                .mapToObj(member -> CompletableFuture.runAsync(
                        () -> running.put(member, new Serving(dir(member), optionsOf(member))),
                        task -> new Thread(task).start()))
                .toList();
        starts.forEach(CompletableFuture::join);
    }

    public void stop(int member) {
        running.remove(member).close();
    }

    public Path dir(int member) {
        return root.resolve("member" + member);
    }

    public String url(int member) {
        return read(member, "http.url");
    }

    public String token(int member) {
        return read(member, "admin.token");
    }

    public int leader() {
        List<Integer> leaders = running.keySet().stream()
                .filter(member -> Serving.accepted(dir(member), "status").contains("role=LEADER"))
                .toList();
        assertThat(leaders).hasSize(1);
        return leaders.get(0);
    }

    public String err(int member) {
        return running.get(member).err();
    }

    @Override
    public void close() {
        Stream.of(0, 1, 2).filter(running::containsKey).forEach(this::stop);
    }

    private String[] optionsOf(int member) {
        return Stream.concat(
                        Stream.of("--cluster=" + list, "--member=" + member, "--clock=2026-03-02T10:00"),
                        Stream.of(options))
                .toArray(String[]::new);
    }

    private String read(int member, String file) {
        try {
            return Files.readString(dir(member).resolve(file)).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
