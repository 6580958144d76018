package dev.carnet.text;

import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text that follows a command's line. Only a client reads files into it: a venue never opens one by name. */
public final class Attachments {
    private static final String SEPARATOR = "---";

    /** A word of a line, or else its comment. */
    private static final Pattern WORD = Pattern.compile("#.*|(?:[\"“”][^\"“”]*+[\"“”]|[^\\s\\h\"“”]++)++");

    private Attachments() {}

    /** The command less its {@code file=PATH[,PATH...]}, then those files' text. Paths start from the folder. */
    public static String resolve(String line, Path folder) {
        Matcher word = WORD.matcher(line);
        while (word.find()) {
            if (Names.lower(word.group()).startsWith("file=")) {
                String paths = Words.split(word.group()).required("file", text -> text);
                return line.substring(0, word.start()) + line.substring(word.end()) + "\n"
                        + Stream.of(paths.split(",", -1))
                                .map(path -> read(folder, path))
                                .collect(joining("\n" + SEPARATOR + "\n"));
            }
        }
        return line;
    }

    /** A command's line, and what follows it. */
    public static List<String> split(String command) {
        String[] parts = command.stripLeading().split("\r\n|\r|\n", 2);
        return List.of(parts[0], parts.length == 1 ? "" : parts[1]);
    }

    /** The parts of an attachment, which lines of {@code ---} set apart. */
    public static List<String> parts(String attachment) {
        return List.of(attachment.split("(?m)^" + SEPARATOR + "\\h*$\\R?", -1));
    }

    private static String read(Path folder, String path) {
        try {
            String text = TextFile.read(folder.resolve(path.replace('\\', '/')));
            if (text.isBlank()) {
                throw new BadInputException("the file is empty").at(path);
            }
            return text;
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(path) + " is not a file's name");
        }
    }
}
