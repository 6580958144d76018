package dev.carnet.backoffice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.carnet.cli.Call;
import dev.carnet.device.Capacity;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TableName;
import dev.carnet.rules.TradingDay;
import dev.carnet.serve.LocalHost;
import dev.carnet.server.LiveNode;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.Event;
import dev.carnet.venue.LiveVenue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A live venue trades in the last minute, settles, and runs into the next day. */
class FromJournalTest {
    @TempDir
    private static Path dir;

    private static List<String> live;
    private static Call beforeTheTime;

    @BeforeAll
    static void trade() {
        try (LiveNode node = start("2026-03-02T14:59:01");
                LiveVenue venue = control(node)) {
            run(venue, """
                    list CGBM26 prev-settle=120.00 oi=10
                    list CGBU26 prev-settle=119.00 oi=20
                    list CGBZ26 prev-settle=118.00
                    list SXFM26 prev-settle=890.00
                    sell CGBM26 30 120.10 id=a
                    buy CGBM26 30 120.10 id=b
                    sell CGBM26 10 120.30 id=c
                    buy CGBM26 10 120.30 id=d
                    sell CGBU26 5 119.20 id=e
                    buy CGBU26 5 119.20 id=f
                    buy CGBU26 10 119.25 id=g
                    sell SXFM26 5 891.00 id=h
                    buy SXFM26 5 891.00 id=i""");
            beforeTheTime = settle();
        }
        try (LiveNode node = start("2026-03-02T16:05");
                LiveVenue venue = control(node)) {
            run(venue, "settle CGBZ26 118.50 reason=thin");
            live = venue.run(Operator.ADMIN, "settlements").stream()
                    .filter(event -> event.kind() == Event.Kind.SETTLEMENT)
                    .map(event -> event.text("symbol") + " " + event.text("price") + " " + event.text("method"))
                    .toList();
        }
        try (LiveNode node = start("2026-03-03T10:00");
                LiveVenue venue = control(node)) {
            run(venue, "snapshot");
        }
    }

    @Test
    void theJournalGivesTheLiveVenuesPrices() throws IOException {
        Call call = settle("--date", "2026-03-02");

        assertThat(live)
                .containsExactly(
                        "CGBM26 120.15 VWAP",
                        "CGBU26 119.25 BOOKED_BID",
                        "CGBZ26 118.50 MANUAL",
                        "SXFM26 891.00 LAST_TRADE");
        assertThat(call.err()).isEmpty();
        assertThat(prices(call, "")).containsExactlyInAnyOrderElementsOf(live);
        assertThat(prices(call, "venue-")).containsExactlyInAnyOrderElementsOf(live);
    }

    @Test
    void aRunningVenueIsSettledAsIfNothingMoreHappened() throws IOException {
        assertThat(beforeTheTime.err()).contains("before the venue had settled 4 of the 4");
        assertThat(prices(beforeTheTime, "")).contains("CGBM26 120.15 VWAP", "CGBZ26 118.25 PREVIOUS_SPREAD");
    }

    @Test
    void otherTablesAndExclusionsChangeOnlyOurPrices(@TempDir Path rules) throws IOException {
        Files.writeString(
                rules.resolve("settlement-steps.csv"),
                Rulebook.shipped().tables().text(TableName.SETTLEMENT_STEPS).replace("booked,10,20s", "booked,11,20s"));
        Call call = settle("--date", "2026-03-02", "--rules", rules, "--exclude", "T2");

        assertThat(prices(call, "")).contains("CGBM26 120.10 VWAP", "CGBU26 119.20 VWAP");
        assertThat(prices(call, "venue-")).containsExactlyInAnyOrderElementsOf(live);
    }

    @Test
    void aDayThatTheJournalLacksIsNamed() {
        assertThat(settle("--date", "2026-02-27").refusal()).contains("it began later");
        assertThat(settle("--date", "2026-03-04").refusal()).contains("has nothing of 2026-03-04");
    }

    private static Call settle(Object... options) {
        return Call.carnet(Stream.concat(Stream.of("settle", "--json", "--dir", dir), Stream.of(options))
                .toArray());
    }

    private static List<String> prices(Call call, String whose) throws IOException {
        List<String> prices = new ArrayList<>();
        for (String line : call.out().lines().toList()) {
            JsonNode row = new ObjectMapper().readTree(line);
            prices.add(row.path("symbol").asText() + " "
                    + row.path(whose + "price").asText() + " "
                    + row.path(whose + "method").asText());
        }
        return prices;
    }

    private static LiveNode start(String clock) {
        return LiveNode.start(new LiveNode.Options(dir, SimDevice::new)
                .capacity(new Capacity(8, 4, 100, 64))
                .clock(LocalDateTime.parse(clock).atZone(TradingDay.MONTREAL).toInstant()));
    }

    private static LiveVenue control(LiveNode node) {
        return LiveVenue.start(Rulebook.shipped(), new LocalHost(node), line -> {});
    }

    private static void run(LiveVenue venue, String lines) {
        lines.lines()
                .forEach(line -> assertThat(venue.run(Operator.ADMIN, line))
                        .as(line)
                        .noneMatch(event -> event.kind() == Event.Kind.REJECTED));
    }
}
