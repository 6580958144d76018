package dev.carnet.http;

import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import dev.carnet.venue.Event;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Fetches reports page by page, holding one page at a time.
 *
 * @param venue runs a command
 * @param print shows an event
 */
record ReportDownload(Function<String, List<Map<String, Object>>> venue, Consumer<Map<String, Object>> print) {
    static final String TEXT = "text";
    static final String NEXT = "next";

    private interface Pages {
        void accept(Map<String, Object> page) throws IOException;
    }

    static boolean isReport(List<Map<String, Object>> events) {
        return !events.isEmpty()
                && Names.of(Event.Kind.REPORT).equals(events.get(0).get("event"));
    }

    /** Shows every page that follows from an answer, and says whether none was rejected. */
    boolean show(List<Map<String, Object>> answer) {
        if (!answer.get(0).containsKey(TEXT)) {
            answer.forEach(print);
            return true;
        }
        try {
            return follow(answer.get(0), print::accept);
        } catch (IOException e) {
            throw new BadInputException(TextFile.cause(e));
        }
    }

    /** Saves a report as a file or in a folder, or else all in a folder, and says whether none was rejected. */
    boolean save(List<Map<String, Object>> answer, Path out) {
        boolean folder = !answer.get(0).containsKey(TEXT) || Files.isDirectory(out);
        boolean whole = true;
        try {
            if (folder) {
                Files.createDirectories(out);
            }
            for (Map<String, Object> report : answer) {
                whole &= save(report, folder ? out.resolve(fileName(report)) : out);
            }
        } catch (IOException e) {
            throw new BadInputException(TextFile.cause(e)).at(out.toString());
        }
        return whole;
    }

    /** The file appears only once it is whole. */
    private boolean save(Map<String, Object> first, Path file) throws IOException {
        Path draft = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        long[] rows = {0};
        try {
            try (Writer writer = Files.newBufferedWriter(draft)) {
                if (!follow(first, page -> {
                    writer.write(String.valueOf(page.getOrDefault(TEXT, "")));
                    rows[0] += page.get("rows") instanceof Long count ? count : 0;
                })) {
                    return false;
                }
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        first.keySet().removeAll(List.of(TEXT, NEXT));
        first.put("rows", rows[0]);
        first.put("file", file.toString());
        print.accept(first);
        return true;
    }

    private boolean follow(Map<String, Object> first, Pages pages) throws IOException {
        Map<String, Object> page = first;
        pages.accept(page);
        while (page.get(NEXT) instanceof String command && command.startsWith("report ")) {
            List<Map<String, Object>> answer = venue.apply(command);
            if (!isReport(answer)) {
                answer.forEach(print);
                return false;
            }
            page = answer.get(0);
            pages.accept(page);
        }
        return true;
    }

    /** Whatever the venue says, it names no other folder. */
    private static String fileName(Map<String, Object> report) {
        String shard = report.containsKey("shard") ? "-" + report.get("shard") : "";
        return (report.get("name") + "-" + report.get("date") + shard + "." + report.get("format"))
                .replaceAll("[^\\w.-]", "_");
    }
}
