package dev.carnet.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static quickfix.FixVersions.BEGINSTRING_FIX42;
import static quickfix.FixVersions.BEGINSTRING_FIX44;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Prices;
import dev.carnet.client.Session;
import dev.carnet.fix.FixGateway;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.TimeInForce;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import quickfix.ConfigError;
import quickfix.SessionID;

/** Kills a real venue while FIX firms trade with an SBE firm, then holds what each of them heard to the journal. */
@Tag("slow")
class FixCrashTest {
    private static final int KILLS = Integer.getInteger("kills", 5);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int BURST = 25;
    private static final int WINDOW = 150;
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private final Random random = new Random(SEED);
    private final Trader sbeTrader = new Trader(SEED);
    private final List<FixEngine> engines = new ArrayList<>();

    @TempDir
    private Path dir;

    @TempDir
    private Path stores;

    private Desk steady;
    private Desk absent;
    private FixEngine copy;
    private String sbeSecret;
    private Session sbe;
    private long leftNs;
    private long backNs;

    private final class Desk {
        final FixTrader trader = new FixTrader(random.nextLong());
        final String name;
        final String secret;
        final FixEngine engine;

        Desk(Served venue, String name, String version) {
            this.name = name;
            secret = (String) venue.run("firm " + name).get("secret");
            engine = engine(version, "CARNET");
        }

        FixEngine engine(String version, String target) {
            engines.add(new FixEngine(stores, new SessionID(version, name, target), secret));
            return engines.get(engines.size() - 1);
        }

        void burst() {
            for (int i = 0; i < BURST; i++) {
                engine.send(trader.next());
            }
        }

        long unanswered() {
            return trader.sent.size()
                    - engine.received().stream().filter(FixAudit::isAnswer).count();
        }

        int number() {
            return sbe.firmNamed(name).orElseThrow();
        }
    }

