package dev.carnet.recovery;

import static dev.carnet.cli.Call.carnet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.client.Session;
import dev.carnet.journal.Snapshots;
import dev.carnet.node.Node;
import dev.carnet.server.Recovery;
import dev.carnet.sim.SimDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real venue again and again while firms trade, then holds it to a node that was never interrupted. */
@Tag("slow")
class CrashTest {
    private static final int KILLS = Integer.getInteger("kills", 25);
    private static final long SEED = Long.getLong("seed", 1);

    private final Random random = new Random(SEED);
    private final Heard heard = new Heard();
    private final List<Firm> firms = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();

    @TempDir
    private Path dir;

    private final class Firm {
        final Trader trader = new Trader(random.nextLong());
        final String name;
        final String secret;
        Session session;

        Firm(String name, String secret) {
            this.name = name;
            this.secret = secret;
        }

        void logOn(Served venue, boolean cancelOnDisconnect) {
            Logon logon = Logon.to("aeron:ipc", name, secret).fromReport(session == null ? 1 : session.nextReport());
            session = Session.logon(
                    venue.aeron, cancelOnDisconnect ? logon.cancelOnDisconnect() : logon, heard, venue::checkAlive);
            assertThat(session.lostReports()).isZero();
        }
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void nothingAcknowledgedIsLostOrDoubled() throws Exception {
        System.out.println("CrashTest: -Dseed=" + SEED + " -Dkills=" + KILLS);
        List<Path> drivers = new ArrayList<>();
        int duringSnapshots = 0;
        for (int kill = 0; kill < KILLS; kill++) {
            try (Served venue = start(kill)) {
                drivers.add(venue.driver);
                operate(venue, kill);
                firms.forEach(firm -> firm.logOn(venue, random.nextInt(8) == 0));
                tradeUntilKilled(venue, kill % 3 == 1);
                duringSnapshots += isSnapshotting() ? 1 : 0;
            }
        }
        try (Served venue = new Served(dir)) {
            drivers.add(venue.driver);
            firms.forEach(firm -> firm.logOn(venue, false));
            firms.forEach(firm -> firm.session.sync());
            venue.process.toHandle().destroy();
            venue.process.waitFor();
        }
        System.out.println("CrashTest: " + duringSnapshots + " kills during a snapshot; reports " + heard.counts);

        assertThat(duringSnapshots).as("kills during a snapshot").isGreaterThanOrEqualTo(KILLS / 8);
        assertThat(heard.counts)
                .hasSize(6)
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(KILLS));
        assertThat(heard.doubled).isZero();
        assertThat(drivers).noneMatch(Files::exists);
        compareWithAnUnbrokenNode();
    }

    /** Only the first start is told the time. Some of the others sync to disk. */
    private Served start(int kill) throws IOException {
        String flag = kill == 0 ? "--clock=2026-03-02T10:00" : "--sync=" + (kill % 4 == 0);
        return new Served(dir, "--snapshot-every=10000", flag);
    }

    private void operate(Served venue, int kill) {
        List<String> next = new ArrayList<>();
        if (kill == 0) {
            next.addAll(List.of("list CGBM26 prev-settle=120.00", "list CGBU26 prev-settle=120.00"));
            for (String name : List.of("AAA", "BBB", "CCC")) {
                firms.add(new Firm(name, (String) venue.run("firm " + name).get("secret")));
            }
            next.add("set firm:AAA market-maker=yes stp=incoming");
        }
        next.add("set CGBM26 max-qty=" + (25 + random.nextInt(10)));
        if (kill % 4 == 2 || kill % 4 == 3) {
            next.add(kill % 4 == 2 ? "halt CGBU26" : "resume CGBU26");
        }
        next.forEach(venue::run);
        commands.addAll(next);
    }

    private void tradeUntilKilled(Served venue, boolean awaitSnapshot) {
        long delayNs = MILLISECONDS.toNanos(50 + random.nextInt(500));
        CompletableFuture<Void> killer = CompletableFuture.runAsync(() -> {
            LockSupport.parkNanos(delayNs);
            while (awaitSnapshot && !isSnapshotting() && venue.process.isAlive()) {
                LockSupport.parkNanos(100_000);
            }
            venue.process.destroyForcibly();
        });
        assertThatThrownBy(() -> {
                    while (true) {
                        for (Firm firm : firms) {
                            for (int burst = 0; burst < 50; burst++) {
                                firm.trader.send(firm.session.orders(), firm.session.firm());
                            }
                        }
                        firms.forEach(firm -> firm.session.sync());
                    }
                })
                .isInstanceOf(NodeUnavailableException.class)
                .hasMessageContaining("the venue has died");
        killer.join();
        assertThat(venue.process.exitValue()).as("the status of SIGKILL").isEqualTo(137);
    }

    private boolean isSnapshotting() {
        String[] parts = dir.resolve("snapshots").toFile().list((folder, name) -> name.endsWith(".part"));
        return parts != null && parts.length > 0;
    }

    /** The last snapshot is the state of the last process, which came to it through every crash. */
    private void compareWithAnUnbrokenNode() throws Exception {
        Heard unbroken = new Heard();
        List<String> journalled = new ArrayList<>();
        Node node = Replayed.node(
                dir,
                unbroken,
                entry -> Frames.put(entry)
                        .filter(put -> put.key().equals(Export.COMMAND))
                        .ifPresent(put -> journalled.add(new String(put.value(), UTF_8))));
        String digest = Replayed.digest(node);

        assertThat(heard.counts).isEqualTo(unbroken.counts);
        assertThat(heard.hashes).isEqualTo(unbroken.hashes);
        assertThat(journalled).filteredOn(line -> !line.startsWith("firm ")).isEqualTo(commands);
        List<Path> snapshots = new Snapshots(dir).list();
        try (Recovery last = new Recovery(dir, SimDevice::new)) {
            last.load(snapshots.get(snapshots.size() - 1));
            assertThat(last.digest()).isEqualTo(digest);
        }
        assertThat(carnet("journal", "verify", dir).out()).contains(digest);
    }
}
