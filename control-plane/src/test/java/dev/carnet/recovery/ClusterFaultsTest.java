package dev.carnet.recovery;

import static dev.carnet.recovery.Trio.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Logon;
import dev.carnet.server.LiveNode;
import dev.carnet.server.VenueDriver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.agrona.IoUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One bad day in the life of three real members, while firms trade and an operator changes settings. */
@Tag("slow")
class ClusterFaultsTest {
    private static final String MORNING = "2026-03-02T10:00";
    private static final String SETTLEMENT_TIME = "2026-03-02T15:00";
    private static final int RESERVED = 2;
    private static final Duration NOTICE = Duration.ofSeconds(4);

    private final long startNs = System.nanoTime();
    private final Network network = Network.given();
    private final List<SteadyFirm> firms = new ArrayList<>();

    @TempDir
    private Path root;

    private Trio trio;
    private SteadyOperator operator;

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void nothingAcknowledgedIsLostOrDoubled() throws Exception {
        try (VenueDriver driver = new VenueDriver(false, error -> {});
                Trio members = new Trio(root, network)) {
            trio = members;
            Map<String, String> secrets = moveAStandaloneVenueIn();
            operator = new SteadyOperator(
                    trio,
                    Files.readString(trio.dir(0).resolve(LiveNode.ADMIN_TOKEN)).strip());
            try {
                secrets.forEach((name, secret) -> firms.add(
                        new SteadyFirm(driver.aeron(), Logon.to("cluster:" + trio.list, name, secret), firms.size())));
                awaitBusiness("a standalone venue moved in");
                killAllOverTheSettlement();
                killTheLeader();
                killAFollowerAndReplaceIt();
                pauseTheLeader();
                if (network.canBeCut()) {
                    cutOff("the leader", trio.leader());
                    cutOff("a follower", next(trio.leader()));
                }
                loseTheMajorityOverAnAuction();
                audit();
            } finally {
                operator.abandon();
                firms.forEach(SteadyFirm::logOut);
            }
        }
    }

    /** LGBM26 is to open outside Y, and so to wait for an auction. */
    private Map<String, String> moveAStandaloneVenueIn() throws Exception {
        Map<String, String> secrets = new LinkedHashMap<>();
        List<String> flags = new ArrayList<>(Trio.SIZES);
        flags.add("--clock=2026-03-02T05:45");
        try (Served venue = new Served(trio.dir(0), flags.toArray(String[]::new))) {
            for (String name : List.of("AAA", "BBB", "CCC")) {
                secrets.put(name, (String) venue.run("firm " + name).get("secret"));
            }
            List.of(
                            "set firm:AAA market-maker=yes stp=incoming",
                            "list CGBM26 prev-settle=120.00",
                            "list CGBU26 prev-settle=120.00",
                            "list LGBM26 prev-settle=150.00",
                            "set LGBM26 y=1% reserve-time=24h",
                            "buy LGBM26 10 152.00 id=bid",
                            "sell LGBM26 10 152.00 id=offer")
                    .forEach(venue::run);
            venue.process.toHandle().destroy();
            assertThat(venue.process.waitFor()).isZero();
        }
        copy(trio.dir(0), trio.dir(1));
        copy(trio.dir(0), trio.dir(2));
        trio.start(MORNING, ALL);
        trio.awaitAllInStep();
        return secrets;
    }

    private void killAllOverTheSettlement() throws IOException {
        trio.ask("snapshot");
        trio.await("snapshots", () -> Arrays.stream(ALL).mapToObj(trio::dir).allMatch(ClusterLog::hasSnapshot));
        awaitBusiness("a snapshot");
        trio.kill(ALL);
        trio.start(SETTLEMENT_TIME, ALL);
        trio.awaitAllInStep();
        awaitBusiness("all three killed");
    }

    private void killTheLeader() throws IOException {
        int leader = trio.leader();
        trio.kill(leader);
        awaitBusiness("the leader killed");
        trio.start(MORNING, leader);
        trio.awaitAllInStep();
    }

    private void killAFollowerAndReplaceIt() throws IOException {
        int follower = next(trio.leader());
        trio.kill(follower);
        awaitBusiness("a follower killed");
        IoUtil.delete(trio.dir(follower).toFile(), false);
        trio.start(MORNING, follower);
        trio.awaitAllInStep();
        awaitBusiness("it was replaced by an empty folder");
    }

    private void pauseTheLeader() throws IOException {
        int leader = trio.leader();
        trio.pause(leader);
        awaitBusiness("the leader paused");
        trio.resume(leader);
        trio.awaitAllInStep();
        awaitBusiness("it came back");
    }

