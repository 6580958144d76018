package dev.carnet.strategies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Leg;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.notices.StrategyDefinedDecoder;
import dev.carnet.testing.TestVenue;
import dev.carnet.testing.VenueExtension;
import dev.carnet.venue.Event;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FirmStrategiesTest {
    @RegisterExtension
    static final VenueExtension VENUES = VenueExtension.on(LocalDate.of(2026, 3, 2));

    private final List<String> answers = new ArrayList<>();
    private final NodeListener listener = new NodeListener() {
        @Override
        public void onStrategyDefined(StrategyDefinedDecoder notice) {
            answers.add("defined " + notice.instrument());
        }

        @Override
        public void onReferralRefused(ReferralRefusedDecoder notice) {
            answers.add(notice.reason() + ": " + notice.cause());
        }
    };

    @Test
    void aFirmDefinesStrategiesUpToItsDailyLimit(TestVenue venue) {
        venue.run("list CGBM26 prev-settle=120.00");
        venue.run("list CGBU26 prev-settle=119.50");
        venue.run("list UDS-3 product=CRUDE prev-settle=70");
        venue.run("table apply firm-strategies\n# carnet-table 1\nfirm,per-day\n*,1\ncedar,2");
        venue.advanceTo(LocalTime.of(10, 0));
        Session cedar = venue.logon("CEDAR", listener);
        Session birch = venue.logon("BIRCH", listener);

        assertThat(define(venue, cedar, new Leg(0, 1), new Leg(1, -1))).isEqualTo("defined 3");
        birch.orders().order(birch.firm(), 1, 3, Side.BUY, 5, 0).send();
        birch.sync();
        assertThat(venue.run("orders symbol=UDS-4")).map(Event::kind).containsExactly(Event.Kind.ORDER);
        assertThat(venue.run("audit")).anyMatch(entry -> entry.toString().contains("firm:CEDAR"));

        // A refusal does not count against the limit.
        assertThat(define(venue, cedar, new Leg(1, 1), new Leg(0, -1)))
                .isEqualTo("BAD_SETTING: UDS-4 has these legs, reversed");
        assertThat(define(venue, cedar, new Leg(0, 1), new Leg(-7, 1)))
                .isEqualTo("UNKNOWN_INSTRUMENT: there is no instrument -7");
        assertThat(define(venue, cedar, new Leg(0, 1), new Leg(1, Integer.MIN_VALUE)))
                .isEqualTo("BAD_SETTING: the ratio of CGBU26 is beyond 99");
        assertThat(define(venue, cedar)).isEqualTo("BAD_SETTING: a strategy has 2 to 40 legs");
        assertThat(define(venue, cedar, new Leg(0, 1), new Leg(1, -2))).isEqualTo("defined 4");
        assertThat(define(venue, cedar, new Leg(0, 1), new Leg(1, -3)))
                .isEqualTo("CAPACITY: the firm's limit of strategies a day is 2");
        assertThat(define(venue, birch, new Leg(0, 1), new Leg(1, -3))).isEqualTo("defined 5");
        assertThat(define(venue, birch, new Leg(0, 1), new Leg(1, -4))).startsWith("CAPACITY");

        venue.advance(Duration.ofDays(1));
        assertThat(define(venue, birch, new Leg(0, 1), new Leg(1, -4))).isEqualTo("defined 6");
    }

    private String define(TestVenue venue, Session firm, Leg... legs) {
        answers.clear();
        firm.orders().defineStrategy(firm.firm(), 1, List.of(legs));
        venue.events();
        firm.sync();
        assertThat(answers).hasSize(1);
        return answers.get(0);
    }
}
