package dev.carnet.testing;

import static dev.carnet.client.Prices.fromWire;
import static dev.carnet.client.Prices.toWire;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.client.Leg;
import dev.carnet.client.Listing;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.feed.PublicBook.Level;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.orders.LegFilledDecoder;
import dev.carnet.venue.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TestVenueTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    @RegisterExtension
    static final VenueExtension VENUES = VenueExtension.on(MONDAY);

    @BeforeEach
    void open(TestVenue venue) {
        assertThat(venue.run("list CGBM26 prev-settle=120.00")).map(Event::kind).contains(Event.Kind.LISTED);
        venue.advanceTo(LocalTime.of(10, 0));
    }

    @Test
    void theClockMovesOnlyForwardAndTheFeedKeepsEachDaysFigures(TestVenue venue) {
        venue.run("sell CGBM26 5 120.01 id=seller");
        venue.run("buy CGBM26 3 120.01 id=buyer");
        assertThat(venue.now().toLocalDateTime()).isEqualTo(MONDAY.atTime(10, 0));
        assertThatThrownBy(() -> venue.advanceTo(LocalTime.of(9, 0))).hasMessageContaining("cannot go back");

        assertThat(venue.advance(Duration.ofHours(12)))
                .anyMatch(e -> e.text("reason").equals("EXPIRED"));
        assertThat(venue.book("CGBM26").statistics().closedDay()).contains(MONDAY);
        assertThat(venue.book("CGBM26").statistics().volume()).isEqualTo(3);

        venue.advance(Duration.ofHours(12));
        assertThat(venue.now().toLocalDateTime()).isEqualTo(MONDAY.plusDays(1).atTime(10, 0));
        assertThat(venue.book("CGBM26").state()).isEqualTo(TradingState.OPEN);
        assertThat(venue.book("CGBM26").statistics().volume()).isZero();
    }

    @Test
    void aSessionIsARealOne(TestVenue venue) {
        venue.run("sell CGBM26 2 120.00 firm=CEDAR id=seller");
        Session cedar = venue.logon(venue.credentials("cedar").cancelOnDisconnect(), new NodeListener() {});
        cedar.orders().order(cedar.firm(), 1, 0, Side.BUY, 10, toWire("120.00")).send();
        assertThat(venue.events()).map(Event::kind).containsOnlyOnce(Event.Kind.TRADE);
        assertThat(venue.book("CGBM26").depth(Side.BUY, 5)).hasSize(1);
        cedar.close();
        assertThat(venue.book("CGBM26").depth(Side.BUY, 5)).isEmpty();
    }

    @Test
    void aFirmFindsLinkedBooksTradesAnImpliedPriceAndHasItsReferralAnswered(TestVenue venue) {
        venue.run("list CGBU26 prev-settle=119.50");
        venue.run("strategy ROLL legs=+1:CGBM26,-1:CGBU26");
        venue.run("list SXFH26 prev-settle=890.00");
        venue.run("list BSFH26 basis-of=SXFH26 underlying=TX60");
        venue.run("sell CGBM26 10 120.02 id=near");
        venue.run("buy CGBU26 6 119.48 id=far");
        List<String> heard = new ArrayList<>();
        Session cedar = venue.logon("CEDAR", new NodeListener() {
            @Override
            public void onLegFilled(LegFilledDecoder leg) {
                heard.add(leg.side() + " " + fromWire(leg.price()));
            }

            @Override
            public void onReferralRefused(ReferralRefusedDecoder notice) {
                heard.add("refused " + notice.reference());
            }
        });
        List<Listing> listings = cedar.listings();
        assertThat(listings.get(2).legs()).containsExactly(new Leg(0, 1), new Leg(1, -1));
        assertThat(listings.get(4).future()).hasValue(3);
        assertThat(venue.book("BSFH26").listing()).contains(listings.get(4));

        cedar.orders().order(cedar.firm(), 1, 2, Side.BUY, 4, toWire("0.54")).send();
        cedar.orders().defineStrategy(cedar.firm(), 7, List.of(new Leg(0, 1), new Leg(0, -1)));
        assertThat(venue.book("ROLL").implied(Side.SELL)).contains(new Level(toWire("0.54"), 2));
        assertThat(heard).containsExactly("BUY 120.02", "SELL 119.48", "refused 7");
    }

    @Test
    void mistakesAreNamed(TestVenue venue) {
        assertThatThrownBy(() -> venue.run("bye CGBM26")).hasMessageContaining("unknown verb");
        assertThatThrownBy(() -> venue.book("SXFH26")).hasMessage("SXFH26 is not listed");
        assertThat(venue.run("buy CGBM26 1 500 id=buyer"))
                .singleElement()
                .asString()
                .contains("reason=OUTSIDE_X");
    }

    @Test
    void theManualShowsTheExampleThatRuns() throws IOException {
        String example = Files.readString(Path.of("src/test/java/dev/carnet/example/OpeningTest.java"));
        assertThat(Files.readString(Path.of("../docs/testing.md")))
                .contains(example.substring(example.indexOf("class ")));
    }
}
