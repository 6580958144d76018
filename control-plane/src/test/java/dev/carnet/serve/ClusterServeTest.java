package dev.carnet.serve;

import static dev.carnet.cli.Call.carnet;
import static dev.carnet.serve.Serving.accepted;
import static dev.carnet.serve.Serving.await;
import static dev.carnet.serve.Serving.ctl;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.server.FreePorts;
import dev.carnet.server.Members;
import dev.carnet.server.StrayMember;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ClusterServeTest {
    private final HttpClient http = HttpClient.newHttpClient();

    @TempDir
    Path root;

    @Test
    void operatorsFollowTheLeader() throws Exception {
        try (ServingCluster cluster = new ServingCluster(root)) {
            cluster.start(0, 1);
            int leader = cluster.leader();
            int follower = 1 - leader;
            assertThat(accepted(cluster.dir(follower), "status"))
                    .contains("role=FOLLOWER member=" + follower + " leader=" + leader, "digests=agree", "firms=0")
                    .doesNotContain("cause");
            assertThat(accepted(cluster.dir(follower), "members").lines())
                    .filteredOn(line -> line.contains("role=AWAY"))
                    .singleElement()
                    .asString()
                    .contains("member=2");
            refusesStrangers(cluster);

            cluster.start(2);
            admitsOnlyMembersPages(cluster, follower);
            for (int member = 0; member < 3; member++) {
                assertThat(get(cluster.url(member), "/api/whoami", cluster.token(2))
                                .body())
                        .contains("admin");
            }
            assertThat(get(cluster.url(2), "/api/status", "wrong").statusCode()).isEqualTo(401);
            assertThat(get(cluster.url(2), "/api/firms", "wrong").statusCode()).isEqualTo(401);
            assertThat(get(cluster.url(leader), "/metrics", "").body()).contains("carnet_cluster_leader 1");
            assertThat(get(cluster.url(follower), "/metrics", "").body()).contains("carnet_cluster_leader 0");

            HttpResponse<Stream<String>> stream = http.send(
                    request(cluster.url(follower), "/api/events", cluster.token(2)),
                    HttpResponse.BodyHandlers.ofLines());
            try (Stream<String> lines = stream.body()) {
                accepted(cluster.dir(2), "firm AAA");
                assertThat(lines.limit(20).filter(line -> line.contains("AAA")).findFirst())
                        .isPresent();
            }
            assertThat(accepted(cluster.dir(follower), "digest").lines())
                    .hasSize(3)
                    .allMatch(line -> line.contains("agrees=yes"));
            assertThat(accepted(cluster.dir(2), "members"))
                    .contains("role=LEADER url=" + cluster.url(leader), "role=FOLLOWER url=" + cluster.url(2));

            String old = cluster.token(follower);
            accepted(cluster.dir(leader), "operator renew admin");
            for (String ended : List.of(old, cluster.token(2))) {
                assertThat(get(cluster.url(2), "/api/firms", ended).statusCode())
                        .isEqualTo(401);
            }
            String urls = String.join(",", cluster.url(leader), cluster.url(follower), cluster.url(2));
            String token = cluster.dir(leader).resolve("admin.token").toString();
            HttpRequest.Builder once = HttpRequest.newBuilder()
                    .header("Authorization", "Bearer " + cluster.token(leader))
                    .header("Idempotency-Key", "k")
                    .POST(HttpRequest.BodyPublishers.ofString("firm CCC"));
            once.uri(URI.create(cluster.url(follower) + "/api/commands"));
            assertThat(http.send(once.build(), HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("secret");
            cluster.stop(leader);
            Call after = carnet("ctl", "--url", urls, "--token-file", token, "firm", "BBB");
            assertThat(after.status()).as(after.err()).isZero();
            assertThat(carnet("ctl", "--url", urls, "--token-file", token, "firms")
                            .out())
                    .contains("AAA", "BBB");
            assertThat(http.send(once.build(), HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("repeated");
            assertThat(cluster.err(follower) + cluster.err(2)).isEmpty();

            cluster.stop(2);
            await(() -> ctl(cluster.dir(follower), "status").out().contains("needs a majority"));
            assertThat(get(cluster.url(follower), "/health", "").statusCode()).isEqualTo(503);
            HttpResponse<String> refused = get(cluster.url(follower), "/api/firms", cluster.token(leader));
            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.body()).contains("needs a majority");
        }
    }

    @Test
    void aMemberThatStraysRaisesOneAlert() throws Exception {
        try (ServingCluster cluster = new ServingCluster(root)) {
            cluster.start(0, 1);
            try (var unused = StrayMember.start(cluster.dir(2), Members.parse(cluster.list, 2))) {
                await(() -> accepted(cluster.dir(0), "digest").contains("agrees=no"));
                accepted(cluster.dir(0), "digest");
                assertThat(accepted(cluster.dir(0), "alerts")).containsOnlyOnce("code=DIGEST_MISMATCH member=2");
                assertThat(accepted(cluster.dir(1), "status")).contains("digests=differ");
                for (int member : List.of(0, 1)) {
                    await(() -> cluster.err(member).contains("the state of member 2 differs"));
                    assertThat(get(cluster.url(member), "/metrics", "").body())
                            .contains("carnet_cluster_digest_mismatches 1");
                }
            }
        }
    }

    @Test
    void aStandaloneVenueMovesInWithItsToken() throws IOException {
        Path dir = root.resolve("venue");
        try (var unused = new Serving(dir)) {
            accepted(dir, "firm AAA");
            assertThat(ctl(dir, "digest").status()).isOne();
        }
        String token = Files.readString(dir.resolve("admin.token"));
        try (var unused = new Serving(dir, "--cluster=" + FreePorts.members(1), "--member=0")) {
            assertThat(accepted(dir, "status")).contains("role=LEADER", "firms=1");
            assertThat(dir.resolve("admin.token")).hasContent(token);
        }
    }

    @Test
    void refusesOptionsThatDoNotFit() {
        String list = "--cluster=127.0.0.1:20000";
        assertThat(refusal("a", list)).contains("--cluster and --member go together");
        assertThat(refusal("a", list, "--member=1")).contains("there is no member 1");
        assertThat(refusal("a", list, "--member=0", "--retain=1d")).contains("--retain does not go with --cluster: ");
        assertThat(refusal("a", list, "--member=0", "--role=control")).contains("does not go with --role control");
        assertThat(root.resolve("a")).doesNotExist();
    }

    private void admitsOnlyMembersPages(ServingCluster cluster, int member) {
        Function<String, Optional<String>> allowed = origin -> http.sendAsync(
                        HttpRequest.newBuilder(URI.create(cluster.url(member) + "/health"))
                                .header("Origin", origin)
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .join()
                .headers()
                .firstValue("Access-Control-Allow-Origin");
        await(() -> allowed.apply(cluster.url(2)).isPresent());
        assertThat(allowed.apply("http://elsewhere.example")).isEmpty();
    }

    private void refusesStrangers(ServingCluster cluster) throws IOException {
        String[] addresses = cluster.list.split(",", -1);
        assertThat(refusal("short", "--cluster=" + addresses[0] + "," + addresses[2], "--member=1", "--role=node"))
                .contains("a different member list, " + cluster.list);
        assertThat(refusal("twin", "--cluster=" + cluster.list, "--member=1")).contains("the number 1 is in use");
        Files.write(
                Files.createDirectories(root.resolve("other/cluster")).resolve("member"),
                List.of("carnet-member 1", cluster.list, "2", "elsewhere"));
        assertThat(refusal("other", "--cluster=" + cluster.list, "--member=2")).contains("of another cluster");
    }

    private String refusal(String folder, String... options) {
        Call result = carnet(Stream.concat(Stream.of("serve", "--dir=" + root.resolve(folder)), Stream.of(options))
                .toArray(String[]::new));
        assertThat(result.status()).isEqualTo(2);
        return result.err();
    }

    private HttpResponse<String> get(String url, String path, String token) throws Exception {
        return http.send(request(url, path, token), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpRequest request(String url, String path, String token) {
        return HttpRequest.newBuilder(URI.create(url + path))
                .header("Authorization", "Bearer " + token)
                .build();
    }
}
