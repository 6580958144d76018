package dev.carnet.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.carnet.server.LiveNode;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Json;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;

/** Sends commands to a venue. It uses the JDK's older HTTP client, which starts several times faster than the newer. */
public final class ApiClient {
    static final int DEFAULT_TIMEOUT_SECONDS = 30;

    private static final int CONNECT_MILLIS = 5_000;
    private static final int KNOCK_MILLIS = 2_000;
    private static final String IN_DOUBT = "; the command may or may not have run";

    private static final Duration ELECTION = Duration.ofSeconds(15);
    private static final long AGAIN_MS = 100;

    private final List<URI> urls;
    private final String token;
    private final Optional<Tls> trust;

    /** Counts through the addresses, and rests at one that answers. */
    private volatile int turn;

    /** A failure after which a cluster may yet take the command. */
    private static final class Away extends IOException {
        private static final long serialVersionUID = 1;

        /** Whether a member answered, and said to try again. */
        final boolean electing;

        final boolean inDoubt;

        Away(String cause, boolean electing, boolean inDoubt) {
            super(cause);
            this.electing = electing;
            this.inDoubt = inDoubt;
        }
    }

    public ApiClient(URI url, String token) {
        this(url.toString(), token, Optional.empty());
    }

    /** Takes one address, or those of a cluster's members with commas between. */
    ApiClient(String urls, String token, Optional<Tls> trust) {
        this.urls = Stream.of(urls.split(",", -1)).map(ApiClient::address).toList();
        this.token = token.strip();
        this.trust = trust;
        if (!this.token.matches("\\p{Graph}{1,1024}")) {
            throw new BadInputException("that is not a token: a token is one word, alone in its file or variable");
        }
    }

    /** A client of the venue that is running in a folder, with the token that is kept there. */
    public static ApiClient in(Path dir) {
        return in(dir, Optional.empty());
    }

    static ApiClient in(Path dir, Optional<String> token) {
        String url = Announcement.find(dir);
        return new ApiClient(
                url,
                token.orElseGet(() -> TextFile.read(dir.resolve(LiveNode.ADMIN_TOKEN))),
                url.startsWith("https:")
                        ? Optional.of(Tls.trusting(dir.resolve(Announcement.CERTIFICATE)))
                        : Optional.empty());
    }

    /**
     * A command's events, whose fields are strings and longs. It takes effect at most once.
     *
     * @throws BadInputException if there is no venue, or it does not take the command
     */
    public List<Map<String, Object>> run(String command) {
        return run(command, Duration.ofSeconds(DEFAULT_TIMEOUT_SECONDS));
    }

