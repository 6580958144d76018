package dev.carnet.rules;

import static java.util.stream.Collectors.joining;

import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rule tables: those in the jar, each of which a file of the same name may replace. Immutable. */
public final class Tables {
    /** What editors and file managers leave in a folder, and the notes and scenarios that people keep with tables. */
    private static final Pattern NOT_A_TABLE =
            Pattern.compile("[.~].*|.*~|.*\\.(md|scn|bak)|readme.*|thumbs\\.db|desktop\\.ini");

    private static final int MOST_CHARACTERS = 1_000_000;
    private static final int MOST_ROWS = 10_000;
    private static final String VERSION_LINE = "# carnet-table 1\n";

    private final Map<TableName, List<Table.Row>> replaced;

    private Tables(Map<TableName, List<Table.Row>> replaced) {
        this.replaced = replaced;
    }

    public static Tables shipped() {
        return new Tables(Map.of());
    }

    /**
     * The shipped tables, with those in a folder in their place. The files are read once, now.
     *
     * @throws BadInputException if a file is not a rule table, or lacks the version or the columns of the shipped one
     */
    public static Tables replacedFrom(Path folder) {
        Tables tables = shipped();
        for (Path file : files(folder)) {
            TableName name = Stream.of(TableName.values())
                    .filter(table -> table.file().equals(nameOf(file)))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                                    "no rule table has this name; they have names such as timetable.csv")
                            .at(file.toString()));
            if (tables.replaced.containsKey(name)) {
                throw new BadInputException("another file in the folder is also " + name.file()).at(file.toString());
            }
            tables = tables.with(name, file.toString(), TextFile.read(file));
        }
        if (tables.replaced.isEmpty()) {
            throw new BadInputException("the folder holds no rule table").at(folder.toString());
        }
        return tables;
    }

    /**
     * These tables, with one replaced by CSV. Its cells are checked when a {@link Rulebook} reads them.
     *
     * @throws BadInputException if the text lacks the version or the columns of the shipped table
     */
    public Tables with(TableName name, String csv) {
        return with(name, name.file(), csv);
    }

    /** These tables, with one taken from others. */
    public Tables with(TableName name, Tables source) {
        return with(name, source.rows(name));
    }

    /** Other tables, with those that were replaced here in their place. */
    public Tables over(Tables others) {
        Map<TableName, List<Table.Row>> both = new TreeMap<>(others.replaced);
        both.putAll(replaced);
        return new Tables(both);
    }

    public List<Table.Row> rows(String file) {
        return rows(TableName.parse(file));
    }

    public List<Table.Row> rows(TableName name) {
        List<Table.Row> rows = replaced.get(name);
        return rows == null ? Table.parse(name.file(), name.shippedText()) : rows;
    }

    /** A table as plain CSV, with its version line and no comments. */
    public String text(TableName name) {
        return VERSION_LINE + Table.write(name.columns(), rows(name), false);
    }

    /** A table for people to edit, under the shipped one's comments. In French, with semicolons and decimal commas. */
    public String export(TableName name, boolean french) {
        String comments = name.shippedText()
                .lines()
                .takeWhile(line -> line.startsWith("#"))
                .collect(joining("\n", "", "\n"));
        return comments + Table.write(name.columns(), rows(name), french);
    }

    private Tables with(TableName name, String place, String csv) {
        if (csv.length() > MOST_CHARACTERS) {
            throw new BadInputException("a table has at most " + MOST_CHARACTERS + " characters").at(place);
        }
        List<Table.Row> rows = Table.parse(place, csv, name.columns(), false);
        if (rows.size() > MOST_ROWS) {
            throw new BadInputException("a table has at most " + MOST_ROWS + " rows").at(place);
        }
        return with(name, rows);
    }

    private Tables with(TableName name, List<Table.Row> rows) {
        Map<TableName, List<Table.Row>> changed = new TreeMap<>(replaced);
        changed.put(name, rows);
        return new Tables(changed);
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> !Files.isDirectory(file))
                    .filter(file -> !NOT_A_TABLE.matcher(nameOf(file)).matches())
                    .sorted()
                    .toList();
        } catch (NotDirectoryException e) {
            throw new BadInputException("this is a file; name the folder that holds the tables").at(folder.toString());
        } catch (IOException e) {
            throw new BadInputException(TextFile.cause(e)).at(folder.toString());
        }
    }

    private static String nameOf(Path file) {
        return Names.lower(String.valueOf(file.getFileName()));
    }
}
