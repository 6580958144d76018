package dev.carnet.fix;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import dev.carnet.threads.Threads;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Takes firms' FIX connections, and gives each a thread that is the firm's client of the venue. */
public final class FixGateway implements AutoCloseable {
    /** In the venue's folder, while the gateway runs. */
    public static final String URL_FILE = "fix.url";

    static final int MAX_CONNECTIONS = 512;
    static final int MAX_STRANGERS = 128;

    private static final long WATCH_MS = 250;

    private final Set<Line> lines = ConcurrentHashMap.newKeySet();
    private final Semaphore strangers = new Semaphore(MAX_STRANGERS);
    private final Seats seats = new Seats();
    private final ServerSocket server = new ServerSocket();
    private final Thread acceptor = Threads.daemon("carnet-fix", this::accept);
    private final Supplier<Market> market;
    private final Path dir;
    private final FixOptions.Endpoint endpoint;
    private final Consumer<String> log;

    private FixGateway(Supplier<Market> market, Path dir, FixOptions.Endpoint endpoint, Consumer<String> log)
            throws IOException {
        this.market = market;
        this.dir = dir;
        this.endpoint = endpoint;
        this.log = log;
    }

    /**
     * Starts to listen.
     *
     * @param market asked at each logon, since a node that restarts may move
     * @param dir the venue's folder; sessions are kept in its {@code fix}
     */
    public static FixGateway start(
            Supplier<Market> market, Path dir, FixOptions.Endpoint endpoint, Consumer<String> log) throws IOException {
        FixGateway gateway = new FixGateway(market, dir, endpoint, log);
        try {
            gateway.listen();
            return gateway;
        } catch (IOException | RuntimeException e) {
            gateway.server.close();
            throw e;
        }
    }

    public URI url() {
        try {
            String host = endpoint.address().getAddress().getHostAddress();
            return new URI("fix", null, host, server.getLocalPort(), null, null, null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Logs every firm out. */
    @Override
    public void close() throws IOException {
        server.close();
        Threads.join(acceptor);
        seats.close();
        while (!lines.isEmpty()) {
            lines.forEach(line -> line.dropIfLate(true));
            LockSupport.parkNanos(MILLISECONDS.toNanos(5));
        }
        Files.deleteIfExists(dir.resolve(URL_FILE));
    }

    private void listen() throws IOException {
        try {
            server.setReuseAddress(true);
            server.bind(endpoint.address(), MAX_CONNECTIONS);
        } catch (IOException e) {
            throw new BadInputException(
                    "carnet: cannot take FIX on " + endpoint.address().getHostString() + ":"
                            + endpoint.address().getPort() + ": " + e.getMessage());
        }
        server.setSoTimeout((int) WATCH_MS);
        Files.createDirectories(sessions());
        Path draft = Files.writeString(dir.resolve(URL_FILE + ".new"), url() + "\n");
        Files.move(draft, dir.resolve(URL_FILE), StandardCopyOption.ATOMIC_MOVE);
        acceptor.start();
    }

    private Path sessions() {
        return dir.resolve("fix");
    }

    private void accept() {
        while (!server.isClosed()) {
            try {
                take(server.accept());
            } catch (SocketTimeoutException quiet) {
                // Time to look at the lines.
            } catch (IOException e) {
                // Closed, or out of file descriptors for now.
                LockSupport.parkNanos(MILLISECONDS.toNanos(10));
            }
            lines.forEach(line -> line.dropIfLate(false));
        }
    }

    private void take(Socket socket) throws IOException {
        if (lines.size() >= MAX_CONNECTIONS || !strangers.tryAcquire()) {
            socket.close();
            return;
        }
        Line line = new Line(socket);
        lines.add(line);
        Threads.daemon("carnet-fix-session", () -> serve(line)).start();
    }

    private void serve(Line line) {
        try (line) {
            Optional<Admission> admitted;
            try {
                line.open(endpoint.tls());
                admitted = Admission.of(line, market);
            } finally {
                strangers.release();
            }
            if (admitted.isPresent()) {
                converse(line, admitted.get());
            }
        } catch (IOException gone) {
            // Anyone can connect and leave, so it is not worth a line of the log.
        } finally {
            lines.remove(line);
        }
    }

    private void converse(Line line, Admission admission) {
        Counterparty who = admission.who();
        Consumer<String> ownLog = text -> log.accept("FIX " + who.sessionName() + ": " + text);
        if (!seats.take(who.seat(), line)) {
            Admission.refuse(
                    line, admission.logon(), seats.isClosed() ? Seats.CLOSED : "the session is already logged on");
            return;
        }
        try (SessionStore store = SessionStore.open(sessions().resolve(who.sessionName()));
                FixSession session = new FixSession(line, admission, store, ownLog)) {
            session.run(seats);
        } catch (IOException e) {
            ownLog.accept(TextFile.cause(e));
            Admission.refuse(line, admission.logon(), "the session's store cannot be used: " + TextFile.cause(e));
        } finally {
            seats.leave(who.seat());
        }
    }
}
