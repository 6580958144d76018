package dev.carnet.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The web console's files, from the jar. They hold nothing of the venue's, and so need no token. */
final class ConsoleFiles {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'%s; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final String FOLDER = "/console/";

    /** Matched before any decoding. With no dot but the extension's, a path cannot leave the folder. */
    private static final Pattern FILE = Pattern.compile(FOLDER + "(?:[a-z]+/)?[\\w-]+\\.(html|css|js|svg)");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private ConsoleFiles() {}

    static boolean areAskedFor(Call call) {
        return call.path().equals("/") || call.path().startsWith(FOLDER);
    }

    /** The page may also call the other members of a cluster. */
    static void serve(Call call, List<String> members) throws IOException {
        if (!call.method().equals("GET") && !call.method().equals("HEAD")) {
            call.answerHeader("Allow", "GET");
            throw new HttpError(405, "this path takes GET");
        }
        String path = call.path().equals("/") || call.path().equals(FOLDER) ? FOLDER + "index.html" : call.path();
        Matcher file = FILE.matcher(path);
        try (InputStream in = file.matches() ? ConsoleFiles.class.getResourceAsStream("/dev/carnet" + path) : null) {
            if (in == null) {
                throw new HttpError(404, "the console has no file " + Names.quote(path));
            }
            call.answerHeader(Call.POLICY, POLICY.formatted(members.isEmpty() ? "" : " " + String.join(" ", members)));
            call.answerHeader("Referrer-Policy", "no-referrer");
            call.answer(200, TYPES.get(file.group(1)) + "; charset=utf-8", new String(in.readAllBytes(), UTF_8));
        }
    }
}
