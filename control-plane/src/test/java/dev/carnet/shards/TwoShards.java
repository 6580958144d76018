package dev.carnet.shards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Carnet;
import dev.carnet.serve.Serving;
import dev.carnet.server.FreePorts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The example's venue: two nodes and their control plane, each a {@code carnet serve} on a thread of this process. */
public final class TwoShards implements AutoCloseable {
    private final Map<String, Running> running = new HashMap<>();
    private final Path dir;
    private final String[] nodes = FreePorts.members(2).split(",");

    private record Running(Thread thread, FutureTask<Integer> status) {}

    public TwoShards(Path dir) {
        this.dir = dir;
    }

    public TwoShards start(String... controlOptions) throws IOException {
        startNode("bonds", "--listen");
        startNode("equities", "--listen");
        startControl(controlOptions);
        return this;
    }

    void startWithCluster() throws IOException {
        startNode("bonds", "--listen");
        startNode("equities", "--member=0", "--cluster");
        serve("control", control(example().replace(nodes[1], "cluster:" + nodes[1])));
    }

    /** The control plane shares it, and so finds the admin's token there. */
    public Path home() {
        return dir.resolve("bonds");
    }

    public String ctl(String command) {
        return Serving.accepted(home(), command);
    }

    /** @param how the option that takes its address, and any others */
    void startNode(String name, String... how) {
        List<String> call = new ArrayList<>(List.of("serve", "--role=node", "--dir=" + dir.resolve(name)));
        call.addAll(
                List.of("--clock=2026-03-02T10:00", "--max-instruments=64", "--max-orders=4096", "--max-pages=512"));
        call.addAll(List.of(how));
        call.add(node(name));
        serve(name, call);
    }

    private String node(String name) {
        return nodes[name.equals("bonds") ? 0 : 1];
    }

    String example() throws IOException {
        return Files.readString(Path.of("../examples/shards/shards.csv"))
                .replace("127.0.0.1:9100", nodes[0])
                .replace("127.0.0.1:9200", nodes[1]);
    }

    void startControl(String... options) throws IOException {
        serve(
                "control",
                Stream.concat(control(example()).stream(), Stream.of(options)).toList());
    }

    List<String> control(String csv) throws IOException {
        Path file = Files.writeString(dir.resolve("shards.csv"), csv);
        return List.of("serve", "--role=control", "--dir=" + home(), "--shards=" + file);
    }

    public void stop(String name) {
        Running part = running.remove(name);
        part.thread.interrupt();
        assertThat(part.status).succeedsWithin(1, TimeUnit.MINUTES).isEqualTo(0);
    }

    @Override
    public void close() {
        Stream.of("control", "bonds", "equities").filter(running::containsKey).forEach(this::stop);
    }

    private void serve(String name, List<String> call) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        FutureTask<Integer> status = new FutureTask<>(
                () -> Carnet.execute(new PrintWriter(out), new PrintWriter(err), call.toArray(String[]::new)));
        Thread thread = new Thread(status);
        thread.start();
        Serving.await(() -> out.toString().contains("\n") || status.isDone());
        assertThat(out.toString()).as(err.toString()).startsWith("ready ");
        running.put(name, new Running(thread, status));
    }
}
