package dev.carnet.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Json;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One request, and the means to answer it. */
record Call(HttpExchange exchange) {
    static final String JSON = "application/json";
    static final String POLICY = "Content-Security-Policy";

    /** On a 503, it says that an election may soon end, and that the request is worth sending again. */
    static final String FOLLOW = "Retry-After";

    private static final int SMALL_BYTES = 16_384;
    private static final String BEARER = "bearer ";

    String method() {
        return exchange.getRequestMethod();
    }

    /** The path as it was sent. */
    String path() {
        return exchange.getRequestURI().getRawPath();
    }

    /** The path's segments, decoded one by one, so that a name may hold a slash. */
    List<String> segments() {
        return List.of(path().split("/")).stream()
                .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), UTF_8))
                .toList();
    }

    Map<String, String> query() {
        Map<String, String> query = new LinkedHashMap<>();
        String text = exchange.getRequestURI().getRawQuery();
        for (String pair : text == null ? new String[0] : text.split("&")) {
            String[] halves = pair.split("=", 2);
            String key = Names.lower(URLDecoder.decode(halves[0], UTF_8));
            String value = halves.length == 1 ? "" : URLDecoder.decode(halves[1], UTF_8);
            if (!pair.isEmpty() && query.put(key, value) != null) {
                throw new BadInputException("the parameter " + Names.quote(key) + " is given twice");
            }
        }
        return query;
    }

    Optional<String> token() {
        return header("Authorization")
                .filter(value -> Names.lower(value).startsWith(BEARER))
                .map(value -> value.substring(BEARER.length()).strip());
    }

    /** The body as text, whatever type it claims to have. */
    String body() throws IOException {
        return TextFile.decode(bytes());
    }

    /** The body, which is left to be read again. */
    byte[] peek() throws IOException {
        byte[] bytes = bytes();
        exchange.setStreams(new ByteArrayInputStream(bytes), null);
        return bytes;
    }

    boolean isSmall() {
        return header("Transfer-Encoding").isEmpty()
                && header("Content-Length").map(Long::parseLong).orElse(0L) <= SMALL_BYTES;
    }

    private byte[] bytes() throws IOException {
        // The server has already refused a length that is no number.
        if (header("Content-Length").map(Long::parseLong).orElse(0L) > Limits.BODY_BYTES) {
            throw new HttpError(413, Limits.BODY_TOO_LARGE);
        }
        byte[] bytes = exchange.getRequestBody().readNBytes(Limits.BODY_BYTES + 1);
        if (bytes.length > Limits.BODY_BYTES) {
            throw new HttpError(413, Limits.BODY_TOO_LARGE);
        }
        return bytes;
    }

    void answerHeader(String name, String value) {
        exchange.getResponseHeaders().set(name, value);
    }

    void answer(int status, String type, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        if (method().equals("HEAD") || bytes.length == 0) {
            begin(status, type, -1);
        } else {
            OutputStream out = begin(status, type, bytes.length);
            out.write(bytes);
            out.flush();
            // Closing on a client that is still sending would reset the connection, and lose it the answer.
            exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
        }
        exchange.close();
    }

    void refuse(int status, String cause) throws IOException {
        answer(status, JSON, Json.of(Map.of("error", cause)) + "\n");
    }

    /** Starts an answer that has no set length. */
    OutputStream stream(String type) throws IOException {
        return begin(200, type, 0);
    }

    OutputStream begin(int status, String type, long length) throws IOException {
        if (status != 503) {
            exchange.getResponseHeaders().remove(FOLLOW);
        }
        answerHeader("Content-Type", type);
        // Answers hold secrets and users' text: nothing may keep them, or take them for a page.
        answerHeader("Cache-Control", "no-store");
        answerHeader("X-Content-Type-Options", "nosniff");
        if (!exchange.getResponseHeaders().containsKey(POLICY)) {
            answerHeader(POLICY, "default-src 'none'");
        }
        exchange.sendResponseHeaders(status, length);
        return exchange.getResponseBody();
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(exchange.getRequestHeaders().getFirst(name));
    }
}
