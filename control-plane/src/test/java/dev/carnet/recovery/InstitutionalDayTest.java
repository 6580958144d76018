package dev.carnet.recovery;

import static dev.carnet.cli.Call.carnet;
import static dev.carnet.client.Prices.toWire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.client.Leg;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Session;
import dev.carnet.client.TradeReport;
import dev.carnet.device.Capacity;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.serve.LocalHost;
import dev.carnet.server.LiveNode;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.Event;
import dev.carnet.venue.LiveVenue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A live day of strategies, crosses and trades off the book, in which the control plane is away for a while. */
class InstitutionalDayTest {
    private static final int JUNE = 0;
    private static final int SEPTEMBER = 1;
    private static final int INDEX = 2;
    private static final int ROLL = 3;

    @TempDir
    private static Path dir;

    @BeforeAll
    static void trade() {
        Map<String, String> secrets = new TreeMap<>();
        try (LiveNode node = start("2026-03-02T10:00")) {
            try (LiveVenue venue = control(node)) {
                run(venue, """
                        list CGBM26 prev-settle=120.00
                        list CGBU26 prev-settle=119.00
                        list SXFM26 prev-settle=890.00 underlying=TX60
                        strategy ROLL legs=+1:CGBM26,-1:CGBU26
                        underlying RY 100
                        list C product=EQUITY-OPTION underlying=RY call strike=100 expiry=2026-06-19 vol=20% rate=3%
                        list P product=EQUITY-OPTION underlying=RY put strike=100 expiry=2026-06-19 vol=20% rate=3%
                        strategy STRADDLE legs=+1:C,+1:P
                        table apply guarantees\\nproduct,share,wait\\nEQUITY-OPTION,50%,1h""");
                for (String firm : List.of("AAA", "BBB")) {
                    secrets.put(
                            firm,
                            venue.run(Operator.ADMIN, "firm " + firm).get(0).text("secret"));
                }
                run(venue, """
                        set firm:BBB market-maker=yes
                        block CGBM26 1500 120.01 id="a long name, with spaces" buyer=AAA seller=BBB
                        block-at-close SXFM26 100 1.5 id=close buyer=AAA seller=BBB
                        guarantee STRADDLE 200 8.70 id=half buyer=AAA seller=HOUSE makers=sell""");
            }
            node.admitFirms();
            try (Session a = logon(node, "AAA", secrets);
                    Session b = logon(node, "BBB", secrets)) {
                send(a, b);
                send(b, a);
            }
        }
        // The referrals are judged only now, each as of the time at which it came.
        try (LiveNode node = start("2026-03-02T16:05");
                LiveVenue venue = control(node)) {
            run(venue, "underlying TX60 888");
        }
    }

    @Test
    void theExportRunsClean(@TempDir Path scratch) throws IOException {
        Path scenario = scratch.resolve("day.scn");
        Call export = carnet("journal", "export", dir, "--out", scenario);
        Call run = carnet("run", scenario);
        String text = Files.readString(scenario);

        assertThat(export.err() + run.err()).isEmpty();
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(text)
                .contains("buy=implied", "sell=implied", "expect leg symbol=CGBU26", "legs=+1:CGBM26,-2:CGBU26")
                .contains("retract 23 firm=AAA", "take G1 30 id=25 firm=BBB", "was refused: BELOW_MINIMUM")
                .contains("cross=77 consent=9\nexpect rejected reason=CROSS_TOO_EARLY")
                .containsOnlyOnce("legs=+1:CGBM26,-2:CGBU26");
        assertThat(text.lines()
                        .filter(line -> line.startsWith("expect trade"))
                        .map(line -> line.substring(line.indexOf("kind=") + "kind=".length()))
                        .collect(Collectors.groupingBy(kind -> kind, Collectors.counting())))
                .isEqualTo(Map.of(
                        "BOOK", 4L,
                        "COMMITTED", 1L,
                        "CROSS", 2L,
                        "BLOCK", 2L,
                        "BASIS_CROSS", 1L,
                        "GUARANTEE", 2L,
                        "BLOCK_AT_CLOSE", 1L));
    }

    @Test
    void printReadsEveryRecord() {
        assertThat(carnet("journal", "print", dir).out())
                .contains(" ArrangedOrder ", " Cross ", " DefineStrategy ", " ReportTrade ", " TakeGuarantee ")
                .contains(" SetLeg ", " SetCrossRules ", " BookTrade ", " KeepTape ", " GuaranteeAnnounced ")
                .doesNotContain("Unreadable");
    }

    /** The first firm to call it buys. */
    private static void send(Session own, Session other) {
        OrderWriter orders = own.orders();
        int firm = own.firm();
        boolean buys = firm < other.firm();
        Side side = buys ? Side.BUY : Side.SELL;
        orders.cross(cross -> cross.clientOrderId(1)
                .instrument(INDEX)
                .quantity(100)
                .price(toWire("890"))
                .buyer(firm)
                .seller(firm)
                .buyAccount(AccountType.CLIENT));
        orders.order(firm, 2, INDEX, side, 100, toWire("890"))
                .committedTo(other.firm())
                .send();
        orders.order(firm, 3, JUNE, side, 1, toWire("119"))
                .prearranged(77)
                .consent(9)
                .send();
        orders.order(firm, 4, ROLL, side, 5, toWire("1")).send();
        if (buys) {
            orders.order(firm, 5, ROLL, Side.BUY, 2, toWire("0.9")).send();
        } else {
            orders.order(firm, 5, SEPTEMBER, Side.BUY, 2, toWire("119.10")).send();
            orders.order(firm, 6, JUNE, Side.SELL, 2, toWire("120")).send();
        }
        orders.defineStrategy(firm, 20, List.of(new Leg(JUNE, 1), new Leg(SEPTEMBER, -2)));
        new TradeReport(TradeKind.BLOCK, JUNE, side, 1500, toWire("120"), other.firm())
                .account(AccountType.CLIENT)
                .send(orders, firm, 21);
        new TradeReport(TradeKind.BASIS_CROSS, INDEX, side, 10, toWire("1.25"), other.firm())
                .cash(toWire("889"))
                .basket(toWire("0.8"), toWire("0.9"))
                .send(orders, firm, 22);
        new TradeReport(TradeKind.EFP, JUNE, side, 1 + firm, toWire("120"), other.firm()).send(orders, firm, 23);
        TradeReport.retract(orders, firm, 23);
        new TradeReport(TradeKind.BLOCK, JUNE, side, 1, toWire("120"), other.firm()).send(orders, firm, 24);
        TradeReport.take(orders, firm, 25, 1, 30);
        own.sync();
    }

    private static LiveNode start(String clock) {
        return LiveNode.start(new LiveNode.Options(dir, SimDevice::new)
                .capacity(new Capacity(16, 8, 100, 64))
                .clock(LocalDateTime.parse(clock).atZone(TradingDay.MONTREAL).toInstant()));
    }

    private static LiveVenue control(LiveNode node) {
        return LiveVenue.start(Rulebook.shipped(), new LocalHost(node), line -> {});
    }

    private static Session logon(LiveNode node, String firm, Map<String, String> secrets) {
        return Session.logon(
                node.aeron(), Logon.to("aeron:ipc", firm, secrets.getOrDefault(firm, "")), new NodeListener() {});
    }

    private static void run(LiveVenue venue, String lines) {
        lines.lines()
                .forEach(line -> assertThat(venue.run(Operator.ADMIN, line.replace("\\n", "\n")))
                        .as(line)
                        .noneMatch(event -> event.kind() == Event.Kind.REJECTED));
    }
}
