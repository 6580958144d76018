package dev.carnet.fix;

import static dev.carnet.serve.Serving.accepted;
import static dev.carnet.serve.Serving.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Logon;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.serve.ServingCluster;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import quickfix.Message;

@Tag("slow")
class FixFailoverTest {
    @TempDir
    Path root;

    /** The status request holds the session's thread, and no leader can be elected until heartbeats have been seen. */
    @Test
    void aFirmOnAFollowerAnOperatorAndTheirRequestsOutliveTheLeader() throws Exception {
        try (ServingCluster cluster = new ServingCluster(root, "--fix-port=0");
                EmbeddedDriver driver = EmbeddedDriver.launch()) {
            cluster.start(0, 1);
            int leader = cluster.leader();
            int follower = 1 - leader;
            Path dir = cluster.dir(follower);
            accepted(dir, "list CGBM26 prev-settle=120.00");
            assertThat(post(cluster, follower, "buy CGBM26 5 119 id=x")).contains("accepted");
            URI gateway = URI.create(
                    Files.readString(dir.resolve(FixGateway.URL_FILE)).strip());
            Logon other = Logon.toCluster(cluster.list, "BBB", FixVenue.admit(dir, "BBB"));
            try (RawFirm firm = new RawFirm(gateway, "AAA");
                    Session session = Session.logon(driver.aeron(), other, new SessionListener() {})) {
                firm.sendLogon(FixVenue.admit(dir, "AAA"), "108=1").expect("A", "");
                expect(firm.send("D", bid("a")), "11=a 150=0");

                cluster.stop(leader);
                var listings = CompletableFuture.supplyAsync(session::listings);
                firm.send("D", bid("b")).send("H", "11=b 55=CGBM26 54=1");
                for (int beat = 0; beat < 3; beat++) {
                    firm.expect("0", "");
                    firm.send("0", "112=beat");
                }
                CompletableFuture<Void> third = CompletableFuture.runAsync(() -> cluster.start(2));
                expect(firm, "11=b 150=0");
                expect(firm, "11=b 150=I 39=0");
                expect(firm.send("D", bid("c")), "11=c 150=0");
                third.join();
                assertThat(listings.join()).hasSize(1);
            }
            await(() -> !accepted(dir, "status").contains("cause"));
            assertThat(post(cluster, follower, "buy CGBM26 5 119 id=x")).contains("repeated");
            assertThat(accepted(dir, "book CGBM26")).contains("8@119.00");
        }
    }

    private static String bid(String id) {
        return "11=" + id + " 55=CGBM26 54=1 38=1 40=2 44=119";
    }

    /** Answers heartbeats until an ExecutionReport comes. */
    private static void expect(RawFirm firm, String fields) throws IOException {
        Message message = firm.next().orElseThrow();
        while (Protocol.type(message).equals("0")) {
            message = firm.send("0", "112=beat").next().orElseThrow();
        }
        FixFirm.check(message, "8", fields);
    }

    private static String post(ServingCluster cluster, int member, String command) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(cluster.url(member) + "/api/commands"))
                .header("Authorization", "Bearer " + cluster.token(member))
                .header("Idempotency-Key", "k")
                .POST(HttpRequest.BodyPublishers.ofString(command))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