    private void cutOff(String who, int member) throws IOException {
        network.cut(member);
        awaitWordOfNoMajority(member);
        awaitBusiness(who + " cut off");
        network.mend(member);
        trio.awaitAllInStep();
        awaitBusiness("it was joined again");
    }

    private void loseTheMajorityOverAnAuction() throws IOException {
        trio.ask("set LGBM26 y=2%");
        assertThat(trio.ask("halts")).anyMatch(event -> event.get("event").equals("reservation"));
        int alone = trio.leader();
        long askedNs = System.nanoTime();
        LocalTime due = timeOf(trio.ask("halts").get(0)).plus(NOTICE);
        long waitMs = Duration.between(LocalTime.of(6, 0), due).toMillis();
        trio.ask("set LGBM26 reserve-time=" + waitMs + "ms");
        trio.kill(next(alone), next(next(alone)));
        long killedNs = System.nanoTime();
        assertThat(Duration.ofNanos(killedNs - askedNs))
                .as("the time to arrange it")
                .isLessThan(NOTICE);
        List<Long> sent = firms.stream().map(firm -> firm.sent).toList();
        int applied = operator.applied.size();

        awaitWordOfNoMajority(alone);
        trio.await("the auction's time", () -> System.nanoTime() - killedNs > NOTICE.toNanos());
        for (int i = 0; i < firms.size(); i++) {
            assertThat(firms.get(i).acknowledged).isLessThanOrEqualTo(sent.get(i));
        }
        // An answer may have been on its way.
        assertThat(operator.applied).hasSizeLessThanOrEqualTo(applied + 1);
        trio.start(MORNING, next(alone), next(next(alone)));
        trio.awaitAllInStep();
        awaitBusiness("no majority");
    }

    private void audit() throws IOException {
        firms.forEach(SteadyFirm::stopSending);
        trio.await("the last command", operator.stop()::isDone);
        operator.stop().join();
        trio.await("the last answers", () -> firms.stream().allMatch(firm -> firm.hasHeardOf(firm.sent)));
        firms.forEach(firm -> firm.logOut().join());
        List<Object> commands = auditedCommands();

        int leader = trio.leader();
        long record = Long.parseLong(trio.status(leader, "record"));
        trio.await("three digests", () -> trio.ask("digest").stream().allMatch(digest -> digest.containsKey("digest")));
        Arrays.stream(ALL).forEach(trio::stop);
        ClusterAudit audit = new ClusterAudit(trio.dir(leader));
        say(audit.toString());
        firms.forEach(audit::check);
        audit.checkDigests(record);
        assertThat(audit.settled).containsExactlyInAnyOrder(0, 1, RESERVED);
        assertThat(audit.traded).containsOnlyOnce(RESERVED);
        assertThat(commands).isEqualTo(operator.applied);
    }

    /** The operator's, oldest first. */
    private List<Object> auditedCommands() {
        List<Object> commands = new ArrayList<>();
        for (String page = ""; !commands.contains("list CGBM26 prev-settle=120.00"); ) {
            for (Map<String, Object> event : trio.ask("audit target=CGBM26 limit=200" + page)) {
                if (event.get("event").equals("audit")) {
                    commands.add(0, event.get("command"));
                    page = " before=" + event.get("entry");
                }
            }
        }
        return commands.subList(1, commands.size());
    }

    private void awaitWordOfNoMajority(int member) {
        trio.await("word of no majority", () -> trio.status(member, "cause").contains("needs a majority"));
    }

    /** Until each firm and the operator have answers to what they have yet to send. */
    private void awaitBusiness(String after) {
        int commands = operator.applied.size() + 2;
        for (SteadyFirm firm : firms) {
            long request = firm.sent + 100;
            trio.await("trading after: " + after, () -> firm.hasHeardOf(request));
        }
        trio.await("a command after: " + after, () -> operator.hasApplied(commands));
        say(after);
    }

    private void say(String news) {
        System.out.printf("ClusterFaultsTest: %5.1f s, %s%n", (System.nanoTime() - startNs) / 1e9, news);
    }

    private static LocalTime timeOf(Map<String, Object> event) {
        return OffsetDateTime.parse((String) event.get("time")).toLocalTime();
    }

    private static int next(int member) {
        return (member + 1) % ALL.length;
    }

    private static void copy(Path from, Path to) throws IOException {
        Network.run("cp", "-a", from.toString(), to.toString());
    }
}
