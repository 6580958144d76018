package dev.carnet.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path file, String text) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```.*?^```|^ {4}[^\n]*");
    private static final Pattern SPAN = Pattern.compile("`([^`]+)`");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    static Page read(Path file) {
        try {
            return new Page(file, Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The targets of its links within the project. */
    Stream<String> links() {
        return found(LINK, SPAN.matcher(prose()).replaceAll("")).filter(link -> !link.contains("://"));
    }

    /** Its headings' anchors, as GitHub spells them. */
    List<String> anchors() {
        return found(HEADING, prose())
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** The lines of its code blocks. */
    Stream<String> code() {
        return BLOCK.matcher(text.replace("\\\n", " "))
                .results()
                .flatMap(block -> block.group().lines());
    }

    /** The code within its sentences and tables. */
    Stream<String> spans() {
        return found(SPAN, prose());
    }

    @Override
    public String toString() {
        return String.valueOf(file.getFileName());
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }
}
