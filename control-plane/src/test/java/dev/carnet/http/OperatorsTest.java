package dev.carnet.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.operators.Operator;
import dev.carnet.operators.Role;
import dev.carnet.text.Names;
import dev.carnet.venue.Verb;
import dev.carnet.venue.Verbs;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Operators, roles and resources on a real venue. */
@Timeout(120)
class OperatorsTest {
    /** A use of every verb, under the least role that may make it. */
    private static final Map<Role, String> COMMANDS =
            Map.of(Role.VIEWER, """
            wait
            status
            members
            instruments
            book CGBM26
            bands CGBM26
            orders
            firms
            positions
            reportable
            position-limits
            statistics
            trades
            report trades
            alerts
            reviews
            settlements
            explain CGBM26
            operators
            whoami
            overview
            ladder CGBM26
            chart CGBM26
            table list
            table export products
            table history
            table diff 1
            table rollback 1 dry-run
            set CGBM26 x=1% dry-run
            settings CGB
            halts
            changes
            emergencies
            approval
            audit
            negotiated
            """, Role.OPERATOR, """
            list CGBU26 prev-settle=119.00
            strategy ROLL legs=+1:CGBM26,-1:CGBU26
            cross CGBM26 100 120.00 id=x buyer=AAA seller=AAA
            set CGBM26 x=1%
            set CGBM26 x=1% at=11:00
            underlying TX60 900
            position CGBM26 5 firm=AAA
            position-limit CGB 100
            buy CGBM26 1 119.90 id=b firm=AAA
            sell CGBM26 1 120.10 id=s firm=AAA
            quote CGBM26 firm=AAA bid=1@119.90
            amend rests qty=1
            cancel rests
            mass-cancel CGBM26
            withdraw C1
            take G1 1 id=t firm=AAA
            """, Role.SUPERVISOR, """
            date 2026-03-03
            day 2026-03-04 closed
            review T1
            consent T1 firm=HOUSE
            adjust T1
            bust T1
            uphold T1
            halt CGBM26
            settle CGBM26 120.00 reason=test
            resettle CGBM26 reason=test
            front-month CGBM26 reason=test
            exclude CGBM26 order=rests reason=test
            resume CGBM26
            extend CGBM26
            release CGBM26
            kill AAA
            enable AAA
            snapshot
            digest
            table rollback 1
            approve C1
            emergency lift E1
            final CGBM26
            block CGBM26 1500 120 id=k buyer=AAA seller=AAA
            block-at-close CGBM26 1500 120 id=k buyer=AAA seller=AAA
            basis-cross CGBM26 1500 120 id=k buyer=AAA seller=AAA cash=1
            efp CGBM26 1500 120 id=k buyer=AAA seller=AAA
            efr CGBM26 1500 120 id=k buyer=AAA seller=AAA
            substitution CGBM26 1500 120 id=k buyer=AAA seller=AAA
            transfer CGBM26 1500 120 id=k buyer=AAA seller=AAA
            guarantee CGBM26 1500 120 id=k buyer=AAA seller=AAA makers=buy
            retract k firm=AAA
            """, Role.ADMIN, """
            firm AAA
            approval off
            operator add mallory role=admin
            operator set a-viewer role=admin
            operator renew admin
            operator revoke a-viewer
            """);

    @TempDir
    static Path dir;

    private static final Map<Role, Browser> STAFF = new EnumMap<>(Role.class);
    private static LocalVenue venue;

    @BeforeAll
    static void open() {
        venue = LocalVenue.start(dir);
        for (String command :
                List.of("list CGBM26 prev-settle=120.00", "firm AAA", "buy CGBM26 5 119.95 id=rests firm=AAA")) {
            assertThat(Call.ctl("--dir", dir, command).status()).as(command).isZero();
        }
        for (Role role : Role.values()) {
            String name = Names.of(role);
            STAFF.put(role, venue.as(venue.field("operator add a-" + name + " role=" + name, "token")));
        }
    }

    @AfterAll
    static void close() {
        venue.close();
    }

    @Test
    void everyVerbIsTried() {
        assertThat(COMMANDS.values().stream().flatMap(String::lines).map(line -> line.split(" ")[0]))
                .as("a new verb needs a line in COMMANDS")
                .hasSameElementsAs(Verbs.all().stream().map(Verb::name).toList());
    }

    @Test
    void aViewerChangesNothingAndNoRoleDoesTheWorkOfAHigher() throws Exception {
        List<String> before = resources();
        for (Role needed : Role.values()) {
            for (String command : COMMANDS.get(needed).lines().toList()) {
                assertThat(Verbs.parse(command).role()).as(command).isEqualTo(needed);
                for (Role role : Role.values()) {
                    if (role == Role.VIEWER || !role.includes(needed)) {
                        assertThat(STAFF.get(role).command(command).statusCode())
                                .as("%s gives %s", role, command)
                                .isEqualTo(needed == Role.VIEWER ? 200 : 403);
                    }
                }
            }
        }
        assertThat(resources()).isEqualTo(before);
    }

