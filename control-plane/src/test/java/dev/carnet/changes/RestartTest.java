package dev.carnet.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.device.Capacity;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.node.EmbeddedNode;
import dev.carnet.operators.Operator;
import dev.carnet.operators.Role;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.rules.TradingDay;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.Event;
import dev.carnet.venue.Event.Kind;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verbs;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A new control plane has nothing but the node's store. */
class RestartTest {
    private static final Operator NIGHT = new Operator("night", Role.SUPERVISOR);
    private static final Operator DESK = new Operator("desk", Role.OPERATOR);
    private static EmbeddedDriver driver;

    private final List<Event> events = new ArrayList<>();
    private EmbeddedNode node;
    private Venue venue;

    @BeforeAll
    static void launch() {
        driver = EmbeddedDriver.launch();
    }

    @AfterAll
    static void stop() {
        driver.close();
    }

    @BeforeEach
    void open() {
        node = EmbeddedNode.start(driver, new SimDevice(new Capacity(4, 4, 16, 16)));
        start(Rulebook.shipped());
        run("list CGBM26 prev-settle=100.00");
        venue.advanceTo(LocalTime.of(10, 0));
    }

    @AfterEach
    void close() {
        venue.close();
        node.close();
    }

    @Test
    void aLaterReleasesTablesChangeNothing() {
        venue.close();
        start(new Rulebook(Tables.shipped().with(TableName.SETTINGS, settings("7%"))));
        run("list CGBU26 prev-settle=100.00");

        assertThat(field("bands CGBU26", Kind.BANDS, "x-low")).containsExactly("90.00");
        assertThat(field("table history", Kind.TABLE_VERSION, "version")).containsExactly("1");
    }

    @Test
    void aVenueThatLacksTablesGetsTheShippedOnesAndKeepsItsOwn() {
        run("table apply settings\n" + settings("6%"));
        List<TableName> later = List.of(TableName.BASIS_BOOKS, TableName.CROSSES, TableName.FIRM_STRATEGIES);
        venue.run(older -> {
            older.store().startingWith("tables/version/").forEach((key, value) -> {
                Map<String, String> fields = Fields.read(value);
                later.forEach(table -> fields.remove("table " + table));
                older.store().put(key, fields);
            });
            later.forEach(table -> older.store().remove("tables/text/" + table + "/1"));
        });
        restart();

        assertThat(xLow()).isEqualTo("94.00");
        assertThat(field("table history crosses", Kind.TABLE_VERSION, "changed"))
                .containsExactly("basis-books,crosses,firm-strategies");
        assertThat(field("buy CGBM26 1 100 id=a cross=x", Kind.ACCEPTED, "id")).containsExactly("a");
        assertThat(field("table rollback 1", Kind.APPLIED, "changed")).containsExactly("settings");
    }

    @Test
    void versionsSurvive() {
        run("table apply settings\n" + settings("6%"));
        run("table apply settings\n" + settings("7%"));
        restart();

        assertThat(xLow()).isEqualTo("93.00");
        assertThat(field("table export settings version=2", Kind.TABLE, "csv")).containsExactly(settings("6%"));
        assertThat(field("table rollback 2", Kind.APPLIED, "version")).containsExactly("4");
        assertThat(xLow()).isEqualTo("94.00");
    }

    @Test
    void everyExportAppliesBackUnchanged() {
        for (TableName name : TableName.values()) {
            String csv = field("table export " + name + " locale=fr", Kind.TABLE, "csv")
                    .get(0);
            assertThat(field("table apply " + name + "\n" + csv, Kind.APPLIED, "version"))
                    .containsExactly("1");
        }
    }

    @Test
    void pendingChangesGoOnAtEachStep() {
        run("approval all");
        run("table apply settings at=11:00 for=1h\n" + settings("6%"));
        run("set CGBM26 x=2% at=11:30 until=12:30");
        restart();
        assertThat(field("approve C1", Kind.REJECTED, "reason")).containsExactly("NOT_ELIGIBLE");
        run(NIGHT, "approve C1");
        run(NIGHT, "approve C2");

        List<String> lows = new ArrayList<>();
        for (String time : List.of("10:59", "11:00", "11:30", "12:00", "12:30")) {
            restart();
            venue.advanceTo(LocalTime.parse(time));
            lows.add(xLow());
        }
        assertThat(lows).containsExactly("90.00", "94.00", "98.00", "98.00", "90.00");
        assertThat(run("changes")).isEmpty();
        assertThat(field("set CGBM26 x=3%", Kind.CHANGE, "change")).containsExactly("C3");
    }

