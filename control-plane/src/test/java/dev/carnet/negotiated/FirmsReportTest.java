package dev.carnet.negotiated;

import static dev.carnet.client.Prices.toWire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.NodeListener;
import dev.carnet.client.Prices;
import dev.carnet.client.Session;
import dev.carnet.client.TradeReport;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.notices.GuaranteeTakenDecoder;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.notices.ReportStatusDecoder;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.testing.TestVenue;
import dev.carnet.testing.VenueExtension;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Firms report and claim through their own sessions. */
class FirmsReportTest {
    private static final int CGB = 0;
    private static final int SXF = 1;
    private static final long PRICE = toWire("120.00");

    @RegisterExtension
    static final VenueExtension VENUES = VenueExtension.on(LocalDate.of(2026, 3, 2));

    private static final class Firm implements NodeListener {
        private final List<String> heard = new ArrayList<>();
        private final TestVenue venue;
        private final Session session;

        Firm(TestVenue venue, String name) {
            this.venue = venue;
            session = venue.logon(name, this);
        }

        int id() {
            return session.firm();
        }

        void send(long reference, TradeReport report) {
            report.send(session.orders(), id(), reference);
            venue.events();
        }

        /** What it has been told since the last call. */
        List<String> told() {
            venue.events();
            session.sync();
            List<String> told = List.copyOf(heard);
            heard.clear();
            return told;
        }

        @Override
        public void onReportStatus(ReportStatusDecoder notice) {
            heard.add(notice.reference() + " " + notice.state());
        }

        @Override
        public void onReferralRefused(ReferralRefusedDecoder notice) {
            heard.add(notice.reference() + " " + notice.reason());
        }

        @Override
        public void onGuaranteeTaken(GuaranteeTakenDecoder notice) {
            heard.add(notice.reference() + " takes " + notice.quantity());
        }

        @Override
        public void onOrderFilled(OrderFilledDecoder fill) {
            heard.add(fill.clientOrderId() + " " + fill.kind() + " " + fill.side() + " " + fill.quantity() + "@"
                    + Prices.fromWire(fill.price()) + " " + fill.account());
        }
    }

    @Test
    void twoFirmsReportEachItsSide(TestVenue venue) {
        venue.run("list CGBM26 prev-settle=120.00");
        venue.run("list SXFM26 prev-settle=890.00 underlying=TX60");
        venue.advanceTo(LocalTime.of(10, 0));
        Firm maple = new Firm(venue, "MAPLE");
        Firm cedar = new Firm(venue, "CEDAR");

        maple.send(1, block(Side.BUY, 1500, cedar).account(AccountType.CLIENT));
        assertThat(maple.told()).containsExactly("1 WAITING");
        cedar.send(7, block(Side.SELL, 1500, maple));
        assertThat(maple.told()).containsExactly("1 BLOCK BUY 1500@120 CLIENT");
        assertThat(cedar.told()).containsExactly("7 BLOCK SELL 1500@120 FIRM");
        assertThat(venue.book("CGBM26").statistics().volume()).isEqualTo(1500);

        maple.send(2, basisCross(Side.BUY, cedar));
        cedar.send(8, basisCross(Side.SELL, maple).cashDay(venue.now().toLocalDate()));
        assertThat(maple.told()).containsExactly("2 WAITING", "2 BASIS_CROSS BUY 5@890.25 FIRM");
        assertThat(cedar.told()).containsExactly("8 BASIS_CROSS SELL 5@890.25 FIRM");

        maple.send(3, new TradeReport(TradeKind.BLOCK_AT_CLOSE, SXF, Side.BUY, 100, toWire("-1"), cedar.id()));
        cedar.send(9, new TradeReport(TradeKind.BLOCK_AT_CLOSE, SXF, Side.SELL, 100, toWire("-1"), maple.id()));
        maple.send(4, block(Side.BUY, 1500, cedar));
        maple.send(5, block(Side.BUY, 1500, cedar));
        TradeReport.retract(maple.session.orders(), maple.id(), 3);
        TradeReport.retract(maple.session.orders(), maple.id(), 4);
        assertThat(maple.told())
                .containsExactly("3 WAITING", "3 HELD", "4 WAITING", "5 WAITING", "3 UNKNOWN_ORDER", "4 WITHDRAWN");

        venue.run("underlying TX60 888");
        venue.advance(Duration.ofDays(1));
        assertThat(maple.told()).containsExactly("3 BLOCK_AT_CLOSE BUY 100@887 FIRM", "5 LAPSED");
        assertThat(cedar.told()).containsExactly("9 HELD", "9 BLOCK_AT_CLOSE SELL 100@887 FIRM");

        refusesWhatIsWrong(venue, maple, cedar);
        for (int id = 1; id <= 256; id++) {
            venue.run("efp CGBM26 1 120 id=e" + id + " buyer=CEDAR seller=MAPLE side=buy");
        }
        cedar.send(10, block(Side.BUY, 1500, maple));
        List<String> told = cedar.told();
        assertThat(told).hasSize(257).endsWith("10 CAPACITY");
        assertThat(told.subList(0, 256)).allMatch(notice -> notice.endsWith("WAITING"));
    }

