package dev.carnet.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.server.FreePorts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Where three members run: on loopback, or in the namespaces that {@code .ci/partitions} has made.
 *
 * @param namespaces what their names start with; empty on loopback
 */
record Network(String namespaces) {
    private static final String SUBNET = "192.0.2.";
    /** No interface has it, so what is sent there vanishes, and the sender is not told. */
    private static final String NOWHERE = "02:00:00:00:00:00";

    static Network given() {
        return new Network(System.getenv().getOrDefault("CARNET_NAMESPACES", ""));
    }

    boolean canBeCut() {
        return !namespaces.isEmpty();
    }

    String members() {
        return canBeCut() ? "%s:9000,%s:9000,%s:9000".formatted(host(0), host(1), host(2)) : FreePorts.members(3);
    }

    String host(int member) {
        return canBeCut() ? SUBNET + (10 + member) : "127.0.0.1";
    }

    List<String> on(int member, List<String> command) {
        List<String> whole = new ArrayList<>(command);
        if (canBeCut()) {
            whole.addAll(0, List.of("ip", "netns", "exec", namespaces + member));
        }
        return whole;
    }

    /** From the other members only: firms and operators still reach it. */
    void cut(int member) throws IOException {
        onBothEnds(member, "replace %s dev eth0 nud permanent lladdr " + NOWHERE);
    }

    void mend(int member) throws IOException {
        onBothEnds(member, "del %s dev eth0");
    }

    static void run(String... command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> said = process.inputReader().lines().toList();
        assertThat(process.onExit().join().exitValue())
                .as("%s: %s", List.of(command), said)
                .isZero();
    }

    private void onBothEnds(int member, String change) throws IOException {
        for (int other : List.of((member + 1) % 3, (member + 2) % 3)) {
            neighbour(member, change.formatted(host(other)));
            neighbour(other, change.formatted(host(member)));
        }
    }

    private void neighbour(int member, String change) throws IOException {
        run(("ip -n " + namespaces + member + " neighbour " + change).split(" "));
    }
}
