package dev.carnet.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.operators.Desk;
import dev.carnet.operators.ForbiddenException;
import dev.carnet.operators.Operator;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Json;
import dev.carnet.text.Names;
import dev.carnet.venue.Event;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.agrona.concurrent.status.CountersReader;

/** Answers requests. An {@link IOException} is the client's doing, and on it the server drops the connection. */
final class Router implements HttpHandler {
    /** The field of an event that holds an exported table. */
    static final String CSV = "csv";

    private final Desk desk;
    private final CountersReader counters;
    private final Workers workers;
    private final Relay relay;
    private final EventStreams streams;

    Router(Desk desk, CountersReader counters, Workers workers, Limits limits, Relay relay) {
        this.relay = relay;
        this.desk = desk;
        this.counters = counters;
        this.workers = workers;
        streams = new EventStreams(desk, workers, limits);
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        Call call = new Call(exchange);
        try {
            if (Origins.admit(call, relay.urls())) {
                return;
            }
            if (ConsoleFiles.areAskedFor(call)) {
                ConsoleFiles.serve(call, relay.urls());
            } else {
                answer(call, route(call));
            }
        } catch (HttpError e) {
            call.refuse(e.status(), String.valueOf(e.getMessage()));
        } catch (BadInputException e) {
            call.refuse(400, String.valueOf(e.getMessage()));
        } catch (ForbiddenException e) {
            call.refuse(403, String.valueOf(e.getMessage()));
        } catch (NodeUnavailableException e) {
            call.refuse(503, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            System.getLogger(Router.class.getName()).log(System.Logger.Level.ERROR, "a request failed", e);
            call.refuse(500, "a fault in Carnet; the venue's standard error has the details");
        }
    }

    private static Route route(Call call) {
        List<String> segments = call.segments();
        List<Route> routes =
                Route.ALL.stream().filter(route -> route.matches(segments)).toList();
        if (routes.isEmpty()) {
            throw new HttpError(
                    404, "there is nothing at " + Names.quote(String.join("/", segments)) + "; see /api/openapi.json");
        }
        for (Route route : routes) {
            boolean head = call.method().equals("HEAD") && route.kind() != Route.Kind.STREAM;
            if (route.method().equals(head ? "GET" : call.method())) {
                return route;
            }
        }
        String methods = routes.stream().map(Route::method).collect(joining(", "));
        call.answerHeader("Allow", methods);
        throw new HttpError(405, "this path takes " + methods);
    }

    private void answer(Call call, Route route) throws IOException {
        if (route.kind().needsToken()) {
            if (relay.answers(call, route)) {
                return;
            }
            operator(call);
        }
        // Made on every route, since ignoring a parameter such as dry-run would do what the caller did not mean.
        String command = route.kind().needsToken() ? route.command(call.segments(), call.query()) : "";
        switch (route.kind()) {
            case COMMAND -> events(call, runOnce(call, call.body()));
            case EVENTS -> events(call, found(run(call, command)));
            case UPLOAD -> events(call, run(call, command + "\n" + call.body()));
            case CSV -> {
                String table = found(run(call, command)).stream()
                        .map(event -> event.text(CSV))
                        .collect(joining());
                call.answer(200, "text/csv; charset=utf-8", table);
            }
            case REPORT -> report(call, found(run(call, command)));
            case STREAM -> streams.serve(call);
            case HEALTH -> {
                boolean up = desk.healthy();
                call.answer(up ? 200 : 503, Call.JSON, Json.of(Map.of("status", up ? "UP" : "DOWN")) + "\n");
            }
            case METRICS -> call.answer(200, Metrics.TYPE, Metrics.of(counters, desk.healthy(), streams));
            case DESCRIPTION -> {
                try (InputStream in = requireNonNull(Router.class.getResourceAsStream("openapi.json"))) {
                    call.answer(200, Call.JSON, new String(in.readAllBytes(), UTF_8));
                }
            }
        }
    }

    /** Once the answer has begun, a failure can only cut it off, which a client sees as one. */
    private void report(Call call, List<Event> first) throws IOException {
        Event page = first.get(0);
        if (!page.fields().containsKey(ReportDownload.TEXT)) {
            events(call, first);
            return;
        }
        String type = page.text("format").equals(CSV) ? "text/csv; charset=utf-8" : Call.JSON;
        if (call.method().equals("HEAD") || page.text(ReportDownload.NEXT).isEmpty()) {
            call.answer(200, type, page.text(ReportDownload.TEXT));
            return;
        }
        OutputStream out = call.stream(type);
        try {
            out.write(page.text(ReportDownload.TEXT).getBytes(UTF_8));
            while (!page.text(ReportDownload.NEXT).isEmpty()) {
                page = found(run(call, page.text(ReportDownload.NEXT))).get(0);
                out.write(page.text(ReportDownload.TEXT).getBytes(UTF_8));
            }
        } catch (RuntimeException e) {
            throw new IOException("the report was cut short", e);
        }
        call.exchange().close();
    }

    private Operator operator(Call call) {
        return call.token().flatMap(desk::identify).orElseThrow(() -> {
            call.answerHeader("WWW-Authenticate", "Bearer");
            return new HttpError(
                    401,
                    call.token().isPresent()
                            ? "the venue does not know this token"
                            : "a token is needed, as in Authorization: Bearer TOKEN");
        });
    }

    /** Looks at the token again, which may have been revoked while the body was arriving. */
    private List<Event> run(Call call, String command) throws IOException {
        return workers.unhurried(() -> desk.run(operator(call), command));
    }

    private List<Event> runOnce(Call call, String command) throws IOException {
        Optional<String> key = call.header("Idempotency-Key");
        return key.isEmpty()
                ? run(call, command)
                : workers.unhurried(() -> desk.run(operator(call), command, key.get()));
    }

    /** A reading verb is rejected only for naming something that is not there. */
    private static List<Event> found(List<Event> events) {
        for (Event event : events) {
            if (event.kind() == Event.Kind.REJECTED) {
                throw new HttpError(404, event.text(event.fields().containsKey("cause") ? "cause" : "reason"));
            }
        }
        return events;
    }

    static void events(Call call, List<Event> events) throws IOException {
        call.answer(
                200, Call.JSON, events.stream().map(Event::flat).map(Json::of).collect(joining(",\n", "[", "]\n")));
    }
}