    @Test
    void aTableTakesOverFromOneThatLapsesAtTheSameTime() {
        run("table apply settings at=12:00\n" + settings("7%"));
        run("table apply settings at=11:00 until=12:00\n" + settings("6%"));
        restart();
        venue.advanceTo(LocalTime.NOON);

        assertThat(xLow()).isEqualTo("93.00");
    }

    @Test
    void anOperatorWithdrawsOnlyTheirOwn() {
        run("set CGBM26 x=2% at=11:00");
        run(DESK, "set CGBM26 x=3% at=11:00");
        restart();
        run(DESK, "withdraw C1");
        run(DESK, "withdraw C2");

        assertThat(field("changes", Kind.CHANGE, "change")).containsExactly("C1");
    }

    @Test
    void theAuditTrailGoesOn() {
        run(DESK, "set CGBM26 x=2% reason=first");
        restart();
        run(NIGHT, "halt CGBM26");

        assertThat(field("audit", Kind.AUDIT, "by")).containsExactly("night", "desk", "admin");
        assertThat(field("audit by=desk", Kind.AUDIT, "reason")).containsExactly("first");
    }

    @Test
    void pricesStayInTheirBoundAndPushOutNothingElse() {
        String why = " reason=" + "é".repeat(900);
        for (int price = 1; price <= 700; price++) {
            run("underlying TX60 " + price + why);
        }
        restart();

        assertThat(venue.store().startingWith("audit/prices/").values().stream()
                        .mapToInt(value -> value.length)
                        .sum())
                .isBetween(2_000_000, 2 << 20);
        assertThat(field("audit before=50", Kind.AUDIT, "verb")).containsExactly("list");
        assertThat(field("audit limit=1", Kind.AUDIT, "entry")).containsExactly("701");
    }

    @Test
    void theOldestVersionsMakeRoom() {
        String why = "x".repeat(900_000);
        Versions versions = new Versions(venue.store());
        Tables large =
                Tables.shipped().with(TableName.OVERRIDES, "date,calendar,kind,why\n2026-06-26,rates,closed,why\n");
        for (int i = 0; i < 40; i++) {
            versions.add(large, List.of(TableName.OVERRIDES), venue.now(), new Origin("", "admin", "", why, ""));
        }
        long oldest = versions.all().get(0).number();

        assertThat(oldest).isEqualTo(5);
        assertThat(venue.store().startingWith("tables/text/overrides/")).hasSize(37);
        assertThat(versions.tables(oldest).export(TableName.SETTINGS, false)).isEqualTo(settings("10%"));
    }

    @Test
    void aVenueOpensNoFile() {
        assertThatThrownBy(() -> Verbs.parse("table apply settings file=settings.csv\n" + settings("6%")))
                .hasMessageStartingWith("unknown key 'file'");
    }

    private static String settings(String x) {
        return Tables.shipped().export(TableName.SETTINGS, false).replace("\nfutures,off,10%", "\nfutures,off," + x);
    }

    private void start(Rulebook rules) {
        venue = new Venue(rules, new TradingDay(LocalDate.of(2026, 3, 2), false), node::connect, events::add);
    }

    private void restart() {
        venue.close();
        start(Rulebook.shipped());
    }

    private String xLow() {
        return field("bands CGBM26", Kind.BANDS, "x-low").get(0);
    }

    private List<String> field(String command, Kind kind, String key) {
        return run(command).stream()
                .filter(event -> event.kind() == kind)
                .map(event -> event.text(key))
                .toList();
    }

    private List<Event> run(String command) {
        return run(Operator.ADMIN, command);
    }

    private List<Event> run(Operator operator, String command) {
        events.clear();
        venue.run(operator, Verbs.parse(command));
        return List.copyOf(events);
    }
}
