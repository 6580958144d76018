package dev.carnet.scenario;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.device.Capacity;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Table;
import dev.carnet.rules.TradingDay;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verbs;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReviewedReportsTest {
    private static final TradingDay DAY = new TradingDay(LocalDate.parse("2026-03-02"), false);

    private final List<Event> heard = new ArrayList<>();
    private final DirectLink link = new DirectLink(new SimDevice(new Capacity(8, 16, 2048, 256)));
    private Venue venue = connect();

    @Test
    void theDaysReportsShowItsCorrectionsBeforeAndAfterARestart() {
        run("list CGBM26 prev-settle=120.00");
        venue.advanceTo(LocalTime.of(10, 0));
        run("""
                sell CGBM26 2 121.00 id=s1 firm=AAA
                buy CGBM26 2 121.00 id=b1 firm=BBB
                sell CGBM26 4 119.00 id=s2 firm=AAA
                buy CGBM26 4 119.00 id=b2 firm=CCC
                adjust T1
                review T2 by=AAA""");
        venue.advanceTo(LocalTime.of(10, 30));
        run("bust T2 force reason=slip");

        assertReports();
        venue.close();
        venue = connect();
        assertReports();
    }

    private void assertReports() {
        assertThat(report("trades", "trade", "status", "price", "first-price"))
                .containsExactly("T1 ADJUSTED 120.40 121.00", "T2 CANCELLED 119.00 119.00");
        assertThat(report("statistics", "open", "high", "low", "last", "volume", "oi"))
                .containsExactly("120.40 120.40 120.40 120.40 2 2");
        assertThat(report("positions", "firm", "qty")).containsExactly("AAA -2", "BBB 2");
        assertThat(report("alerts", "code", "trade")).containsExactly("REVIEW_OVERDUE T2");
        assertThat(report("audit", "verb", "subject", "key", "before", "after"))
                .contains("adjust T1 price 121.00 120.40", "bust T2 price 119.00 ");
    }

    private List<String> report(String name, String... columns) {
        run("report " + name);
        String csv = heard.get(0).text("text");
        List<String> header = List.of(csv.substring(0, csv.indexOf('\n')).split(","));
        return Table.parse(name, csv, header, false).stream()
                .map(row -> List.of(columns).stream().map(row::text).collect(joining(" ")))
                .toList();
    }

    private void run(String commands) {
        heard.clear();
        commands.lines().forEach(line -> venue.run(Operator.ADMIN, Verbs.parse(line)));
    }

    private Venue connect() {
        return new Venue(Rulebook.shipped(), DAY, link::connect, heard::add);
    }
}