    @Test
    void aMarketMakerTakesItsShare(TestVenue venue) {
        venue.run("underlying RY 100");
        for (String right : List.of("call", "put")) {
            venue.run("list " + right + " product=EQUITY-OPTION underlying=RY " + right
                    + " strike=100 expiry=2026-06-19 vol=20% rate=3%");
        }
        venue.run("strategy STRADDLE legs=+1:CALL,+1:PUT");
        venue.advanceTo(LocalTime.of(10, 0));
        Firm maker = new Firm(venue, "BIRCH");
        Firm party = new Firm(venue, "MAPLE");
        venue.run("set firm:BIRCH market-maker=yes");

        venue.run("guarantee STRADDLE 200 8.70 id=5 buyer=MAPLE seller=CEDAR makers=sell");
        TradeReport.take(maker.session.orders(), maker.id(), 1, 1, 500);
        assertThat(maker.told()).containsExactly("1 takes 100");
        venue.advance(Duration.ofSeconds(5));
        TradeReport.take(maker.session.orders(), maker.id(), 2, 1, 1);

        assertThat(maker.told()).containsExactly("1 GUARANTEE SELL 100@8.7 FIRM", "2 TOO_LATE");
        assertThat(party.told())
                .containsExactly("5 HELD", "5 GUARANTEE BUY 100@8.7 FIRM", "5 GUARANTEE BUY 100@8.7 FIRM");
    }

    private static void refusesWhatIsWrong(TestVenue venue, Firm firm, Firm other) {
        Instant now = venue.now().toInstant();
        firm.send(1, block(Side.BUY, 1499, other));
        firm.send(2, block(Side.BUY, 1500, other).executed(now.plusSeconds(1)));
        firm.send(3, block(Side.BUY, 1500, other).executed(now.minus(Duration.ofDays(1))));
        firm.send(4, block(Side.NULL_VAL, 1500, other));
        firm.send(5, block(Side.BUY, Long.MIN_VALUE, other));
        firm.send(6, new TradeReport(TradeKind.BOOK, CGB, Side.BUY, 1, PRICE, other.id()));
        firm.send(7, new TradeReport(TradeKind.EFP, -5, Side.BUY, 1, PRICE, other.id()));
        firm.send(8, new TradeReport(TradeKind.EFP, CGB, Side.BUY, 1, PRICE, 999));
        firm.send(9, new TradeReport(TradeKind.TRANSFER, CGB, Side.BUY, 1, Long.MIN_VALUE, other.id()));
        firm.send(10, basisCross(Side.BUY, other).bought(Long.MIN_VALUE));
        firm.send(
                11,
                basisCross(Side.BUY, other).cashDay(venue.now().toLocalDate().minusDays(1)));
        firm.session.orders().order(firm.id(), 1000, CGB, Side.BUY, 1, PRICE).send();
        firm.send(1000, block(Side.BUY, 1500, other));
        assertThat(firm.told())
                .containsExactly(
                        "1 BELOW_MINIMUM",
                        "2 BAD_STATE",
                        "3 TOO_LATE",
                        "4 UNKNOWN_VALUE",
                        "5 BAD_QUANTITY",
                        "6 UNKNOWN_VALUE",
                        "7 UNKNOWN_INSTRUMENT",
                        "8 FIRM_DISABLED",
                        "9 BAD_PRICE",
                        "10 BAD_QUANTITY",
                        "11 NOT_ELIGIBLE",
                        "1000 DUPLICATE_ID");
    }

    private static TradeReport block(Side side, long quantity, Firm other) {
        return new TradeReport(TradeKind.BLOCK, CGB, side, quantity, PRICE, other.id());
    }

    private static TradeReport basisCross(Side side, Firm other) {
        return new TradeReport(TradeKind.BASIS_CROSS, SXF, side, 10, toWire("1.25"), other.id())
                .cash(toWire("889"))
                .basket(toWire("0.8"), toWire("0.9"))
                .bought(toWire("0.5"));
    }
}
