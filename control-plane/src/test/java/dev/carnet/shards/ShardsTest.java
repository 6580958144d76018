package dev.carnet.shards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.carnet.cli.Call;
import dev.carnet.client.Logon;
import dev.carnet.client.Prices;
import dev.carnet.client.RoutedSession;
import dev.carnet.client.Session;
import dev.carnet.client.SessionEndedException;
import dev.carnet.client.SessionListener;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.serve.Serving;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ShardsTest {
    private final HttpClient http = HttpClient.newHttpClient();

    @TempDir
    Path dir;

    private TwoShards venue;

    @BeforeEach
    void make() {
        venue = new TwoShards(dir);
    }

    @AfterEach
    void stop() {
        venue.close();
    }

    @Test
    void oneDeskServesBoth() throws IOException, InterruptedException {
        venue.start();
        String secret = open();
        instrumentsStayTogether();
        idsFindTheirShard();
        readsAreMerged();
        tablesChangeEverywhere();
        aFirmTradesOnBoth(secret);
        aKeyedCommandRunsOnce();
    }

    @Test
    void aShardThatIsAwayStopsNoOtherAndAWrongFileIsRefused() throws IOException {
        venue.start();
        open();
        ctl("sell SXFH26 1 1401 id=kept");
        venue.stop("control");
        String file = venue.example();
        refusesToStart(file.replace("SXF ", ""), "SXF is listed on equities, and cannot move to bonds");
        refusesToStart(
                file.replace("\nbonds,", "\nx,")
                        .replace("\nequities,", "\nbonds,")
                        .replace("\nx,", "\nequities,"),
                "the node given for equities is the shard bonds");
        refusesToStart(file.substring(0, file.indexOf("equities,")), "the shard equities is missing");
        refusesToStart(file.replace("SXM", "SMX"), "there is no product");

        venue.startControl();
        venue.stop("equities");
        Serving.await(() -> ctl("shards").contains("status=AWAY"));
        assertThat(ctl("buy CGBM26 1 119 id=b firm=AAA")).contains("accepted");
        assertThat(ctl("overview")).contains("instruments=1", "SHARD_AWAY");
        assertThat(refused("buy SXFH26 1 1400 id=c")).contains("shard equities", "away");
        assertThat(refused("firm BBB")).contains("equities is away");
        assertThat(ctl("firms")).doesNotContain("BBB");
        assertThat(refused("kill AAA")).contains("reason=KILLED", "only bonds took it", "with shard=equities");

        venue.stop("control");
        venue.startControl();
        assertThat(ctl("sell CGBM26 1 121 id=d")).contains("accepted");
        venue.startNode("equities", "--listen");
        Serving.await(() -> !ctl("shards").contains("status=AWAY"));
        assertThat(ctl("kill AAA shard=equities")).contains("enabled=no");
        assertThat(ctl("cancel kept")).contains("cancelled id=kept", "shard=equities");
    }

    @Test
    void aShardMayBeACluster() throws IOException {
        venue.startWithCluster();
        String secret = open();
        assertThat(ctl("shards")).contains("channel=cluster:");
        assertThat(fields(ctl("status"), "role")).containsExactly("STANDALONE", "LEADER");
        assertThat(ctl("members")).containsOnlyOnce("member=0").contains("role=LEADER", "shard=equities");
        assertThat(ctl("digest")).containsOnlyOnce("agrees=yes").contains("shard=equities");
        aFirmTradesOnBoth(secret);
    }

    private String open() {
        assertThat(ctl("list CGBM26 prev-settle=120")).contains("shard=bonds");
        assertThat(ctl("list SXFH26 prev-settle=1400")).contains("shard=equities");
        List<String> secrets = fields(ctl("firm AAA"), "secret");
        assertThat(secrets).hasSize(2).containsOnly(secrets.get(0));
        return secrets.get(0);
    }

    private void instrumentsStayTogether() {
        assertThat(refused("strategy X legs=+1:CGBM26,-1:SXFH26"))
                .contains("a strategy cannot span shards: CGBM26 is on bonds, and SXFH26 is on equities");
        assertThat(refused("quote firm=AAA CGBM26=1@119/- SXFH26=1@1399/-")).contains("a quote cannot span shards");
        String option = " call strike=1400 expiry=2026-03-20 vol=20% rate=3% underlying=";
        assertThat(refused("list O product=INDEX-OPTION" + option + "SXFH26")).contains("must be on one shard");
        assertThat(refused("list CGBM26 product=SXF prev-settle=1 expiry=2026-06-01"))
                .contains("already listed, on bonds");
        assertThat(ctl("list BSF basis-of=SXFH26 underlying=TX60")).contains("shard=equities");
        assertThat(fields(ctl("halt TX60"), "shard")).containsOnly("equities");
        ctl("resume TX60");
        assertThat(fields(ctl("underlying TX60 1400"), "shard")).contains("bonds", "equities");
    }

    private void idsFindTheirShard() {
        ctl("sell SXFH26 5 1400 id=s firm=AAA");
        ctl("buy SXFH26 1 1400 id=b");
        assertThat(ctl("review T1")).contains("shard=equities");
        ctl("sell CGBM26 5 120 id=s firm=AAA");
        ctl("buy CGBM26 2 120 id=b");
        ctl("buy SXFH26 3 1400 id=b");
        assertThat(refused("review T1")).contains("bonds and equities each have T1; give shard=");
        assertThat(ctl("review T1 shard=bonds")).contains("symbol=CGBM26");
        assertThat(refused("cancel s")).contains("give shard=");
        ctl("cancel s shard=bonds");
        assertThat(ctl("cancel s firm=AAA")).contains("symbol=SXFH26");
        assertThat(refused("cancel s")).contains("UNKNOWN_ORDER");
    }

    private void readsAreMerged() {
        String page = ctl("overview sort=volume skip=1 limit=1");
        assertThat(page).contains("instruments=3", "matched=3");
        assertThat(fields(page, "symbol")).containsExactly("CGBM26");
        String newest = ctl("trades limit=2");
        String older = ctl("trades before=" + fields(newest, "before").get(1));
        // The rehearsal clocks started apart, so the trade on bonds may have any place.
        assertThat(fields(newest + older, "qty"))
                .containsExactlyInAnyOrder("3", "2", "1")
                .containsSubsequence("3", "1");
        assertThat(fields(ctl("positions skip=1 limit=2"), "symbol")).containsExactly("CGBM26", "SXFH26");
        assertThat(fields(ctl("audit verb=list"), "entry")).isNotEmpty();
        assertThat(refused("report trades")).contains("give shard=");
        assertThat(ctl("report trades shard=equities")).contains("SXFH26").doesNotContain("CGBM26");
        ctl("--out " + dir.resolve("out") + " report all");
        assertThat(dir.resolve("out/trades-2026-03-02-bonds.csv")).content().contains("CGBM26");
        assertThat(dir.resolve("out/trades-2026-03-02-equities.csv")).content().contains("SXFH26");
    }

    private void tablesChangeEverywhere() throws IOException {
        Path table = Files.writeString(dir.resolve("t.csv"), "firm,per-day\n*,7\n");
        String apply = "table apply firm-strategies base=1 file=" + table;
        assertThat(ctl(apply + " dry-run")).containsOnlyOnce("after=7").contains("differences=1");
        ctl("set CGB x=2% at=15:00");
        assertThat(fields(ctl(apply + " at=15:00"), "change")).containsExactly("C2", "C1");
        assertThat(fields(ctl("withdraw C2"), "shard")).containsExactly("bonds", "equities");
        assertThat(fields(ctl("changes"), "shard")).containsExactly("bonds");
        ctl(apply);
        assertThat(ctl("table export firm-strategies shard=equities")).contains("*,7");
        ctl("table rollback 1");
        assertThat(ctl("table export firm-strategies shard=equities")).contains("*,200");

        ctl("approval tables");
        String token =
                fields(ctl("operator add second role=supervisor"), "token").get(0);
        String as = "--token-file " + Files.writeString(dir.resolve("second.token"), token) + " ";
        assertThat(refused(as + "firm BBB")).contains("admin");
        ctl("table apply firm-strategies file=" + table);
        ctl(as + "approve C2 shard=equities");
        ctl(as + "approve " + fields(ctl("approval off"), "change").get(1) + " shard=equities");
        assertThat(ctl("table export firm-strategies shard=bonds")).contains("*,7");

        ctl("emergency halt TX60 for=1h reason=test");
        ctl("emergency lift E1 shard=equities");
        assertThat(ctl("halts")).doesNotContain("TX60");
    }

    private void aFirmTradesOnBoth(String secret) {
        List<Logon> logons = fields(ctl("shards"), "channel").stream()
                .map(channel -> Logon.to(channel, "AAA", secret))
                .toList();
        Set<String> heard = new HashSet<>();
        IntFunction<SessionListener> listeners = shard -> new SessionListener() {
            @Override
            public void onOrderCancelled(OrderCancelledDecoder order) {
                heard.add(order.clientOrderId() + " on " + shard);
            }
        };
        try (EmbeddedDriver driver = EmbeddedDriver.launch();
                RoutedSession sessions = RoutedSession.logon(driver.aeron(), logons, listeners)) {
            ctl("list SXFM26 prev-settle=120");
            long id = 0;
            for (String symbol : List.of("CGBM26", "SXFM26")) {
                RoutedSession.Route route = sessions.route(symbol);
                Session session = route.session();
                assertThat(sessions.sessions())
                        .hasSize(2)
                        .element(route.shard())
                        .isSameAs(session);
                session.orders()
                        .order(session.firm(), ++id, route.listing().instrument(), Side.BUY, 1, Prices.toWire("119"))
                        .send();
            }
            sessions.sync();
            assertThatThrownBy(() -> sessions.route("NOPE")).hasMessage("no shard lists NOPE");
            assertThat(fields(ctl("orders firm=AAA"), "symbol")).containsExactly("CGBM26", "SXFM26");

            assertThat(ctl("cancel 2")).contains("symbol=SXFM26");
            Serving.await(() -> sessions.poll() > 0 && heard.contains("2 on 1"));

            // A session that has ended does not keep the other's reports from being heard.
            Session.logon(driver.aeron(), logons.get(0), new SessionListener() {})
                    .close();
            Serving.await(() -> catchThrowable(sessions::poll) != null);
            ctl("buy SXFM26 1 119 id=3 firm=AAA");
            ctl("cancel 3");
            Serving.await(() -> catchThrowable(sessions::poll) instanceof SessionEndedException && heard.size() == 2);
        }
    }

    private void aKeyedCommandRunsOnce() throws IOException, InterruptedException {
        assertThat(keyed("sell SXFM26 1 121 id=k")).contains("accepted");
        assertThat(keyed("sell SXFM26 1 121 id=k")).contains("repeated", "equities");
        assertThat(keyed("cancel k")).contains("cancelled");
        assertThat(keyed("cancel k")).contains("repeated", "equities");
        ctl("sell CGBM26 1 121 id=k");
        assertThat(keyed("cancel k")).contains("repeated", "equities");
        assertThat(ctl("orders symbol=CGBM26")).contains("id=k");

        // The first run puts base= out of date, and the shards have different names for the change.
        String version = fields(ctl("table history"), "version").stream().reduce("", (earlier, later) -> later);
        String apply = "table apply firm-strategies for=1h base=" + version + "\nfirm,per-day\n*,9\n";
        assertThat(keyed(apply)).contains("in-force");
        assertThat(keyed(apply)).contains("repeated", "bonds", "equities").doesNotContain("rejected", "in-force");
        List<String> changes = fields(ctl("changes shard=equities"), "change");
        assertThat(changes).hasSize(1);
        String withdraw = "withdraw " + changes.get(0) + " shard=equities";
        assertThat(keyed(withdraw)).contains("bonds", "equities").doesNotContain("repeated", "rejected");
        assertThat(keyed(withdraw)).contains("repeated", "bonds", "equities").doesNotContain("rejected");
    }

    private String keyed(String command) throws IOException, InterruptedException {
        String url = Files.readString(venue.home().resolve("http.url")).strip();
        String token = Files.readString(venue.home().resolve("admin.token")).strip();
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/api/commands"))
                .header("Authorization", "Bearer " + token)
                .header("Idempotency-Key", "once")
                .POST(HttpRequest.BodyPublishers.ofString(command))
                .build();
        return http.send(request, HttpResponse.BodyHandlers.ofString()).body();
    }

    private void refusesToStart(String csv, String cause) throws IOException {
        Call result = Call.carnet(venue.control(csv).toArray(String[]::new));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    private String ctl(String command) {
        return venue.ctl(command);
    }

    private String refused(String command) {
        Call result =
                Call.carnet(Stream.concat(Stream.of("ctl", "--dir=" + venue.home()), Stream.of(command.split(" ")))
                        .toArray(String[]::new));
        assertThat(result.status()).as("%s: %s", command, result).isNotZero();
        return result.out() + result.err();
    }

    private static List<String> fields(String events, String key) {
        return Pattern.compile(" " + key + "=(\\S+)")
                .matcher(events)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
