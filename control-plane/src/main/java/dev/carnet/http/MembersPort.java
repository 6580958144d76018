package dev.carnet.http;

import com.sun.net.httpserver.HttpServer;
import dev.carnet.operators.Desk;
import dev.carnet.server.Members;
import dev.carnet.server.Standing;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;
import org.agrona.concurrent.status.CountersReader;

/** Where a member answers the others: it says who it is, and while it leads takes the requests that they pass on. */
public final class MembersPort implements AutoCloseable {
    private static final int PATIENCE_MS = 1_000;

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
}
