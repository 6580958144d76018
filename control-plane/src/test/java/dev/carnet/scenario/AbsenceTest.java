package dev.carnet.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Leg;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Prices;
import dev.carnet.device.Capacity;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.notices.AllocatedDecoder;
import dev.carnet.sbe.notices.EmergencyMeasureDecoder;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.notices.StrategyDefinedDecoder;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.referrals.DefineStrategyEncoder;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verbs;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.agrona.MutableDirectBuffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What firms do while the control plane is away is followed up once, and in its place among the timers. */
class AbsenceTest {
    private static final Rulebook RULES = Rulebook.shipped();
    private static final TradingDay MONDAY = new TradingDay(LocalDate.of(2026, 3, 2), false);
    private static final int FUTURE = 0;
    private static final int BASIS_BOOK = 1;
    private static final int NEXT_FUTURE = 2;
    private static final int AAA = 0;
    private static final int BBB = 1;

    private final DirectLink link = new DirectLink(new SimDevice(new Capacity(8, 4, 64, 16)));
    private final List<Event> events = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private Venue venue;

    @BeforeEach
    void open() {
        link.overhear(new NodeListener() {
            @Override
            public void onAllocated(AllocatedDecoder n) {
                notices.add("firm %d order %d %s: T%d, %d of book %d in %d on %s, %s %s"
                        .formatted(
                                n.firm(),
                                n.reference(),
                                n.side(),
                                n.tradeId(),
                                n.quantity(),
                                n.instrument(),
                                n.future(),
                                n.underlying(),
                                n.priceType(),
                                Prices.fromWire(n.price()).stripTrailingZeros()));
            }

            @Override
            public void onEmergencyMeasure(EmergencyMeasureDecoder n) {
                notices.add("%d E%d %s %s %s".formatted(n.firm(), n.reference(), n.kind(), n.target(), n.state()));
            }

            @Override
            public void onReferralRefused(ReferralRefusedDecoder notice) {
                notices.add(notice.reference() + " " + notice.reason());
            }

            @Override
            public void onStrategyDefined(StrategyDefinedDecoder notice) {
                notices.add(notice.reference() + " defined");
            }
        });
        start();
        run("firm AAA", "firm BBB", "list SXFH26 prev-settle=890 underlying=TX60");
        run("list BSFH26 basis-of=SXFH26 underlying=TX60", "list SXFM26 prev-settle=890", "underlying TX60 889.71");
        venue.advanceTo(LocalTime.of(10, 0));
        venue.close();
    }

    @Test
    void aBasisTradeIsAllocatedToBothFirmsAndTheMarket() {
        trade(BASIS_BOOK, "3.70");
        start();
        start();

        assertThat(notices)
                .containsExactly(
                        "firm 0 order 1 BUY: T1, 5 of book 1 in 0 on TX60, INTERMEDIATE 893.41",
                        "firm 1 order 2 SELL: T1, 5 of book 1 in 0 on TX60, INTERMEDIATE 893.41",
                        "firm -1 order 0 NULL_VAL: T1, 5 of book 1 in 0 on TX60, INTERMEDIATE 893.41");
    }

    @Test
    void emergencyMeasuresThatEndedMeanwhileLapseOnce() {
        start();
        run(
                "emergency halt SXFM26 for=3d reason=storm",
                "emergency liquidation-only SXF for=1h reason=storm",
                "emergency bands SXF x=1% for=2d reason=storm");
        venue.close();
        clock("2026-03-10T10:00");
        start();
        start();

        assertThat(notices)
                .containsExactly(
                        "-1 E1 HALT SXFM26 IN_FORCE",
                        "-1 E2 LIQUIDATION_ONLY SXF IN_FORCE",
                        "-1 E3 BANDS SXF IN_FORCE",
                        "-1 E2 LIQUIDATION_ONLY SXF LAPSED",
                        "-1 E3 BANDS SXF LAPSED",
                        "-1 E1 HALT SXFM26 LAPSED");
        run("buy SXFM26 1 850 id=b firm=AAA");
        assertThat(events).extracting(Event::kind).contains(Event.Kind.ACCEPTED);
    }

    @Test
    void eachTradeOfALongAbsenceGetsOneFinalPrice() {
        for (String time : List.of("2026-03-02T15:00", "2026-03-02T16:30", "2026-03-03T11:00", "2026-03-07T11:00")) {
            clock(time);
            trade(BASIS_BOOK, "1");
        }
        clock("2026-03-10T09:00");
        start();
        assertThat(finals()).containsExactly("T1", "T2", "T3", "T4");

        start();
        run("date 2026-03-11");
        assertThat(finals()).isEmpty();
        assertThat(venue.tape().start()).isEqualTo(4);
        assertThat(venue.store().startingWith("basis")).isEmpty();
    }

