package dev.carnet.http;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.carnet.operators.Member;
import dev.carnet.server.Standing;
import dev.carnet.text.Json;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.agrona.CloseHelper;

/** Answers {@code status} for a member, and passes its other requests to the leader unless it leads itself. */
final class MemberRelay implements Relay {
    static final String NOT_RUN = "; the command was not run";

    private static final Pattern STATUS = Pattern.compile("(?i)\\s*status\\s*");
    private static final Duration ELECTION = Duration.ofSeconds(5);
    private static final long GLANCE_MS = 20;
    static final List<String> ASKED = List.of("Authorization", "Idempotency-Key");
    private static final List<String> ANSWERED = List.of("WWW-Authenticate");

    private final Member member;
    private final Workers workers;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(1))
            .build();

    private record Answer(int leader, HttpResponse<InputStream> response) {}

    MemberRelay(Member member, Workers workers) {
        this.member = member;
        this.workers = workers;
    }

    @Override
    public List<String> urls() {
        return member.urls();
    }

    @Override
    public boolean answers(Call call, Route route) throws IOException {
        Optional<String> token = call.token();
        // A stranger's large body is never read: the router refuses the request.
        if (token.isEmpty() || (!call.isSmall() && !member.showsStatusTo(token.get()))) {
            return false;
        }
        byte[] body = call.peek();
        boolean asksStatus = route.kind() == Route.Kind.COMMAND
                ? call.isSmall() && STATUS.matcher(TextFile.decode(body)).matches()
                : route.verb().equals("status");
        if (asksStatus && call.query().isEmpty()) {
            return status(call, token.get());
        }
        call.answerHeader(Call.FOLLOW, "1");
        Optional<Answer> answer = workers.unhurried(() -> pass(call, body));
        if (answer.isPresent()) {
            copy(answer.get(), call);
        }
        return answer.isPresent();
    }

    private boolean status(Call call, String token) throws IOException {
        Map<String, Object> leaders = leadersStatus(token);
        if (leaders.isEmpty() && !member.showsStatusTo(token)) {
            return false;
        }
        leaders.remove("event");
        Optional<Instant> time = Optional.ofNullable(leaders.remove("time"))
                .map(text -> OffsetDateTime.parse(text.toString()).toInstant());
        Router.events(call, List.of(member.status(time, leaders)));
        return true;
    }

    /** Empty unless it comes promptly. A leader asks itself this way too, since its log may have stalled. */
    private Map<String, Object> leadersStatus(String token) {
        int leader = member.standing().leader();
        try {
            if (leader != Standing.NO_LEADER) {
                HttpURLConnection connection = MembersPort.get(member.members(), leader, "/api/status");
                connection.setRequestProperty("Authorization", "Bearer " + token);
                try (InputStream in = connection.getInputStream()) {
                    return Json.objects(in.readAllBytes()).stream().findFirst().orElseGet(HashMap::new);
                }
            }
        } catch (IOException silent) {
            // The member says what it knows itself.
        }
        return new HashMap<>();
    }

    /** The leader's answer; empty if this member is the one to give it. */
    private Optional<Answer> pass(Call call, byte[] body) throws InterruptedException {
        long endNs = System.nanoTime() + ELECTION.toNanos();
        while (!member.presides()) {
            Standing standing = member.standing();
            int leader = standing.leader();
            if (leader != Standing.NO_LEADER && leader != member.members().own()) {
                Optional<Answer> answer = send(leader, request(leader, call, body));
                if (answer.isPresent()) {
                    return answer;
                }
            }
            if (System.nanoTime() - endNs > 0) {
                String cause = standing.cause().isEmpty() ? "the leader takes no command yet" : standing.cause();
                throw new HttpError(503, cause + NOT_RUN);
            }
            Thread.sleep(GLANCE_MS);
        }
        return Optional.empty();
    }

    private HttpRequest request(int leader, Call call, byte[] body) {
        String query = call.exchange().getRequestURI().getRawQuery();
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        MembersPort.uri(member.members(), leader, call.path() + (query == null ? "" : "?" + query)))
                .method(call.method(), HttpRequest.BodyPublishers.ofByteArray(body));
        try {
            ASKED.forEach(name -> call.header(name).ifPresent(value -> request.header(name, value)));
        } catch (IllegalArgumentException e) {
            throw new HttpError(400, "a header holds a character that HTTP does not allow");
        }
        return request.build();
    }

    /** Empty if the request has surely not run. */
    private Optional<Answer> send(int leader, HttpRequest request) throws InterruptedException {
        CompletableFuture<HttpResponse<InputStream>> pending =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream());
        do {
            try {
                HttpResponse<InputStream> response = pending.get(GLANCE_MS, MILLISECONDS);
                if (response.statusCode() != MISDIRECTED) {
                    return Optional.of(new Answer(leader, response));
                }
                CloseHelper.quietClose(response.body());
                return Optional.empty();
            } catch (TimeoutException e) {
                // A leader may take as long as it leads.
            } catch (ExecutionException e) {
                if (e.getCause() instanceof ConnectException || e.getCause() instanceof HttpConnectTimeoutException) {
                    return Optional.empty();
                }
                break;
            }
        } while (member.standing().leader() == leader);
        pending.cancel(true);
        throw new HttpError(503, "the leader was lost, and may or may not have taken the command");
    }

    /** If the leader is lost meanwhile the answer is cut off, which a client sees as a failure. */
    private void copy(Answer answer, Call call) throws IOException {
        HttpResponse<InputStream> response = answer.response();
        ANSWERED.forEach(
                name -> response.headers().firstValue(name).ifPresent(value -> call.answerHeader(name, value)));
        String type = response.headers().firstValue("Content-Type").orElse(Call.JSON);
        CompletableFuture<Void> done = new CompletableFuture<>();
        try (InputStream in = response.body()) {
            closeIfDeposed(answer, done);
            long length = call.method().equals("HEAD")
                    ? -1
                    : response.headers().firstValueAsLong("Content-Length").orElse(0);
            OutputStream out = call.begin(response.statusCode(), type, length);
            byte[] buffer = new byte[16_384];
            for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
                out.write(buffer, 0, count);
                out.flush();
            }
            call.exchange().close();
        } finally {
            done.complete(null);
        }
    }

    private int read(InputStream in, byte[] buffer) throws IOException {
        workers.renewPatience();
        return in.read(buffer);
    }

    /** A leader that is paused or cut off closes no connection. */
    private void closeIfDeposed(Answer answer, CompletableFuture<Void> done) {
        CompletableFuture.delayedExecutor(10 * GLANCE_MS, MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (member.standing().leader() != answer.leader()) {
                        CloseHelper.quietClose(answer.response().body());
                    } else if (!done.isDone()) {
                        closeIfDeposed(answer, done);
                    }
                });
    }
}
