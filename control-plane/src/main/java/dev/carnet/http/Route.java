package dev.carnet.http;

import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A method and path that the API answers.
 *
 * @param verb the command behind it, whose operands are the path's {@code {variables}} and whose keys and flags are the
 *     query's parameters; empty if there is none
 */
record Route(String method, String path, Kind kind, String verb, List<String> keys, List<String> flags) {
    enum Kind {
        /** The body is the command. */
        COMMAND,
        /** The verb's events. */
        EVENTS,
        /** The verb's events, with the body as its attachment. */
        UPLOAD,
        /** The table that the verb exports. */
        CSV,
        /** Every page of the verb's report. */
        REPORT,
        STREAM,
        HEALTH,
        METRICS,
        DESCRIPTION;

        boolean needsToken() {
            return this != HEALTH && this != METRICS && this != DESCRIPTION;
        }
    }

    static final List<Route> ALL = List.of(
            plain("POST", "/api/commands", Kind.COMMAND),
            plain("GET", "/api/events", Kind.STREAM),
            plain("GET", "/api/openapi.json", Kind.DESCRIPTION),
            plain("GET", "/health", Kind.HEALTH),
            plain("GET", "/metrics", Kind.METRICS),
            read("/api/status", "status"),
            read("/api/members", "members"),
            read("/api/instruments", "instruments"),
            read("/api/instruments/{symbol}/book", "book"),
            read("/api/instruments/{symbol}/bands", "bands"),
            read("/api/instruments/{symbol}/ladder", "ladder", "levels"),
            read("/api/instruments/{symbol}/chart", "chart", "points"),
            read("/api/overview", "overview", "match", "state", "sort", "skip", "limit"),
            read("/api/orders", "orders", "symbol", "firm"),
            read("/api/trades", "trades", "symbol", "firm", "before", "limit"),
            read("/api/statistics", "statistics", "symbol", "date"),
            read("/api/positions", "positions", "symbol", "firm", "date", "skip", "limit"),
            read("/api/positions/reportable", "reportable", "firm", "date"),
            read("/api/positions/limits", "position-limits"),
            read("/api/reports", "report all", "date"),
            new Route(
                    "GET",
                    "/api/reports/{report}",
                    Kind.REPORT,
                    "report",
                    List.of("date", "format", "locale"),
                    List.of()),
            new Route(
                    "GET",
                    "/api/instruments/{symbol}/settlement",
                    Kind.EVENTS,
                    "explain",
                    List.of("date", "limit"),
                    List.of("indicative")),
            new Route(
                    "GET",
                    "/api/settlements",
                    Kind.EVENTS,
                    "settlements",
                    List.of("target", "date"),
                    List.of("indicative")),
            read("/api/firms", "firms"),
            read("/api/operators", "operators"),
            read("/api/whoami", "whoami"),
            read("/api/tables", "table list"),
            new Route("GET", "/api/tables/{table}", Kind.CSV, "table export", List.of("version", "locale"), List.of()),
            new Route(
                    "PUT",
                    "/api/tables/{table}",
                    Kind.UPLOAD,
                    "table apply",
                    List.of("base", "at", "until", "for", "reason"),
                    List.of("dry-run")),
            read("/api/tables/{table}/history", "table history"),
            read("/api/history", "table history"),
            read("/api/settings/{target}", "settings"),
            read("/api/halts", "halts"),
            read("/api/changes", "changes"),
            new Route("GET", "/api/emergencies", Kind.EVENTS, "emergencies", List.of(), List.of("all")),
            read("/api/reviews", "reviews", "status"),
            read("/api/audit", "audit", "by", "verb", "target", "from", "to", "before", "limit"));

    boolean matches(List<String> segments) {
        List<String> pattern = pattern();
        boolean same = pattern.size() == segments.size();
        for (int i = 0; same && i < pattern.size(); i++) {
            same = isVariable(pattern.get(i)) || pattern.get(i).equals(segments.get(i));
        }
        return same;
    }

    /** The command that a request stands for. Whatever the request holds stays inside the word that it was meant for. */
    String command(List<String> segments, Map<String, String> query) {
        List<String> words = new ArrayList<>(List.of(verb));
        List<String> pattern = pattern();
        for (int i = 0; i < pattern.size(); i++) {
            if (isVariable(pattern.get(i))) {
                words.add(CommandText.quoted(segments.get(i)));
            }
        }
        query.forEach((key, value) -> {
            if (keys.contains(key) || key.equals("shard")) {
                words.add(key + "=" + CommandText.quoted(value));
            } else if (!flags.contains(key)) {
                throw new BadInputException("unknown parameter " + Names.quote(key));
            } else if (isSet(value)) {
                words.add(key);
            }
        });
        return String.join(" ", words);
    }

    private static boolean isSet(String flag) {
        return switch (Names.lower(flag)) {
            case "", "true" -> true;
            case "false" -> false;
            default -> Values.yesOrNo(flag);
        };
    }

    private List<String> pattern() {
        return List.of(path.split("/"));
    }

    private static boolean isVariable(String segment) {
        return segment.startsWith("{");
    }

    private static Route plain(String method, String path, Kind kind) {
        return new Route(method, path, kind, "", List.of(), List.of());
    }

    private static Route read(String path, String verb, String... keys) {
        return new Route("GET", path, Kind.EVENTS, verb, List.of(keys), List.of());
    }
}
