package dev.carnet.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** What the demo's own operator does, and when. A line {@code after N} puts off those under it until N seconds in. */
final class Script {
    private static final String FILE = "morning.txt";
    private static final String AFTER = "after ";

    private final Queue<String> lines;

    Script() throws IOException {
        try (InputStream file = requireNonNull(Script.class.getResourceAsStream(FILE), FILE)) {
            lines = new ArrayDeque<>(new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList());
        }
    }

    /** Gives each command once. */
    List<String> due(long seconds) {
        List<String> commands = new ArrayList<>();
        for (String line = lines.peek(); line != null; line = lines.peek()) {
            if (!line.startsWith(AFTER)) {
                commands.add(line);
            } else if (Long.parseLong(line.substring(AFTER.length())) > seconds) {
                break;
            }
            lines.remove();
        }
        return commands;
    }
}
