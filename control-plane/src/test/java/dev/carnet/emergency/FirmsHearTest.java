package dev.carnet.emergency;

import static dev.carnet.client.Prices.toWire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.notices.EmergencyMeasureDecoder;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.testing.TestVenue;
import dev.carnet.testing.VenueExtension;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Firms meet the measures through their own sessions. */
class FirmsHearTest {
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

        void order(long id, Side side, long quantity) {
            session.orders()
                    .order(session.firm(), id, 0, side, quantity, toWire("120"))
                    .send();
            session.sync();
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
        public void onEmergencyMeasure(EmergencyMeasureDecoder notice) {
            heard.add("E" + notice.reference() + " " + notice.kind() + " " + notice.target() + " " + notice.state());
        }

        @Override
        public void onOrderAccepted(OrderAcceptedDecoder order) {
            heard.add(order.clientOrderId() + " accepted");
        }

        @Override
        public void onOrderRejected(OrderRejectedDecoder order) {
            heard.add(order.clientOrderId() + " " + order.reason());
        }
    }

    @Test
    void aFirmIsHeldToItsPositionAndAloneHearsOfAnOrderToIt(TestVenue venue) {
        venue.run("list CGBM26 prev-settle=120.00");
        venue.advanceTo(LocalTime.of(10, 0));
        Firm maple = new Firm(venue, "MAPLE");
        Firm cedar = new Firm(venue, "CEDAR");
        maple.order(1, Side.BUY, 10);
        cedar.order(1, Side.SELL, 10);

        venue.run("emergency liquidation-only CGB for=1h reason=squeeze");
        venue.run("emergency liquidate firm:MAPLE terms=everything for=2h reason=squeeze");
        maple.order(2, Side.SELL, 11);
        maple.order(3, Side.SELL, 10);
        assertThat(maple.told())
                .containsExactly("1 accepted", "E2 LIQUIDATE firm:MAPLE IN_FORCE", "2 LIQUIDATION_ONLY", "3 accepted");
        assertThat(cedar.told()).containsExactly("1 accepted");

        venue.advance(Duration.ofHours(2));
        cedar.order(2, Side.SELL, 5);
        assertThat(cedar.told()).containsExactly("2 accepted");
        assertThat(maple.told()).containsExactly("E2 LIQUIDATE firm:MAPLE LAPSED");
    }
}
