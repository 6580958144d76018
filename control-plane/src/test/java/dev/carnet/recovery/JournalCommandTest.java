package dev.carnet.recovery;

import static dev.carnet.cli.Call.carnet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Prices;
import dev.carnet.client.Session;
import dev.carnet.device.Capacity;
import dev.carnet.journal.Journal;
import dev.carnet.journal.Snapshots;
import dev.carnet.operators.Operator;
import dev.carnet.operators.Role;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.rules.TradingDay;
import dev.carnet.sbe.Side;
import dev.carnet.serve.LocalHost;
import dev.carnet.server.LiveNode;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.Event;
import dev.carnet.venue.LiveVenue;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools, on a venue that traded through an opening and into a second day, over three starts. */
class JournalCommandTest {
    private static final Map<String, String> SECRETS = new TreeMap<>();
    private static final String TIMETABLE =
            Tables.shipped().text(TableName.TIMETABLE).replace("06:00", "06:10");
    private static final Trader TRADER = new Trader(1);

    @TempDir
    private static Path dir;

    @TempDir
    private Path scratch;

    private static long trades;
    private static String digest;

    private static final class Live implements AutoCloseable {
        final LiveNode node;
        final LiveVenue venue;

        Live(String clock) {
            node = LiveNode.start(new LiveNode.Options(dir, SimDevice::new)
                    .capacity(new Capacity(8, 8, 5_000, 64))
                    .clock(montreal(clock)));
            venue = LiveVenue.start(
                    new Rulebook(Tables.shipped().with(TableName.TIMETABLE, TIMETABLE)),
                    new LocalHost(node),
                    line -> {});
            node.admitFirms();
        }

        List<Event> run(String command) {
            List<Event> events = venue.run(Operator.ADMIN, command);
            assertThat(events).as(command).noneMatch(event -> event.kind() == Event.Kind.REJECTED);
            return events;
        }

        /** At least 300 requests a firm, and on until the venue's clock has passed a time. */
        void tradeUntil(String clock) {
            List<Session> sessions = new ArrayList<>();
            SECRETS.forEach((name, secret) -> sessions.add(
                    Session.logon(node.aeron(), Logon.to("aeron:ipc", name, secret), new NodeListener() {})));
            for (int i = 0; i < 300 || Instant.EPOCH.plusNanos(node.timeNs()).isBefore(montreal(clock)); i++) {
                for (Session session : sessions) {
                    TRADER.send(session.orders(), session.firm());
                    session.poll();
                }
                LockSupport.parkNanos(i < 300 ? 0 : 500_000);
            }
            sessions.forEach(Session::sync);
            sessions.forEach(Session::close);
        }

        /** Of two replaces that a fill has overtaken, the first comes too late. */
        void replaceWithLabels() {
            try (Session session = Session.logon(
                    node.aeron(), Logon.to("aeron:ipc", "AAA", SECRETS.get("AAA")), new NodeListener() {})) {
                session.orders()
                        .order(session.firm(), 900_000, 0, Side.SELL, 10, Prices.toWire("120"))
                        .send();
                session.sync();
                run("buy CGBM26 3 120.00 id=part firm=BBB");
                for (int quantity : List.of(3, 8)) {
                    session.label(new UnsafeBuffer(new byte[] {'A', '\n', (byte) quantity}), 0, 3);
                    session.orders().replace(session.firm(), 900_000, quantity, Prices.NONE, 10);
                }
                session.sync();
            }
            run("mass-cancel CGBM26");
        }

        @Override
        public void close() {
            venue.close();
            node.close();
        }
    }

    @BeforeAll
    static void trade() {
        try (Live live = new Live("2026-03-02T05:50")) {
            live.run("list CGBM26 prev-settle=120.00");
            live.run("list CGBU26 prev-settle=120.00 reason=\"the next month\"");
            for (String firm : List.of("AAA", "BBB")) {
                SECRETS.put(firm, live.run("firm " + firm).get(0).text("secret"));
            }
            live.run("set firm:AAA market-maker=yes stp=incoming");
            live.run("buy CGBM26 10 120.05 id=\"a long name, with spaces\" firm=AAA");
            live.tradeUntil("2026-03-02T05:50");
        }
        try (Live live = new Live("2026-03-02T06:09:59")) {
            live.tradeUntil("2026-03-02T06:10:00.2");
            live.run("halt CGBU26");
            live.run("set CGB max-qty=25");
            live.tradeUntil("2026-03-02T06:10");
            live.run("resume CGBU26");
            live.run("kill BBB");
            live.run("enable BBB");
            live.run("set CGBM26 max-qty=15 for=1h");
            live.run("table apply timetable\n" + TIMETABLE.replace("16:00", "15:00"));
            live.run("approval all");
            live.run("operator add marie role=supervisor");
            live.run("set CGBU26 max-qty=20");
            live.venue.run(new Operator("marie", Role.SUPERVISOR), "approve C2");
            live.tradeUntil("2026-03-02T06:10");
        }
        try (Live live = new Live("2026-03-03T10:00")) {
            live.tradeUntil("2026-03-03T10:00");
            live.run("mass-cancel CGBM26");
            live.replaceWithLabels();
            live.run("sell CGBM26 1 120.00 id=s firm=AAA");
            trades = Long.parseLong(live.run("buy CGBM26 1 120.00 id=b firm=BBB").stream()
                    .filter(event -> event.kind() == Event.Kind.TRADE)
                    .findFirst()
                    .orElseThrow()
                    .text("trade")
                    .substring(1));
        }
        digest = carnet("journal", "verify", dir, "--json").out().replaceAll("(?s).*\"digest\":\"(\\w+).*", "$1");
    }

