package dev.carnet.http;

import static dev.carnet.http.ScriptedDesk.event;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.operators.ForbiddenException;
import dev.carnet.operators.Role;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.venue.Event;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class HttpApiTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ScriptedDesk desk = new ScriptedDesk();
    private final HttpApi api = desk.serve();
    private final Browser browser = new Browser(api);

    @AfterEach
    void stop() {
        api.close();
    }

    @Test
    void aCommandIsAnsweredWithItsEventsEvenIfRejected() throws Exception {
        desk.script = command -> List.of(
                event(Event.Kind.AMENDED).with("qty", 5L).with("price", new BigDecimal("120.50")),
                event(Event.Kind.REJECTED).with("id", "<b>\"é\n"));

        HttpResponse<String> answer = browser.command("list A vol=20% legs=+1:B&C");

        assertThat(desk.commands).containsExactly("list A vol=20% legs=+1:B&C");
        assertThat(answer.statusCode()).isEqualTo(200);
        assertThat(answer.headers().allValues("Content-Type")).containsExactly("application/json");
        assertThat(answer.headers().allValues("X-Content-Type-Options")).containsExactly("nosniff");
        assertThat(answer.body()).isEqualTo("""
                [{"event":"amended","time":"2026-03-02T10:00:00-05:00","qty":5,"price":"120.50"},
                {"event":"rejected","time":"2026-03-02T10:00:00-05:00","id":"<b>\\"é\\n"}]
                """);
    }

    @Test
    void everyRouteOfTheVenueNeedsAKnownToken() throws Exception {
        for (Route route : Route.ALL) {
            boolean open = List.of("/health", "/metrics", "/api/openapi.json").contains(route.path());
            for (String token : List.of("", "wrong", ScriptedDesk.TOKEN + "x")) {
                HttpResponse<String> answer = new Browser(api.url(), token)
                        .send(route.method(), route.path().replaceAll("[{}]", ""), BodyPublishers.ofString("kill A"));
                assertThat(answer.statusCode()).as(route.path()).isEqualTo(open ? 200 : 401);
            }
        }
        assertThat(desk.commands).isEmpty();
        assertThat(desk.listeners).isEmpty();
    }

    @Test
    void errorsAreJsonThatNamesTheCause() throws Exception {
        Map<Integer, RuntimeException> faults = Map.of(
                400, new BadInputException("unknown verb"),
                403, new ForbiddenException(Role.ADMIN),
                503, new NodeUnavailableException("the node is away"));
        for (Map.Entry<Integer, RuntimeException> fault : faults.entrySet()) {
            desk.script = command -> {
                throw fault.getValue();
            };
            assertError(browser.command("x"), fault.getKey(), fault.getValue().getMessage());
        }
        assertError(browser.get("/api/nothing"), 404, "'/api/nothing'");
        assertError(browser.get("/api/commands"), 405, "POST");
        desk.script = command -> List.of(event(Event.Kind.REJECTED).with("cause", "NOPE is not listed"));
        assertError(browser.get("/api/instruments/NOPE/book"), 404, "NOPE is not listed");
    }

    @Test
    void pathsAndParametersStayInsideTheirWords() throws Exception {
        browser.get("/api/instruments/A%2FB+C%20x=1/book");
        browser.get("/api/orders?firm=a+b%23&");
        assertError(browser.get("/api/orders?firm=a%22+symbol=%22b"), 400, "quotation mark");
        assertError(browser.get("/api/instruments/A%0Akill/book"), 400, "line break");
        assertError(browser.get("/api/orders?firm=a&FIRM=b"), 400, "twice");
        assertError(browser.send("PUT", "/api/tables/a?dryrun", BodyPublishers.noBody()), 400, "'dryrun'");
        assertError(browser.send("POST", "/api/commands?dry-run", BodyPublishers.ofString("kill A")), 400, "'dry-run'");

        assertThat(desk.commands).containsExactly("book \"A/B+C x=1\"", "orders firm=\"a b#\"");
    }

    @Test
    void anUploadIsReadInTheEncodingItWasSavedIn() throws Exception {
        for (Charset charset : List.of(UTF_8, UTF_16, Charset.forName("windows-1252"))) {
            browser.send("PUT", "/api/tables/bonds?dry-run", BodyPublishers.ofString("échéance;2,5 %", charset));
        }
        assertThat(desk.commands).hasSize(3).containsOnly("table apply \"bonds\" dry-run\néchéance;2,5 %");
    }

    @Test
    void aBodyPastTheLimitIsRefusedBeforeItIsSent() throws Exception {
        try (Socket socket =
                browser.raw(browser.head("POST", "/api/commands") + "Content-Length: 9999999999\r\n\r\n")) {
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
        byte[] tooMuch = new byte[Limits.BODY_BYTES + 1];
        assertError(
                browser.send(
                        "POST", "/api/commands", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooMuch))),
                413,
                "8 MB");
        assertThat(desk.commands).isEmpty();
        assertThat(browser.command("x".repeat(Limits.BODY_BYTES)).statusCode()).isEqualTo(200);
    }

    @Test
    void healthFollowsTheVenue() throws Exception {
        assertThat(browser.get("/health").body()).isEqualTo("{\"status\":\"UP\"}\n");
        assertThat(browser.send("HEAD", "/health", BodyPublishers.noBody()).statusCode())
                .isEqualTo(200);
        desk.healthy = false;
        assertThat(browser.get("/health").statusCode()).isEqualTo(503);
        assertThat(browser.get("/metrics").body()).contains("\ncarnet_up 0\n");
    }

    @Test
    void metricsAreCarnetsCounters() throws Exception {
        desk.counters
                .newCounter("carnet_orders_total{side=\"buy\"} Orders taken.")
                .set(7);
        desk.counters.newCounter("pub-pos: 1 aeron:ipc").set(1);
        desk.counters.newCounter("carnet_sessions").set(2);
        desk.counters
                .newCounter("carnet_orders_total{side=\"sell\"} Orders taken.")
                .set(9);

        assertThat(browser.get("/metrics").body()).doesNotContain("pub-pos").contains("""
                # HELP carnet_orders_total Orders taken.
                # TYPE carnet_orders_total counter
                carnet_orders_total{side="buy"} 7
                carnet_orders_total{side="sell"} 9
                # TYPE carnet_sessions gauge
                carnet_sessions 2
                """);
    }

    @Test
    void theDescriptionHasExactlyTheRoutes() throws Exception {
        JsonNode description = JSON.readTree(browser.get("/api/openapi.json").body());
        List<String> described = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : description.get("paths").properties()) {
            JsonNode shared = ((ObjectNode) path.getValue()).remove("parameters");
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                JsonNode operation = method.getValue();
                TreeSet<String> parameters =
                        new TreeSet<>(operation.path("parameters").findValuesAsText("name"));
                if (shared != null) {
                    shared.findValuesAsText("$ref")
                            .forEach(link -> parameters.add(
                                    description.at(link.substring(1) + "/name").asText()));
                }
                described.add(List.of(
                                method.getKey(),
                                path.getKey(),
                                parameters,
                                !operation.has("security"),
                                operation.has("requestBody"))
                        .toString());
            }
        }
        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(
                        Route.ALL.stream().map(HttpApiTest::outline).toList());
        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(link -> description.at(link.substring(1)).isMissingNode());
    }

    @Test
    void aPortThatIsTakenIsNamed() {
        InetSocketAddress taken =
                new InetSocketAddress(api.url().getHost(), api.url().getPort());
        assertThatThrownBy(() -> HttpApi.start(desk, new HttpApi.Options(taken, Optional.empty()), desk.counters))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot listen for HTTP on 127.0.0.1:" + taken.getPort());
    }

    private static String outline(Route route) {
        TreeSet<String> parameters = new TreeSet<>(route.keys());
        parameters.addAll(route.flags());
        if (route.kind() == Route.Kind.COMMAND) {
            parameters.add("Idempotency-Key");
        }
        if (!route.verb().isEmpty()) {
            parameters.add("shard");
        }
        Pattern.compile("\\{(\\w+)}").matcher(route.path()).results().forEach(name -> parameters.add(name.group(1)));
        return List.of(
                        Names.lower(route.method()),
                        route.path(),
                        parameters,
                        route.kind().needsToken(),
                        !route.method().equals("GET"))
                .toString();
    }

    private static void assertError(HttpResponse<String> answer, int status, String cause) throws IOException {
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(JSON.readTree(answer.body()).get("error").asText()).contains(cause);
    }
}
