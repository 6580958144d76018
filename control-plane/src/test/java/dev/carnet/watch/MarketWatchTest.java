package dev.carnet.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.testing.TestVenue;
import dev.carnet.testing.VenueExtension;
import dev.carnet.venue.Event;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MarketWatchTest {
    @RegisterExtension
    static final VenueExtension VENUES = VenueExtension.on(LocalDate.of(2026, 3, 2));

    private TestVenue venue;

    @BeforeEach
    void open(TestVenue given) {
        venue = given;
        run("list CGBM26 prev-settle=120.00", "list CGBU26 prev-settle=119.00", "set CGB x=2.00 y=1.00");
        venue.advanceTo(LocalTime.of(10, 0));
    }

    @Test
    void bandsThatMoveOftenAreThinnedEvenlyAndStartAgainWithRejectionsTheNextDay() {
        for (int minute = 1; minute <= 100; minute++) {
            venue.advance(Duration.ofMinutes(1));
            run("set CGBM26 x=" + (200 + minute) / 100.0);
        }
        List<Event> held = only(Event.Kind.BANDS_HELD, "chart CGBM26");
        assertThat(held).hasSize(32);
        assertThat(held.get(0).text("x-high")).isEqualTo("122.00");
        assertThat(held.get(31).text("x-high")).isEqualTo("123.00");
        for (int i = 2; i < held.size(); i++) {
            assertThat(Duration.between(from(held.get(i - 1)), from(held.get(i))))
                    .isLessThan(Duration.ofMinutes(8));
        }
        run("buy CGBM26 1 120.001 id=a", "buy CGBM26 1 130 id=b", "buy CGBM26 1 131 id=c");

        venue.advanceTo(LocalTime.of(19, 0));
        assertThat(row("CGBM26").text("rejections")).isEqualTo("OUTSIDE_X:2,BAD_PRICE:1");
        venue.advanceTo(LocalDateTime.of(2026, 3, 3, 10, 0));
        assertThat(row("CGBM26").fields()).doesNotContainKey("rejections");
        assertThat(only(Event.Kind.BANDS_HELD, "chart CGBM26")).hasSize(1);
    }

    @Test
    void bestPricesCountImpliedOrdersAndNearnessFollowsThem() {
        run(
                "strategy ROLL legs=+1:CGBM26,-1:CGBU26",
                "set ROLL implied=yes",
                "sell CGBM26 5 120.90 id=a",
                "buy CGBU26 3 119.70 id=b",
                "sell ROLL 4 1.20 id=c");
        assertThat(row("ROLL").toString()).contains("ask=1.20 ask-qty=7").doesNotContain("bid=");
        assertThat(only(Event.Kind.BOOK, "ladder ROLL").get(0).toString())
                .contains(" asks=4@1.20", "implied-asks=3@1.20");
        assertThat(only(Event.Kind.WATCH, "overview match=cgbm sort=nearness"))
                .extracting(row -> row.text("nearness"))
                .containsExactly("90");
    }

    @Test
    void theChartAndTheRowFollowACancelledTradeAndAnAuction() {
        run("sell CGBM26 1 120.10 id=a", "sell CGBM26 2 120.60 id=b", "buy CGBM26 3 120.60 id=c", "bust T2 consent");
        assertThat(only(Event.Kind.CANDLE, "chart CGBM26 points=1"))
                .singleElement()
                .asString()
                .contains("high=120.10", "volume=1");
        assertThat(row("CGBM26").toString()).contains("last=120.10 volume=1", "nearness=10");

        venue.advanceTo(LocalDateTime.of(2026, 3, 3, 5, 45));
        run("sell CGBM26 1 120.20 id=d", "buy CGBM26 1 120.20 id=e");
        assertThat(only(Event.Kind.WATCH, "overview state=PRE_OPEN limit=1")
                        .get(0)
                        .toString())
                .contains("indicative=120.20")
                .doesNotContain("last=");
        assertThat(only(Event.Kind.CANDLE, "chart CGBM26")).isEmpty();
    }

    @Test
    void aWrongWordIsNamed() {
        assertThatThrownBy(() -> run("overview limit=201")).hasMessageContaining("200");
        assertThatThrownBy(() -> run("overview state=asleep")).hasMessageContaining("reserved");
        assertThat(only(Event.Kind.REJECTED, "chart NOTHING"))
                .singleElement()
                .asString()
                .contains("UNKNOWN_INSTRUMENT");
        assertThat(only(Event.Kind.WATCH, "overview skip=2147483647")).isEmpty();
    }

    private void run(String... commands) {
        List.of(commands).forEach(venue::run);
    }

    private Event row(String symbol) {
        return only(Event.Kind.WATCH, "ladder " + symbol).get(0);
    }

    private List<Event> only(Event.Kind kind, String command) {
        return venue.run(command).stream().filter(event -> event.kind() == kind).toList();
    }

    private static OffsetDateTime from(Event held) {
        return OffsetDateTime.parse(held.text("from"));
    }
}
