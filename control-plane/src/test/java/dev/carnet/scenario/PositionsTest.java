package dev.carnet.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.device.Capacity;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Table;
import dev.carnet.rules.TradingDay;
import dev.carnet.sim.SimDevice;
import dev.carnet.trades.Correction;
import dev.carnet.venue.Corrections;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verbs;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PositionsTest {
    private static final LocalDate MONDAY = LocalDate.parse("2026-03-02");
    private static final List<String> ACCOUNTS = List.of("firm", "client", "pro");

    private final List<Event> heard = new ArrayList<>();
    private final DirectLink link = new DirectLink(new SimDevice(new Capacity(8, 16, 2048, 256)));
    private Venue venue = connect();

    /** The trades reports are the oracle: positions must be their sum, on days that the tape has forgotten too. */
    @Test
    void positionsAreTheSumOfTheTradesThatStandInRandomDays() {
        run("list CGBM26 prev-settle=120.00");
        run("list CGBU26 prev-settle=119.00");
        run("strategy ROLL legs=+1:CGBM26,-1:CGBU26");
        Random random = new Random(7);
        Map<String, Long> expected = new TreeMap<>();
        List<Table.Row> all = new ArrayList<>();
        for (int day = 0; day < 4; day++) {
            run("date " + MONDAY.plusDays(day));
            venue.advanceTo(LocalTime.of(10, 0));
            for (int i = 0; i < 200; i++) {
                act(random, day + "-" + i);
            }
            List<Table.Row> trades = report("trades limit=7");
            all.addAll(trades);
            trades.stream()
                    .filter(row -> !row.text("status").equals("CANCELLED")
                            && !row.text("symbol").equals("ROLL"))
                    .forEach(row -> {
                        long quantity = Long.parseLong(row.text("qty"));
                        expected.merge(key(row, "buyer", "buy-account"), quantity, Long::sum);
                        expected.merge(key(row, "seller", "sell-account"), -quantity, Long::sum);
                    });
            expected.values().removeIf(position -> position == 0);
            List<Table.Row> statistics = report("statistics");
            assertHeld(expected);
            restart();
            assertHeld(expected);
            assertThat(report("statistics")).isEqualTo(statistics);
        }
        assertThat(venue.tape().start()).isPositive();
        assertThat(all)
                .anyMatch(row -> row.text("status").equals("CANCELLED")
                        && row.text("leg").equals("yes"))
                .anyMatch(row -> !row.text("implied").isEmpty())
                .anyMatch(row -> row.text("kind").equals("BLOCK"));
    }

    @Test
    void aTableOfPositionsIsTakenWholeOrNotAtAll() {
        run("list CGBM26 prev-settle=120.00");
        run("position\n\uFEFFQty;Symbol;Firm;Account;Note\r\n\"−1 200\";cgbm26;aaa;Client;x\r\n");
        assertThat(run("position\nsymbol,firm,account,qty\nCGBM26,AAA,client,5\nCGBZ26,AAA,firm,5"))
                .extracting(event -> event.text("cause"))
                .containsExactly("CGBZ26 is not listed");
        assertThatThrownBy(() -> run("position\nsymbol,firm,account,qty\nCGBM26,A,pro,5\nCGBM26,a,pro,6"))
                .hasMessageContaining("line 3");
        assertHeld(Map.of("CGBM26 AAA client", -1200L));
    }

    @Test
    void pagesOfTheAuditTrailMergeItsShelvesInOrder() {
        run("list CGBM26 prev-settle=120.00");
        run("underlying TX60 900");
        run("date 2026-03-03");
        run("position-limit CGB 5");
        run("list CGBU26 prev-settle=119.00");
        run("underlying TX60 901");
        run("position CGBM26 6 firm=AAA");
        run("date 2026-03-04");
        run("underlying TX60 902");
        assertThat(report("audit date=2026-03-03 limit=1").stream()
                        .map(row -> row.text("verb"))
                        .distinct())
                .containsExactly("position-limit", "list", "underlying", "position");
        assertThat(report("audit date=2026-03-03 limit=1")).isEqualTo(report("audit date=2026-03-03"));
        assertThat(report("alerts date=2026-03-03"))
                .extracting(row -> (row.text("code") + " " + row.text("details")).strip())
                .containsExactly("POSITION_LIMIT target=CGB account=firm qty=6 limit=5", "NEEDS_OFFICIAL");
    }

    @Test
    void everyAllocationIsReportedOnceAcrossPages() {
        run("list SXFH26 prev-settle=1500.00 underlying=TX60");
        run("list BSFH26 basis-of=SXFH26 underlying=TX60");
        venue.advanceTo(LocalTime.of(10, 0));
        run("sell BSFH26 99 1.45 id=s");
        List<String> prices = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            run("underlying TX60 " + (1400 + i));
            run("buy BSFH26 1 1.45 id=b" + i);
            prices.add((1401 + i) + ".45");
        }
        venue.advanceTo(LocalTime.of(16, 0));
        prices.addAll(Collections.nCopies(20, "1420.45"));
        restart();
        assertThat(report("allocations limit=7"))
                .extracting(row -> row.text("price"))
                .isEqualTo(prices);
    }

    private void act(Random random, String id) {
        int book = random.nextInt(3);
        int choice = random.nextInt(20);
        if (choice == 0) {
            run("block CGBM26 1500 120.00 id=k%s buyer=F%d seller=G".formatted(id, random.nextInt(4)));
        } else if (choice < 3 && venue.tape().end() > 0) {
            var last = venue.tape().at(venue.tape().end() - 1);
            if (last.time().equals(venue.now()) && !last.isCancelled()) {
                Correction bust = new Correction(
                        last.id(),
                        true,
                        venue.tape()
                                .standing(venue.tape().find(last.id()).orElseThrow())
                                .prices());
                venue.run(unused -> Corrections.apply(venue, List.of(bust), venue::commit));
            }
        } else {
            int cents = List.of(12_000, 11_900, 100).get(book) + random.nextInt(5) - 2;
            run("%s %s %d %s id=o%s firm=F%d account=%s"
                    .formatted(
                            random.nextBoolean() ? "buy" : "sell",
                            List.of("CGBM26", "CGBU26", "ROLL").get(book),
                            1 + random.nextInt(9),
                            BigDecimal.valueOf(cents, 2),
                            id,
                            random.nextInt(4),
                            ACCOUNTS.get(random.nextInt(3))));
        }
    }

    private void assertHeld(Map<String, Long> expected) {
        Map<String, Long> held = new TreeMap<>();
        report("positions limit=1")
                .forEach(row -> held.put(key(row, "firm", "account"), Long.valueOf(row.text("qty"))));
        assertThat(held).isEqualTo(expected);
        if (held.size() > 1) {
            assertThat(held.values().stream().mapToLong(Long::longValue).sum()).isZero();
        }
    }

    private static String key(Table.Row row, String firm, String account) {
        return row.text("symbol") + " " + row.text(firm) + " " + row.text(account);
    }

    private List<Table.Row> report(String words) {
        StringBuilder csv = new StringBuilder();
        for (String command = "report " + words; !command.isEmpty(); ) {
            Event page = run(command).get(0);
            csv.append(page.text("text"));
            command = page.text("next");
        }
        List<String> header = List.of(csv.substring(0, csv.indexOf("\n")).split(","));
        return Table.parse("report", csv.toString(), header, false);
    }

    private List<Event> run(String command) {
        heard.clear();
        venue.run(Operator.ADMIN, Verbs.parse(command));
        return List.copyOf(heard);
    }

    private void restart() {
        venue.close();
        venue = connect();
    }

    private Venue connect() {
        return new Venue(Rulebook.shipped(), new TradingDay(MONDAY, false), link::connect, heard::add);
    }
}
