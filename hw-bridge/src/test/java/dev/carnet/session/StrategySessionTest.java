package dev.carnet.session;

import static dev.carnet.client.Prices.NONE;
import static dev.carnet.client.Prices.toWire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.CrossRules;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.InstrumentLimits.Bands;
import dev.carnet.client.InstrumentLimits.Ticks;
import dev.carnet.client.Leg;
import dev.carnet.client.Listing;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.TobSides;
import dev.carnet.sbe.notices.StrategyDefinedEncoder;
import dev.carnet.sbe.referrals.DefineStrategyWords;
import dev.carnet.sbe.session.QueryFirmWords;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

/** Strategies, crosses, referrals and notices: who may send them, and who hears of them. */
class StrategySessionTest extends Rig {
    private static final List<Leg> LEGS = List.of(new Leg(0, 1), new Leg(1, -1));
    private static final Ticks SIGNED = new Ticks(SmallVenue.TICK, SmallVenue.TICK, NONE, NONE);
    private static final Listing SPREAD = new Listing(2, 7, "CGBM26-U26", SIGNED).withLegs(LEGS);
    private static final Listing BASIS = new Listing(3, 7, "BTC", SIGNED).withFuture(0);

    private Client control;
    private Client aaa;
    private Client bbb;

    StrategySessionTest() {
        super(IPC);
    }

    @Test
    void legsReferralsAndNoticesAreNumberedReportsThatSurviveARestart() throws IOException {
        list();
        aaa.orders.order(0, 1, 2, Side.BUY, 1, 0).send();
        aaa.orders.defineStrategy(0, 7, LEGS);
        aaa.session.sync();
        bbb.orders.order(1, 2, 2, Side.SELL, 1, 0).send();
        assertThat(bbb.heard()).containsExactly("accepted 1/2", "filled 1/2", "leg 1/2", "leg 1/2");
        assertThat(String.join(", ", control.heard()))
                .isEqualTo("referred 0/7, filled 0/1, filled 1/2, traded, "
                        + "leg 0/1, leg 1/2, leg traded, leg 1/2, leg 0/1, leg traded");

        ControlWriter writer = control.session.control();
        writer.notice(
                new StrategyDefinedEncoder(), notice -> notice.reference(7).firm(0));
        writer.notice(new StrategyDefinedEncoder(), notice -> notice.firm(-1));
        writer.commit(2);
        writer.queryTape(0, 10);
        assertThat(control.heard()).containsExactly("applied", "defined 0/7", "defined -1/0", "tape to 3");
        assertThat(bbb.heard()).isEmpty();
        List<String> reports = aaa.heard();
        assertThat(reports)
                .containsExactly("accepted 0/1", "referred 0/7", "filled 0/1", "leg 0/1", "leg 0/1", "defined 0/7");
        assertThat(aaa.session.nextReport()).isEqualTo(7);

        venue.close();
        open(venue.loaded(), ROOMY);
        venue.gateway.admitFirms();
        assertThat(logon(venue.logon("AAA").fromReport(1)).heard()).isEqualTo(reports);
    }

    @Test
    void anImpliedMatchReachesEachFirmAndTheControlPlane() {
        list();
        aaa.buy(1, "120").orders.order(0, 2, 1, Side.SELL, 1, toWire("120")).send();
        aaa.heard();
        control.session.control().queryBook(2, 10);
        assertThat(control.heard()).containsExactly("implied 1");

        bbb.orders.order(1, 3, 2, Side.SELL, 1, 0).send();
        assertThat(bbb.heard()).containsExactly("accepted 1/3", "filled 1/3", "leg 1/3", "leg 1/3");
        assertThat(aaa.heard()).containsExactly("filled 0/1", "filled 0/2");
        assertThat(String.join(", ", control.heard()))
                .isEqualTo("filled 1/3, traded, filled 0/1, traded, filled 0/2, traded, leg 1/3, leg 1/3");
    }