    @Test
    void moreTradesThanAPageOrACommitHoldsAreAllAllocated() {
        int count = 4200;
        for (int i = 0; i < count; i++) {
            trade(BASIS_BOOK, "1");
        }
        clock("2026-03-02T16:01");
        start();

        assertThat(finals())
                .isEqualTo(LongStream.rangeClosed(1, count)
                        .mapToObj(id -> "T" + id)
                        .toList());
        assertThat(notices).hasSize(2 * 3 * count);
    }

    @Test
    void anAlertIsRaisedOnceAndAPlainTradeCommitsNothing() {
        long price = Prices.toWire(new BigDecimal(890));
        link.orders()
                .order(AAA, 1, FUTURE, Side.BUY, 1, price)
                .account(AccountType.CLIENT)
                .send();
        link.orders().order(AAA, 2, FUTURE, Side.SELL, 1, price).send();
        start();
        assertThat(alerts()).singleElement().asString().contains("CLIENT_EXPOSURE trade=T1");

        start();
        run("buy SXFH26 1 890 id=1 firm=AAA");
        long before = link.sync();
        run("sell SXFH26 1 890 id=2 firm=BBB");
        assertThat(link.sync()).isEqualTo(before + 1);
        assertThat(venue.tape().end()).isEqualTo(2);
        assertThat(alerts()).isEmpty();
    }

    @Test
    void anOverflowOfTheTapeIsReported() {
        link.control().keepTape(0, 2);
        link.control().commit(-1);
        for (int i = 0; i < 5; i++) {
            trade(BASIS_BOOK, "1");
        }
        clock("2026-03-02T16:01");
        start();

        assertThat(alerts()).hasSize(2).last().asString().contains("NEEDS_OFFICIAL symbol=SXFH26");
        assertThat(alerts()).first().asString().contains("TAPE_OVERFLOW lost=3 unseen=3");
        assertThat(finals()).containsExactly("T4", "T5");
        start();
        assertThat(alerts()).isEmpty();
    }

    @Test
    void referralsAreAnsweredOnceAndInOrder() {
        // The block's length is at 0 of a frame, its template at 2, and the number of legs at 26.
        refer(1, frame -> frame.putShort(2, (short) 999));
        refer(2, frame -> frame.putShort(26, (short) 3));
        refer(3, frame -> frame.putShort(0, (short) 400));
        refer(4, frame -> frame.putInt(28, 77));
        link.orders().defineStrategy(BBB, 5, List.of(new Leg(FUTURE, 1), new Leg(NEXT_FUTURE, -1)));
        start();
        start();

        assertThat(notices)
                .startsWith("1 UNKNOWN_TEMPLATE", "2 TRUNCATED_FRAME", "3 TRUNCATED_FRAME", "4 UNKNOWN_INSTRUMENT")
                .filteredOn("5 defined"::equals)
                .hasSize(1);
        assertThat(venue.store().startingWith("inbox/")).isEmpty();
    }

    private void refer(long reference, Consumer<MutableDirectBuffer> damage) {
        link.orders().refer(new DefineStrategyEncoder(), request -> {
            var legs = request.reference(reference).firm(AAA).legsCount(2);
            legs.next().instrument(FUTURE).ratio(1);
            legs.next().instrument(NEXT_FUTURE).ratio(-1);
            damage.accept(request.buffer());
        });
    }

    private void start() {
        link.close();
        events.clear();
        venue = new Venue(RULES, MONDAY, link::connect, events::add);
    }

    private void run(String... commands) {
        for (String command : commands) {
            assertThat(venue.run(Operator.ADMIN, Verbs.parse(command))).isTrue();
        }
    }

    private void clock(String time) {
        long seconds = LocalDateTime.parse(time).atZone(TradingDay.MONTREAL).toEpochSecond();
        link.control().setClock(TimeUnit.SECONDS.toNanos(seconds));
    }

    private void trade(int instrument, String price) {
        long wire = Prices.toWire(new BigDecimal(price));
        link.orders().order(AAA, 1, instrument, Side.BUY, 5, wire).send();
        link.orders().order(BBB, 2, instrument, Side.SELL, 5, wire).send();
    }

    private List<String> finals() {
        return events.stream()
                .filter(event -> event.text("type").equals("FINAL"))
                .map(event -> event.text("trade"))
                .toList();
    }

    private List<Event> alerts() {
        return events.stream().filter(event -> event.kind() == Event.Kind.ALERT).toList();
    }
}
