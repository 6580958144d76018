package dev.carnet.http;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.carnet.operators.Desk;
import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.agrona.concurrent.status.CountersReader;
import org.jspecify.annotations.Nullable;

/** A venue's HTTP API, on the JDK's own server, which adds next to nothing to a restart. */
public final class HttpApi implements AutoCloseable {
    public record Options(InetSocketAddress address, Optional<Tls> tls) {
        /** Plain HTTP on a free port of the loopback interface. */
        public static Options loopback() {
            return new Options(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), Optional.empty());
        }
    }

    static {
        // The JDK's server takes these only as properties, and reads them once. A user's own values stand.
        System.getProperties().putIfAbsent("jdk.httpserver.maxConnections", String.valueOf(Limits.CONNECTIONS));
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    }

    private final Options options;
    private final HttpServer server;
    private final Workers workers;
    private @Nullable Announcement announcement;

    HttpApi(Desk desk, Options options, CountersReader counters, Limits limits) {
        this.options = options;
        server = bind(options);
        workers = new Workers(limits.patience());
        server.setExecutor(workers);
        server.createContext("/", new Router(desk, counters, workers, limits, Relay.of(desk, workers)));
        server.start();
    }

    /**
     * Starts to answer.
     *
     * @throws BadInputException if the address cannot be had
     */
    public static HttpApi start(Desk desk, Options options, CountersReader counters) {
        return new HttpApi(desk, options, counters, Limits.STANDARD);
    }

    /** Where a client on this machine reaches the API. */
    public URI url() {
        InetAddress bound = options.address().getAddress();
        InetAddress address = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        String host = address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
        return URI.create((options.tls().isPresent() ? "https://" : "http://") + host + ":"
                + server.getAddress().getPort());
    }

    /** Where others reach the API, if they know this machine by a name. */
    public URI urlOn(String host) {
        URI local = url();
        return options.address().getAddress().isAnyLocalAddress()
                ? URI.create(local.getScheme() + "://" + host + ":" + local.getPort())
                : local;
    }

    /** Lets {@code carnet ctl --dir} find the API, until it closes. */
    public synchronized void announce(Path dir) {
        try {
            announcement = Announcement.make(
                    dir, url(), options.tls().map(Tls::certificates).orElse(List.of()));
        } catch (IOException e) {
            throw new BadInputException(TextFile.cause(e)).at(dir.toString());
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (announcement != null) {
                announcement.withdraw();
                announcement = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            // The workers go first: closing a connection waits for a write that is stuck on it.
            workers.close();
            server.stop(0);
        }
    }

    static HttpServer bind(Options options) {
        InetSocketAddress address = options.address();
        try {
            if (options.tls().isEmpty()) {
                return HttpServer.create(address, Limits.CONNECTIONS);
            }
            HttpsServer server = HttpsServer.create(address, Limits.CONNECTIONS);
            server.setHttpsConfigurator(
                    new HttpsConfigurator(options.tls().get().context()));
            return server;
        } catch (IOException e) {
            throw new BadInputException("cannot listen for HTTP on " + address.getHostString() + ":" + address.getPort()
                    + ": " + e.getMessage());
        }
    }
}