    @Test
    void aFirmFindsLegsFuturesAndItsCounterpartyAndCrossesOnlyWithItself() {
        list();
        assertThat(aaa.session.listings()).containsExactly(SmallVenue.FUTURE, SPREAD, BASIS);
        assertThat(List.of("", "DDD", Credential.ADMIN, "B".repeat(70_000)))
                .allMatch(name -> aaa.session.firmNamed(name).isEmpty());
        int other = aaa.session.firmNamed("bbb").orElseThrow();
        aaa.orders.order(0, 1, 0, Side.BUY, 5, toWire("120")).committedTo(other).send();
        aaa.session.sync();
        bbb.orders.order(1, 1, 0, Side.SELL, 5, toWire("120")).committedTo(0).send();
        assertThat(bbb.heard()).containsExactly("accepted 1/1", "filled 1/1");
        cross(2, 0, 0);
        assertThat(aaa.heard()).containsExactly("accepted 0/1", "filled 0/1", "filled 0/2", "filled 0/2");

        cross(3, 0, 1);
        cross(4, 1, 0);
        cross(5, 1, 1);
        aaa.orders.order(1, 6, 0, Side.BUY, 5, toWire("120")).prearranged(1).send();
        aaa.orders.defineStrategy(1, 7, LEGS);
        assertThat(aaa.heard())
                .containsExactly("OTHER_FIRM 3", "OTHER_FIRM 4", "OTHER_FIRM 5", "OTHER_FIRM 6", "OTHER_FIRM 7");
        assertThat(bbb.heard()).isEmpty();
    }

    @Test
    void badReferralsAndNoticesStayOutOfTheLogAndReferralsCostMoreThanOrders() {
        list();
        int logged = venue.log().size();
        aaa.session.control().notice(new StrategyDefinedEncoder(), notice -> notice.firm(1));
        aaa.orders.defineStrategy(0, 1, Collections.nCopies(117, new Leg(0, 1)));
        send(DefineStrategyWords.HEADER, 23);
        send(DefineStrategyWords.HEADER - Long.BYTES, 16);
        send(DefineStrategyWords.HEADER + (1L << 48), 28);
        send(QueryFirmWords.HEADER, 17);
        send(QueryFirmWords.HEADER, 19);
        assertThat(aaa.heard())
                .hasSize(7)
                .containsOnlyOnce("NOT_PERMITTED 0")
                .containsOnly("NOT_PERMITTED 0", "BAD_FRAME 0");
        assertThat(venue.log()).as("with the ping").hasSize(logged + 1);

        for (int reference = 0; reference < 250; reference++) {
            bbb.orders.defineStrategy(1, reference, LEGS);
        }
        assertThat(bbb.heard()).contains("referred 1/99").anyMatch(answer -> answer.startsWith("RATE_LIMIT"));
        control.heard();
        control.orders.defineStrategy(2, 9, LEGS);
        assertThat(control.heard()).containsExactly("referred 2/9");
    }

    private void cross(long id, int buyer, int seller) {
        aaa.orders.cross(cross ->
                cross.clientOrderId(id).buyer(buyer).seller(seller).quantity(5).price(toWire("120")));
    }

    private void send(long header, int length) {
        UnsafeBuffer frame = new UnsafeBuffer(new byte[length]);
        frame.putLong(0, header);
        aaa.session.frames().send(frame, 0, length);
    }

    private void list() {
        start(ROOMY);
        control = logon(Credential.ADMIN);
        ControlWriter writer = control.session.control();
        Bands bands = new Bands(0, toWire("-5"), toWire("5"), NONE, NONE, NONE, TobSides.AGGRESSIVE);
        writer.setInstrument(1, 7, SmallVenue.limits("132"));
        writer.setInstrument(2, 7, new InstrumentLimits(SIGNED, bands, 1_000, 0));
        writer.setStrategy(2, LEGS, true);
        writer.setState(1, TradingState.OPEN);
        writer.setState(2, TradingState.OPEN);
        writer.setCrossRules(0, new CrossRules(0, NONE, 5, false));
        writer.keepTape(0, 100);
        writer.put(Listing.key(2), SPREAD.toBytes());
        writer.put(Listing.key(3), BASIS.toBytes());
        writer.commit(1);
        assertThat(control.heard()).contains("applied");
        aaa = logon("AAA");
        bbb = logon("BBB");
    }
}
