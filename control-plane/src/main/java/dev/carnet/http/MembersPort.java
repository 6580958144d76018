package dev.carnet.http;

import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpServer;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.operators.Desk;
import dev.carnet.server.Members;
import dev.carnet.server.Standing;
import dev.carnet.text.Json;
import dev.carnet.text.Names;
import dev.carnet.venue.Event;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.agrona.concurrent.status.CountersReader;

/** Where a member answers the others: it says who it is, and while it leads takes the requests that they pass on. */
public final class MembersPort implements AutoCloseable {
    private static final int PATIENCE_MS = 1_000;

    /** The leader itself waits for members that are away. */
    private static final int INQUIRY_PATIENCE_MS = 10_000;

    private final HttpServer server;
    private final Workers workers;

    public MembersPort(InetSocketAddress address, Supplier<Greeting> greeting) {
        server = HttpApi.bind(new HttpApi.Options(address, Optional.empty()));
        workers = new Workers(Limits.STANDARD.patience());
        server.setExecutor(workers);
        server.createContext(
                Greeting.PATH,
                exchange ->
                        new Call(exchange).answer(200, Call.JSON, greeting.get().json()));
        server.start();
    }

    public void serve(Desk desk, CountersReader counters) {
        server.createContext("/", new Router(desk, counters, workers, Limits.STANDARD, Relay.lastStop(desk)));
    }

    /** A member with no control plane of its own answers this inquiry for one in another process, while it leads. */
    public void answer(Event.Kind kind, BooleanSupplier leads, Supplier<List<Event>> inquiry) {
        server.createContext(path(kind), exchange -> {
            boolean answers = leads.getAsBoolean();
            Stream<Event> events = answers ? inquiry.get().stream() : Stream.empty();
            new Call(exchange)
                    .answer(
                            answers ? HttpURLConnection.HTTP_OK : HttpURLConnection.HTTP_UNAVAILABLE,
                            Call.JSON,
                            events.map(event -> Json.of(event.fields())).collect(joining(",", "[", "]\n")));
        });
    }

    /** The fields of each event in the leader's {@link #answer}. */
    public static List<Map<String, Object>> askLeader(Members members, Event.Kind kind) {
        for (int member = 0; member < members.all().size(); member++) {
            if (!Greeting.isHeardFrom(members, member)) {
                continue;
            }
            try {
                HttpURLConnection connection = get(members, member, path(kind));
                connection.setReadTimeout(INQUIRY_PATIENCE_MS);
                try (InputStream in = connection.getInputStream()) {
                    return Json.objects(in.readAllBytes());
                }
            } catch (IOException follows) {
                // The next may lead.
            }
        }
        throw new NodeUnavailableException("no leader answers on the members' TCP ports");
    }

    /** Whether the leader's control plane takes commands. */
    public static boolean presides(Members members, int leader) {
        try {
            return leader != Standing.NO_LEADER
                    && get(members, leader, "/health").getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException away) {
            return false;
        }
    }

    static URI uri(Members members, int member, String target) {
        return URI.create("http://" + members.all().get(member).host() + ":"
                + members.http(member).getPort() + target);
    }

    static HttpURLConnection get(Members members, int member, String path) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) uri(members, member, path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(PATIENCE_MS);
        connection.setReadTimeout(PATIENCE_MS);
        return connection;
    }

    @Override
    public void close() {
        workers.close();
        server.stop(0);
    }

    private static String path(Event.Kind kind) {
        return "/inquiry/" + Names.of(kind);
    }
}
