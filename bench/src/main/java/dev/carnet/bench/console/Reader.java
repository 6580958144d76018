package dev.carnet.bench.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Stands in for a browser, over HTTP. */
final class Reader {
    private static final long HALF_SECOND_NS = 500_000_000;
    private static final int PATIENCE_MS = 60_000;

    private final URI url;
    private final String token;

    /** The bytes include the headers. */
    record Answer(Poll poll, long tookNs, long bytes) {}

    Reader(BusyVenue venue) {
        url = venue.url();
        token = TextFile.read(venue.tokenFile()).strip();
    }

    List<Answer> poll(Duration period) {
        List<Answer> answers = new ArrayList<>();
        long startNs = System.nanoTime();
        for (int turn = 0; turn * HALF_SECOND_NS < period.toNanos(); turn++) {
            LockSupport.parkNanos(startNs + turn * HALF_SECOND_NS - System.nanoTime());
            for (Poll poll : Poll.values()) {
                if (turn % poll.everyHalfSeconds == 0) {
                    answers.add(ask(poll));
                }
            }
        }
        return answers;
    }

    /** Sends a request, and leaves its answer to the caller. */
    Socket send(Poll poll) {
        String request = String.join(
                "\r\n",
                "POST /api/commands HTTP/1.1",
                "Host: " + url.getAuthority(),
                "Authorization: Bearer " + token,
                "Content-Type: text/plain; charset=utf-8",
                "Content-Length: " + poll.command.length(),
                "Connection: close",
                "",
                poll.command);
        try {
            Socket socket = new Socket(url.getHost(), url.getPort());
            socket.setSoTimeout(PATIENCE_MS);
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return socket;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Answer ask(Poll poll) {
        long startNs = System.nanoTime();
        try (Socket socket = send(poll)) {
            byte[] bytes = socket.getInputStream().readAllBytes();
            long tookNs = System.nanoTime() - startNs;
            String text = new String(bytes, UTF_8);
            if (!text.startsWith("HTTP/1.1 200") || text.contains("\"rejected\"")) {
                throw new IllegalStateException(poll.command + " was answered: " + text);
            }
            return new Answer(poll, tookNs, bytes.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
