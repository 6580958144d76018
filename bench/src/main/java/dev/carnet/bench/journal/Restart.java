package dev.carnet.bench.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.cli.Jvm;
import dev.carnet.device.Capacity;
import dev.carnet.server.LiveNode;
import dev.carnet.sim.SimDevice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A start in a new JVM, as after a crash: nothing is compiled or loaded yet. */
record Restart(long ns, String digest) {
    static Restart of(Path dir) throws IOException, InterruptedException {
        List<String> call = Jvm.command();
        call.addAll(List.of(Restart.class.getName(), dir.toString()));
        Process process = new ProcessBuilder(call)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] words = new String(process.getInputStream().readAllBytes(), UTF_8)
                .strip()
                .split(" ", -1);
        if (process.waitFor() != 0) {
            throw new IOException("the node did not start again");
        }
        return new Restart(Long.parseLong(words[0]), words[1]);
    }

    public static void main(String[] args) {
        long startNs = System.nanoTime();
        LiveNode.Options options = new LiveNode.Options(Path.of(args[0]), SimDevice::new);
        try (LiveNode node = LiveNode.start(options.capacity(new Capacity(1, 1, 1, 1)))) {
            System.out.println((System.nanoTime() - startNs) + " " + node.digest());
        }
    }
}