    @AfterEach
    void stopEngines() {
        // Each waits a while for its own threads.
        engines.stream()
                .map(engine -> CompletableFuture.runAsync(engine::close, task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void everyReportArrivesOnceAndEveryOrderCountsOnce() throws Exception {
        System.out.println("FixCrashTest: -Dseed=" + SEED + " -Dkills=" + KILLS);
        for (int kill = 0; kill < KILLS; kill++) {
            try (Served venue = kill == 0 ? open() : new Served(dir, "--fix-port=0")) {
                boolean away = kill == 1 || kill == 2;
                List<Desk> desks = away ? List.of(steady) : List.of(steady, absent);
                logOn(venue, desks);
                if (kill == 1) {
                    leftNs = sbe.timeNs();
                    sweep();
                }
                // One kill in five comes while the sessions are still resending what the last one cost them.
                boolean early = kill % 5 == 3;
                trade(desks, early ? 1 : 15 + random.nextInt(25));
                backNs = away ? sbe.timeNs() : backNs;
                kill(venue, desks, !early && kill > 0);
            }
        }
        FixAudit audit = new FixAudit();
        try (Served venue = new Served(dir, "--fix-port=0")) {
            logOn(venue, List.of(steady, absent));
            await("every answer", () -> steady.unanswered() <= 0 && absent.unanswered() <= 0);
            sbe.sync();
            Replayed.node(dir, audit, entry -> {});
            check(audit, steady.number(), absent.number());
        }
    }

    private void check(FixAudit audit, int steadyFirm, int absentFirm) {
        // A repeat would come before the answer to a new request.
        engines.forEach(engine -> await("the last answer to " + engine.id, engine.askStatus()));
        audit.checkReports(steadyFirm, steady.engine);
        audit.checkReports(absentFirm, absent.engine);
        audit.checkReports(absentFirm, copy);
        for (Desk desk : List.of(steady, absent)) {
            FixAudit.checkAnswers(desk.engine, desk.trader.sent);
            assertThat(desk.engine.requestsResent).hasPositiveValue();
            System.out.printf(
                    "FixCrashTest: %s sent %d requests, resent %s, and had %d fills%n",
                    desk.name,
                    desk.trader.sent.size(),
                    desk.engine.requestsResent,
                    audit.fills(desk.number(), 0, Long.MAX_VALUE));
        }
        assertThat(audit.fills(absentFirm, leftNs, backNs))
                .as("fills while away")
                .isPositive();
        assertThat(engines).allSatisfy(engine -> assertThat(engine.rejects).isEmpty());
    }

    private Served open() throws IOException {
        Served venue = new Served(dir, "--fix-port=0", "--clock=2026-03-02T10:00");
        venue.run("list CGBM26 prev-settle=120.00");
        venue.run("list CGBU26 prev-settle=120.00");
        steady = new Desk(venue, "AAA", BEGINSTRING_FIX42);
        absent = new Desk(venue, "BBB", BEGINSTRING_FIX44);
        copy = absent.engine(BEGINSTRING_FIX42, "CARNET-COPY");
        sbeSecret = (String) venue.run("firm CCC").get("secret");
        return venue;
    }

    private void logOn(Served venue, List<Desk> desks) throws ConfigError, IOException {
        List<FixEngine> present = new ArrayList<>(List.of(copy));
        desks.forEach(desk -> present.add(desk.engine));
        URI gateway =
                URI.create(Files.readString(dir.resolve(FixGateway.URL_FILE)).strip());
        for (FixEngine engine : present) {
            engine.connect(gateway.getPort());
        }
        Logon logon = Logon.to("aeron:ipc", "CCC", sbeSecret);
        sbe = Session.logon(venue.aeron, logon, new NodeListener() {}, venue::checkAlive);
        sbe.sync();
        await("the logons", () -> present.stream().allMatch(FixEngine::isLoggedOn));
    }

    /** Reaches the offers that the absent firm left, however deep they lie. */
    private void sweep() {
        sbe.orders()
                .order(sbe.firm(), Integer.MAX_VALUE, 0, Side.BUY, 3_000, Prices.toWire("120.05"))
                .timeInForce(TimeInForce.FILL_AND_KILL)
                .send();
    }

    private void trade(List<Desk> desks, int bursts) {
        for (int burst = 0; burst < bursts; burst++) {
            if (burst > 0) {
                await("room in the window", () -> desks.stream().allMatch(desk -> desk.unanswered() < WINDOW));
            }
            desks.forEach(Desk::burst);
            for (int i = 0; i < BURST; i++) {
                sbeTrader.send(sbe.orders(), sbe.firm());
            }
            sbe.sync();
        }
    }

    /** It dies just as the gateway has stored requests that the node may not have, and more follow before the firms notice. */
    private void kill(Served venue, List<Desk> desks, boolean quiet) {
        File stored = dir.resolve("fix").resolve(steady.name + ".FIX42").toFile();
        await("a quiet moment", () -> !quiet || desks.stream().allMatch(desk -> desk.unanswered() <= 0));
        long before = stored.length();
        ProcessHandle handle = venue.process.toHandle();
        CompletableFuture<Void> killer = CompletableFuture.runAsync(() -> {
            while (stored.length() == before && venue.process.isAlive()) {
                Thread.onSpinWait();
            }
            handle.destroyForcibly();
        });
        desks.forEach(Desk::burst);
        await("the kill", killer::isDone);
        desks.forEach(Desk::burst);
        assertThat(venue.process.onExit().join().exitValue())
                .as("the status of SIGKILL")
                .isEqualTo(137);
        await("the disconnections", () -> engines.stream().noneMatch(FixEngine::isLoggedOn));
        stopEngines();
    }

    private void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as(() -> "waiting for " + what + "; rejects: "
                            + engines.stream().map(engine -> engine.rejects).toList())
                    .isNegative();
            LockSupport.parkNanos(2_000_000);
        }
    }
}
