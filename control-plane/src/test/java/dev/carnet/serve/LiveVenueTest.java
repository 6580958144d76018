package dev.carnet.serve;

import static dev.carnet.client.Prices.toWire;
import static dev.carnet.serve.Serving.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.client.Leg;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.client.Session;
import dev.carnet.device.Capacity;
import dev.carnet.operators.ForbiddenException;
import dev.carnet.operators.Operator;
import dev.carnet.operators.Role;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.server.LiveNode;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.BadInputException;
import dev.carnet.venue.Event;
import dev.carnet.venue.Host;
import dev.carnet.venue.LiveVenue;
import dev.carnet.venue.Lull;
import dev.carnet.venue.Venue;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveVenueTest {
    @TempDir
    Path dir;

    private final List<String> heard = new CopyOnWriteArrayList<>();
    private volatile Duration ahead = Duration.ZERO;
    private volatile boolean notesLulls;
    private volatile LiveNode node;
    private LiveVenue venue;

    @BeforeEach
    void start() {
        node = startNode();
        Host host = new Host() {
            @Override
            public NodeLink connect(NodeListener listener) {
                return node.connectControl(listener);
            }

            @Override
            public OptionalLong timeNs() {
                return OptionalLong.of(node.timeNs() + ahead.toNanos());
            }

            @Override
            public void snapshot(Venue asking) {
                new LocalHost(node).snapshot(asking);
            }

            @Override
            public void tend(Venue tended) {
                if (notesLulls) {
                    Lull.note(tended);
                }
            }

            @Override
            public void nothingIsDue() {
                heard.add("nothing is due");
            }
        };
        venue = LiveVenue.start(Rulebook.shipped(), host, heard::add);
        venue.subscribe(event -> heard.add(event.toString()));
        run("list CGBM26 prev-settle=120.00");
    }

    @AfterEach
    void stop() {
        venue.close();
        node.close();
    }

    @Test
    void aCommandWithAKeyTakesEffectOnceAcrossASnapshotAndARestart() {
        String longName = "buy CGBM26 1 119 id=a-name-that-must-be-stored-first";
        List<String> commands = List.of(
                longName, "sell CGBM26 1 119 id=b", "list CGBU26 prev-settle=120.00", "firm AAA", "mass-cancel CGB");
        List<String> repeats = new ArrayList<>();
        for (String command : commands) {
            Event first = venue.run(Operator.ADMIN, command, "k").get(0);
            repeats.add("[repeated sequence=" + first.text("sequence") + "]");
            assertThat(once(command, "k")).isEqualTo(repeats.get(repeats.size() - 1));
            if (repeats.size() == 2) {
                run("snapshot");
            }
        }
        assertThat(once("buy CGBM26 1 1 id=low", "k")).contains("OUTSIDE_X");
        node.close();
        node = startNode();
        awaitEvent("has the node again");

        assertThat(commands.stream().map(command -> once(command, "k"))).isEqualTo(repeats);
        assertThat(once("buy CGBM26 1 1 id=low", "k")).startsWith("[rejected reason=OUTSIDE_X sequence=");
        assertThat(run("orders")).isEmpty();
        assertThat(once(longName, "another")).startsWith("[accepted");
        assertThat(once("book CGBM26", "k")).isEqualTo(once("book CGBM26", "k")).contains("1@119");
        assertThatThrownBy(() -> once(longName, "")).hasMessageContaining("idempotency key");
    }

    @Test
    void aCommandThatTheControlPlaneRefusedLeavesNoReceiptEvenIfTimersCommitAroundIt() {
        ahead = Duration.ofHours(7);
        assertThat(once("halt CGBU26", "k")).startsWith("[rejected");
        ahead = Duration.ofHours(24);
        run("list CGBU26 prev-settle=120.00");

        assertThat(once("halt CGBU26", "k")).contains("applied");
    }

    @Test
    void firmsNeedNotWaitForANewControlPlaneUnlessATimerIsNear() {
        notesLulls = true;
        assertThat(restartAfter("set CGBM26 x=2% at=11:00")).contains("nothing is due");
        assertThat(restartAfter("set CGBM26 x=1% at=10:00:55")).doesNotContain("nothing is due");
    }

    private List<String> restartAfter(String command) {
        assertThat(run(command)).doesNotContain("rejected");
        // The control plane is tended between any two commands.
        run("status");
        heard.clear();
        node.close();
        node = startNode();
        awaitEvent("has the node again");
        return heard;
    }

    private String once(String command, String key) {
        return venue.run(Operator.ADMIN, command, key).toString();
    }

    @Test
    void theTimetableFiresByItselfAndRollsOverMidnight() {
        run("buy CGBM26 1 119 id=today");
        heard.clear();

        ahead = Duration.ofHours(7);
        awaitEvent("cancelled id=today");
        ahead = Duration.ofHours(24);
        awaitEvent("state=OPEN");

        assertThat(String.join("\n", heard)).containsSubsequence("CLOSED", "EXPIRED", "PRE_OPEN", "NO_CANCEL", "=OPEN");
        assertThat(run("status")).contains("date=2026-03-03");
    }

    @Test
    void sessionsTradeAndOperatorsReachTheirOrdersByNumber() {
        run("list C product=OGB month=M26 call strike=110 vol=0% rate=0%");
        String old = secret("AAA");
        try (Session first = logon("AAA", secret("AAA"));
                Session second = logon("BBB", secret("BBB"))) {
            assertThatThrownBy(() -> logon("AAA", old)).isInstanceOf(NodeUnavailableException.class);
            assertThat(first.listings()).extracting(listing -> listing.symbol()).containsExactly("CGBM26", "C");
            first.orders()
                    .order(first.firm(), 17, 0, Side.SELL, 5, toWire("121"))
                    .send();
            first.sync();
            second.orders()
                    .order(second.firm(), 1, 0, Side.BUY, 2, toWire("121"))
                    .send();
            second.orders()
                    .order(second.firm(), 17, 0, Side.BUY, 1, toWire("119"))
                    .send();
            second.sync();

            awaitEvent("qty=2 price=121.00 buy=1 sell=17 kind=BOOK buyer=BBB seller=AAA");
            awaitEvent("bands-published symbol=C control=11.000");
            assertThat(run("cancel 17")).contains("rejected", "give firm=");
            assertThat(run("amend 17 price=121.50 firm=AAA"))
                    .startsWith("amended id=17 symbol=CGBM26 qty=3 price=121.50");
            assertThat(run("cancel 17 firm=BBB")).startsWith("cancelled id=17 symbol=CGBM26 qty=1");
            assertThat(run("cancel 17")).startsWith("cancelled id=17 symbol=CGBM26 qty=3");
        }
        assertThat(String.join("\n", heard)).contains("firm firm=AAA").doesNotContain("secret", old);
    }

    @Test
    void whatSessionsDoIsFollowedUpWithNoCommand() {
        try (Session firm = logon("AAA", secret("AAA"))) {
            firm.orders()
                    .order(firm.firm(), 1, 0, Side.SELL, 5, toWire("121"))
                    .account(AccountType.CLIENT)
                    .send();
            firm.orders().order(firm.firm(), 2, 0, Side.BUY, 5, toWire("121")).send();
            firm.sync();
            awaitEvent("alert code=CLIENT_EXPOSURE trade=T1");

            firm.orders().defineStrategy(firm.firm(), 7, List.of(new Leg(0, 1), new Leg(9, -1)));
            firm.sync();
            awaitEvent("firm=AAA reference=7");
        }
        assertThat(run("alerts").lines()).singleElement().asString().contains("trade=T1");
    }

    @Test
    void whatALiveVenueRefusesChangesNothing() {
        assertThat(run("date 2026-03-03")).startsWith("rejected");
        assertThat(run("buy CGBM26 1 119 id=a firm=NOBODY")).contains("FIRM_DISABLED", "firm NOBODY");
        assertThat(run("kill NOBODY")).contains("FIRM_DISABLED");
        assertThat(run("halt " + "X".repeat(300))).startsWith("rejected");
        assertThat(run("underlying " + "X".repeat(300) + " 5")).contains("too long");
        assertThatThrownBy(() -> run("10:30 wait")).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> run("firm ~ADMIN")).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> run("status\nhalt CGB")).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> venue.run(new Operator("desk", Role.OPERATOR), "halt CGB"))
                .isInstanceOf(ForbiddenException.class);
        run("list CGBU26 prev-settle=120.00");
        assertThat(run("list CGBZ26 prev-settle=120.00")).contains("CAPACITY");

        assertThat(run("status")).contains("date=2026-03-02 instruments=2 firms=0");
        assertThat(run("buy CGBM26 1 119 id=a")).contains("accepted", "firm=HOUSE");
    }

    @Test
    void itFindsANodeThatHasRestarted() {
        run("set CGBM26 x=1%");
        run("buy CGBM26 1 119 id=long_enough_to_store");

        node.close();
        await(() -> !venue.healthy());
        assertThatThrownBy(() -> run("status")).isInstanceOf(NodeUnavailableException.class);
        node = startNode();
        await(venue::healthy);

        assertThat(run("bands CGBM26")).contains("x-low=118.80");
        assertThat(run("cancel long_enough_to_store")).startsWith("cancelled id=long_enough_to_store");
    }

    private LiveNode startNode() {
        LiveNode started = LiveNode.start(new LiveNode.Options(dir, SimDevice::new)
                .capacity(new Capacity(2, 4, 64, 64))
                .clock(new TradingDay(LocalDate.of(2026, 3, 2), false).at(LocalTime.of(10, 0))));
        started.admitFirms();
        return started;
    }

    private Session logon(String firm, String secret) {
        return Session.logon(node.aeron(), Logon.to("aeron:ipc", firm, secret), new NodeListener() {});
    }

    private String secret(String firm) {
        return venue.run(Operator.ADMIN, "firm " + firm).get(0).text("secret");
    }

    private String run(String command) {
        return venue.run(Operator.ADMIN, command).stream().map(Event::toString).collect(Collectors.joining("\n"));
    }

    private void awaitEvent(String text) {
        await(() -> heard.stream().anyMatch(event -> event.contains(text)));
    }
}