    List<Map<String, Object>> run(String command, Duration timeout) {
        byte[] body = command.getBytes(UTF_8);
        if (body.length > Limits.BODY_BYTES) {
            throw new BadInputException(Limits.BODY_TOO_LARGE);
        }
        // A socket's own timeout covers neither writing nor an answer that trickles.
        FutureTask<List<Map<String, Object>>> answer = new FutureTask<>(() -> follow(body, timeout));
        Workers.daemon(answer).start();
        try {
            return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            answer.cancel(true);
            throw new BadInputException("no answer from " + url() + " in " + timeout.toSeconds() + " s" + IN_DOUBT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BadInputException("interrupted" + IN_DOUBT);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BadInputException refusal
                    ? refusal
                    : new BadInputException("no answer from " + url() + ": " + e.getCause() + IN_DOUBT);
        }
    }

    /** Goes from member to member, and waits out an election. Only a cluster is sent a command again. */
    private List<Map<String, Object>> follow(byte[] body, Duration timeout) throws InterruptedException {
        String key = UUID.randomUUID().toString();
        // Alone, only so that the thread ends after its caller has given up.
        Duration each = urls.size() > 1 ? timeout.dividedBy(3) : timeout.multipliedBy(2);
        long endNs = System.nanoTime() + Math.min(ELECTION.toNanos(), timeout.toNanos() / 2);
        boolean sent = false;
        int silent = 0;
        while (true) {
            Away away;
            try {
                return post(body, key, each);
            } catch (Away e) {
                away = e;
            } catch (IOException e) {
                away = new Away("no answer from " + url() + ": " + e, false, true);
            }
            sent |= away.inDoubt;
            silent = away.electing ? 0 : silent + 1;
            if (silent == urls.size() || (away.electing && System.nanoTime() - endNs > 0)) {
                throw new BadInputException(away.getMessage() + (sent ? IN_DOUBT : ""));
            }
            turn = (turn + 1) % urls.size();
            Thread.sleep(away.electing ? AGAIN_MS : 0);
        }
    }

    private URI url() {
        return urls.get(turn);
    }

    private List<Map<String, Object>> post(byte[] body, String key, Duration timeout) throws IOException {
        HttpURLConnection connection = connect(body.length, key, timeout);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(body);
        }
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            throw new BadInputException("the venue does not know this token");
        }
        boolean ok = status == HttpURLConnection.HTTP_OK;
        try (InputStream in = ok ? connection.getInputStream() : connection.getErrorStream()) {
            byte[] text = in == null ? new byte[0] : in.readAllBytes();
            List<Map<String, Object>> objects = Json.objects(text);
            if (ok && text.length > 0 && text[0] == '[' && objects.stream().allMatch(ApiClient::isEvent)) {
                return objects;
            }
            if (objects.size() != 1 || !(objects.get(0).get("error") instanceof String cause)) {
                throw stranger(status);
            }
            if (connection.getHeaderField(Call.FOLLOW) != null) {
                throw new Away(cause.replace(MemberRelay.NOT_RUN, ""), true, !cause.endsWith(MemberRelay.NOT_RUN));
            }
            throw new BadInputException(cause);
        } catch (JsonProcessingException e) {
            throw stranger(status);
        }
    }

    private HttpURLConnection open(String path) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url() + path).toURL().openConnection(Proxy.NO_PROXY);
        if (connection instanceof HttpsURLConnection secure && trust.isPresent()) {
            secure.setSSLSocketFactory(trust.get().context().getSocketFactory());
            secure.setHostnameVerifier((host, session) -> isPinned(session));
        }
        connection.setInstanceFollowRedirects(false);
        return connection;
    }

    /** A member that is paused still accepts connections. Any answer will do. */
    private void knock() throws IOException {
        HttpURLConnection connection = open("/health");
        connection.setConnectTimeout(KNOCK_MILLIS);
        connection.setReadTimeout(KNOCK_MILLIS);
        connection.getResponseCode();
        connection.disconnect();
    }

    private HttpURLConnection connect(int length, String key, Duration timeout) throws Away {
        try {
            if (urls.size() > 1) {
                knock();
            }
            HttpURLConnection connection = open("/api/commands");
            connection.setRequestProperty("Idempotency-Key", key);
            connection.setRequestMethod("POST");
            connection.setRequestProperty("Authorization", "Bearer " + token);
            connection.setRequestProperty("Content-Type", "text/plain; charset=utf-8");
            connection.setConnectTimeout(CONNECT_MILLIS);
            connection.setReadTimeout(Math.toIntExact(timeout.toMillis()));
            connection.setDoOutput(true);
            // Unless it streams, the JDK silently sends a POST again when the connection breaks.
            connection.setFixedLengthStreamingMode(length);
            connection.connect();
            return connection;
        } catch (IOException | IllegalArgumentException e) {
            throw new Away(
                    "cannot reach a venue at " + url() + ": "
                            + (e instanceof UnknownHostException ? "unknown host" : e.getMessage()),
                    false,
                    false);
        }
    }

    /** A server that shows the very certificate that we were given is the right one, by whatever name it is reached. */
    private boolean isPinned(SSLSession session) {
        try {
            return trust.orElseThrow().certificates().contains(session.getPeerCertificates()[0]);
        } catch (SSLPeerUnverifiedException e) {
            return false;
        }
    }

    private static boolean isEvent(Map<String, Object> object) {
        return object.containsKey("event") && object.containsKey("time");
    }

    private BadInputException stranger(int status) {
        return new BadInputException(url() + " does not answer as a venue does (HTTP status " + status + ")");
    }

    private static URI address(String text) {
        BadInputException wrong =
                new BadInputException(Names.quote(text) + " is not an address such as http://127.0.0.1:8080");
        try {
            URI url = new URI(text.strip().replaceFirst("/+$", ""));
            boolean http = String.valueOf(url.getScheme()).matches("(?i)https?");
            if (!http || url.getHost() == null || url.getQuery() != null || url.getFragment() != null) {
                throw wrong;
            }
            return url;
        } catch (URISyntaxException e) {
            throw wrong;
        }
    }
}