    @Test
    void anExportedScenarioGivesTheSameTrades() throws IOException {
        Path scenario = scratch.resolve("two days.scn");
        Call export = carnet("journal", "export", dir, "--out", scenario);
        String text = Files.readString(scenario);
        Call run = carnet("run", "--json", scenario);

        assertThat(export.err() + run.err().lines().limit(12).toList()).isEqualTo("[]");
        assertThat(run.status()).isZero();
        assertThat(trades).isGreaterThan(500);
        assertThat(text.lines().filter(line -> line.startsWith("expect trade")).count())
                .isEqualTo(trades);
        assertThat(run.out()
                        .lines()
                        .filter(line -> line.startsWith("{\"event\":\"trade\""))
                        .count())
                .isEqualTo(trades);
        assertThat(text.contains("06:10:00 wait\nexpect trade")).isTrue();
        assertThat(text.lines().filter(line -> line.contains("was=") || line.contains("TOO_LATE")))
                .map(line -> line.replaceFirst(".*amend \\S+ ", ""))
                .containsExactly("qty=3 firm=AAA was=10", "expect rejected reason=TOO_LATE", "qty=8 firm=AAA was=10");
        assertThat(text.contains("approve by=second C2")).isTrue();
        assertThat(carnet("journal", "export", dir).err()).contains("timetable.csv of its own", "--out");
    }

    @Test
    void verifyGivesOneDigestFromTheStartAndFromASnapshot() throws IOException {
        assertThat(digest).hasSize(64);
        assertThat(carnet("journal", "verify", dir).out())
                .contains("snapshots  3", digest + ", by replay from the start and from the newest snapshot");

        Path purged = copy();
        Files.delete(new Journal(purged).segments().get(0));
        Files.delete(new Snapshots(purged).list().get(0));
        assertThat(carnet("journal", "verify", purged).out()).contains(digest + ", by replay from the snapshot of");
        Call export = carnet("journal", "export", purged);
        assertThat(export.status()).isEqualTo(2);
        assertThat(export.err()).contains("have been purged");
        assertThat(export.out()).isEmpty();
    }

    @Test
    void verifyFindsDamageThatAStartWouldNotRead() throws IOException {
        Path damaged = copy();
        Path segment = new Journal(damaged).segments().get(0);
        try (RandomAccessFile file = new RandomAccessFile(segment.toFile(), "rw")) {
            file.seek(10_000);
            file.write("x".repeat(100).getBytes());
        }

        Call verify = carnet("journal", "verify", damaged);

        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.err()).contains("damaged after record", segment.toString());
    }

    @Test
    void printShowsEveryRecordAndNoCredential() throws IOException {
        List<String> lines = carnet("journal", "print", dir).out().lines().toList();
        String token = Files.readString(dir.resolve(LiveNode.ADMIN_TOKEN)).strip();

        assertThat(lines.get(0)).matches("1 2026-03-02T05:50:\\S+-05:00 venue Start instruments=8 .*");
        assertThat(lines.get(lines.size() - 1)).startsWith(lines.size() + " ").endsWith("venue Stop");
        assertThat(lines)
                .anyMatch(line -> line.endsWith("text=halt CGBU26"))
                .anyMatch(line -> line.contains("NewOrder clientOrderId=1 price=1"))
                .anyMatch(line -> line.matches(".* orders .* ReplaceOrder .* openBefore=10 number=0 label=410a08"))
                .anyMatch(line -> line.endsWith("Put key=credential/AAA bytes=37"))
                .noneMatch(line -> line.contains("Unreadable") || line.contains(token))
                .noneMatch(line -> SECRETS.values().stream().anyMatch(line::contains));
        assertThat(carnet("journal", "print", dir, "--from", 7, "--to", 9).out().lines())
                .isEqualTo(lines.subList(6, 9));
    }

    @Test
    void aFolderWithNoJournalIsAWrongCall() {
        for (String tool : List.of("verify", "print", "export")) {
            assertThat(carnet("journal", tool, scratch))
                    .isEqualTo(new Call(2, "", "carnet: " + scratch + " is not a venue's folder: it has no journal\n"));
        }
    }

    private Path copy() throws IOException {
        Path to = scratch.resolve("copy");
        try (Stream<Path> paths = Files.walk(dir)) {
            for (Path path : paths.toList()) {
                Files.copy(path, to.resolve(dir.relativize(path)));
            }
        }
        return to;
    }

    private static Instant montreal(String time) {
        return LocalDateTime.parse(time).atZone(TradingDay.MONTREAL).toInstant();
    }
}
