package dev.carnet.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.client.Logon;
import dev.carnet.client.Session;
import dev.carnet.client.SessionEndedException;
import dev.carnet.client.SessionListener;
import dev.carnet.feed.FeedClient;
import dev.carnet.feed.FeedListener;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.RequestRefusedDecoder;
import dev.carnet.session.Credential;
import dev.carnet.session.SessionLimits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clients of three members in one process. */
@Tag("slow")
class FailoverTest {
    private static final String SECRET = Credential.newSecret();

    private static final SessionLimits LIMITS = new SessionLimits(8, 1_100, Duration.ofSeconds(10), 1 << 24);

    private final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private final List<AutoCloseable> clients = new ArrayList<>();
    private final ClusterNode[] nodes = new ClusterNode[3];
    private final String list = FreePorts.members(3);
    private final EmbeddedDriver driver = EmbeddedDriver.launch();

    private final class Firm implements SessionListener {
        final List<Long> accepted = new ArrayList<>();
        final List<String> others = new ArrayList<>();
        final Session session;
        int moves;

        Firm(Logon logon) {
            session = Session.logon(driver.aeron(), logon, this);
            clients.add(session);
        }

        void buy(long from, long to) {
            LongStream.range(from, to)
                    .forEach(id -> session.orders()
                            .order(session.firm(), id, 0, Side.BUY, 1, 90)
                            .send());
        }

        @Override
        public void onOrderAccepted(OrderAcceptedDecoder event) {
            accepted.add(event.clientOrderId());
        }

        @Override
        public void onOrderRejected(OrderRejectedDecoder event) {
            others.add(event.reason() + " " + event.clientOrderId());
        }

        @Override
        public void onOrderCancelled(OrderCancelledDecoder event) {
            others.add("cancelled " + event.clientOrderId());
        }

        @Override
        public void onRequestRefused(RequestRefusedDecoder event) {
            others.add(event.refusal() + " " + event.clientOrderId());
        }

        @Override
        public void onMoved(String channel) {
            moves++;
        }
    }

    @BeforeEach
    void start(@TempDir Path dir) {
        for (int member = 0; member < nodes.length; member++) {
            LiveNode.Options options =
                    Rig.options(dir.resolve("" + member)).limits(LIMITS).onFailure(failures::add);
            nodes[member] = ClusterNode.start(options, Members.parse(list, member));
            nodes[member].admitFirmsAlways();
        }
        try (Rig rig = new Rig(leader()).open()) {
            rig.link.control().setFirm(1, true, SelfTradePrevention.OFF);
            rig.link
                    .control()
                    .put(Credential.key("AAA"), Credential.of(0, SECRET).toBytes());
            rig.link
                    .control()
                    .put(Credential.key("BBB"), Credential.of(1, SECRET).toBytes());
            rig.link.control().commit(2);
            rig.link.sync();
        }
    }

    @AfterEach
    void stop() {
        CloseHelper.closeAll(clients);
        CloseHelper.closeAll(nodes);
        driver.close();
        assertThat(failures).isEmpty();
    }

    @Test
    void eachRequestTakesEffectOnceAcrossTheEndOfALeaderAndNoneWithoutAMajority() {
        Firm earlier = new Firm(logon("AAA"));
        earlier.buy(0, 10);
        earlier.session.close();
        Firm firm = new Firm(logon("AAA").fromReport(1).patience(Duration.ofSeconds(20)));
        Firm copy = new Firm(logon("AAA").dropCopy().fromReport(1));
        Firm wary = new Firm(logon("BBB").cancelOnDisconnect());
        wary.buy(0, 1);
        wary.session.sync();
        firm.buy(10, 500);
        firm.session.orders().cancel(1, 7);
        firm.session.sync();

        String leaderFirst =
                "cluster:" + leader().members().sessions(leader().members().own()) + "," + list;
        FeedClient feed = FeedClient.connect(driver.aeron(), leaderFirst, new FeedListener() {});
        clients.add(feed);
        await(() -> shows(feed, 501));

        firm.buy(500, 1_000);
        stopLeader();
        firm.buy(1_000, 1_500);
        assertThat(firm.session.firmNamed("BBB")).hasValue(1);
        copy.session.sync();
        wary.session.sync();

        assertThat(firm.accepted).isEqualTo(ids(1_500)).isEqualTo(copy.accepted);
        assertThat(firm.others).containsExactly("OTHER_FIRM 7");
        await(() -> shows(feed, 1_500));
        assertThat(wary.others).containsExactly("cancelled 0");
        assertThat(List.of(firm.moves, copy.moves, wary.moves)).containsOnly(1);
        assertThatThrownBy(() -> new Firm(Logon.toCluster(list, "AAA", "wrong")))
                .hasMessageContaining("secret is wrong");

        CloseHelper.closeAll(clients);
        stopLeader();
        assertThatThrownBy(() -> new Firm(logon("AAA").patience(Duration.ofSeconds(1))))
                .hasMessageContaining("no member leads")
                .hasMessageContaining("needs a majority");
    }

    @Test
    void aSilentLeaderKeepsItsSessionsUntilAnotherLeadsAndAReplacedSessionDoesNotComeBack() {
        Firm firm = new Firm(logon("AAA"));
        Firm replaced = new Firm(logon("BBB"));
        ClusterNode first = leader();
        CompletableFuture<Void> woken = pause(first);
        firm.buy(0, 100);
        long startNs = System.nanoTime();
        await(() -> firm.session.poll() >= 0
                && System.nanoTime() - startNs > Duration.ofSeconds(2).toNanos());
        woken.complete(null);
        firm.session.sync();
        assertThat(firm.moves).isZero();

        stopLeader();
        // More than the rate allows at once, as what gathers during a failover may be.
        firm.buy(100, 1_800);
        Firm successor = new Firm(logon("BBB"));
        assertThatThrownBy(replaced.session::sync)
                .isInstanceOfSatisfying(
                        SessionEndedException.class, e -> assertThat(e.ending()).isEqualTo(Ending.REPLACED));
        successor.buy(0, 1);
        successor.session.sync();
        firm.session.sync();

        assertThat(successor.accepted).containsExactly(0L);
        assertThat(firm.accepted).isEqualTo(ids(1_800));
    }

    private static CompletableFuture<Void> pause(ClusterNode node) {
        CompletableFuture<Void> asleep = new CompletableFuture<>();
        CompletableFuture<Void> woken = new CompletableFuture<>();
        new Thread(() -> node.ask(state -> {
                    asleep.complete(null);
                    return woken.join();
                }))
                .start();
        asleep.join();
        return woken;
    }

    private static boolean shows(FeedClient feed, long bids) {
        feed.poll();
        return feed.isCurrent() && feed.book(0).orElseThrow().orders(Side.BUY).size() == bids;
    }

    private static List<Long> ids(int count) {
        return LongStream.range(0, count).boxed().toList();
    }

    private Logon logon(String name) {
        return Logon.toCluster(list, name, SECRET);
    }

    private void stopLeader() {
        int member = leader().members().own();
        nodes[member].close();
        nodes[member] = null;
    }

    private Stream<ClusterNode> leaders() {
        return Stream.of(nodes)
                .filter(Objects::nonNull)
                .filter(node -> node.standing().leads());
    }

    private ClusterNode leader() {
        await(() -> leaders().findAny().isPresent());
        return leaders().findAny().orElseThrow();
    }

    private void await(BooleanSupplier condition) {
        long deadlineNs = System.nanoTime() + Duration.ofSeconds(40).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(failures).isEmpty();
            assertThat(System.nanoTime() - deadlineNs).isNegative();
            LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
        }
    }
}