    @Test
    void resourcesShowTheVenue() throws Exception {
        Browser viewer = STAFF.get(Role.VIEWER);
        assertThat(viewer.get("/api/status").body()).contains("\"role\":\"STANDALONE\"");
        assertThat(viewer.get("/api/instruments/cgbm26/book").body()).contains("\"bids\":\"5@119.95\"");
        assertThat(viewer.get("/api/orders?symbol=CGBM26&firm=aaa").body()).contains("\"id\":\"rests\"");
        assertThat(viewer.get("/api/instruments/NOPE/bands").statusCode()).isEqualTo(404);
        assertThat(viewer.get("/api/audit?verb=list&by=admin&limit=1").body()).contains("CGBM26");
        assertThat(viewer.get("/metrics").body()).containsPattern("\ncarnet_journal\\w+ [1-9]");
    }

    @Test
    void aTableGoesOutAndComesBack() throws Exception {
        Browser viewer = STAFF.get(Role.VIEWER);
        String table = viewer.get("/api/tables/bonds").body();
        String edited = table.substring(0, table.stripTrailing().lastIndexOf('\n') + 1);

        assertThat(put(viewer, "?dry-run", edited).body()).contains("\"event\":\"difference\"");
        assertThat(put(viewer, "?dry-run=false", edited).statusCode()).isEqualTo(403);
        assertThat(viewer.get("/api/tables/bonds").body()).isEqualTo(table);

        assertThat(put(STAFF.get(Role.SUPERVISOR), "?base=1&reason=it+has+matured", edited)
                        .body())
                .contains("\"event\":\"applied\"");
        assertThat(viewer.get("/api/tables/bonds").body()).isEqualTo(edited);
        assertThat(viewer.get("/api/tables/bonds?version=1").body()).isEqualTo(table);
        assertThat(viewer.get("/api/audit?by=a-supervisor").body()).contains("it has matured");
    }

    @Test
    void aTokenFollowsItsOperatorUntilItIsReplacedOrRevoked() throws Exception {
        String first = venue.field("operator add Night.Desk role=viewer", "token");
        assertThat(venue.field("operator add night.desk role=admin", "cause")).contains("already");
        assertThat(venue.desk().identify(first)).contains(new Operator("night.desk", Role.VIEWER));
        assertThat(venue.desk().identify(first.replace("night.desk", "a-admin")))
                .isEmpty();
        assertThat(venue.desk().identify(first.replace("night.desk.", ""))).isEmpty();
        assertThat(venue.desk().identify(venue.field("firm BBB", "secret"))).isEmpty();

        venue.field("operator set night.desk role=supervisor", "role");
        assertThat(venue.desk().identify(first)).contains(new Operator("night.desk", Role.SUPERVISOR));

        String second = venue.field("operator renew night.desk", "token");
        assertThat(venue.desk().identify(first)).isEmpty();
        try (Stream<String> stream = venue.as(second).events().body()) {
            assertThat(venue.field("operator revoke night.desk", "role")).isEqualTo("none");
            assertThat(stream.toList()).noneMatch(line -> line.startsWith("data"));
        }
        assertThat(venue.as(second).get("/api/status").statusCode()).isEqualTo(401);
        assertThat(venue.field("operator renew night.desk", "cause")).contains("no operator");
    }

    @Test
    void theAdminStaysAndItsTokenCanBeReplaced() throws Exception {
        for (String command :
                List.of("operator revoke admin", "operator set ADMIN role=viewer", "operator add admin role=viewer")) {
            assertThat(Call.ctl("--dir", dir, command).status()).as(command).isEqualTo(1);
        }
        Browser old = venue.admin();
        assertThat(Call.ctl("--dir", dir, "operator", "revoke", old.token()).err())
                .contains("a name is")
                .doesNotContain(old.token().substring(0, 16));

        assertThat(Call.ctl("--dir", dir, "operator renew admin").out())
                .contains(venue.admin().token());
        assertThat(old.get("/api/status").statusCode()).isEqualTo(401);
        assertThat(venue.admin().get("/api/status").statusCode()).isEqualTo(200);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(dir.resolve("admin.token"))))
                .isEqualTo("rw-------");
    }

    private static HttpResponse<String> put(Browser browser, String query, String table) throws Exception {
        return browser.send("PUT", "/api/tables/bonds" + query, BodyPublishers.ofString(table));
    }

    /** All that can be read, less the time of reading. */
    private static List<String> resources() throws Exception {
        List<String> answers = new ArrayList<>();
        for (Route route : Route.ALL) {
            if (route.method().equals("GET") && !route.verb().isEmpty()) {
                String path = route.path()
                        .replace("{symbol}", "CGBM26")
                        .replace("{target}", "CGB")
                        .replace("{table}", "products")
                        .replace("{report}", "audit");
                HttpResponse<String> answer = STAFF.get(Role.VIEWER).get(path);
                assertThat(answer.statusCode()).as(path).isEqualTo(200);
                answers.add(answer.body().replaceAll("\"(time|sequence)\":[^,}]+", ""));
            }
        }
        return answers;
    }
}
