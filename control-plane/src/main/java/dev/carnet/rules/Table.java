package dev.carnet.rules;

import static java.util.stream.Collectors.joining;

import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV with a version line, comments and a header, as people and spreadsheets save it. */
public final class Table {
    private static final Pattern LINE_END = Pattern.compile("\r\n?");

    /** A spreadsheet's error, such as #N/A, starts no comment. */
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\h*\"?(#(?!N/A\\b|[A-Z/0]+[!?])|sep=).*$");

    /** In a file made for other uses, #1 or #N/A starts a row, which must not be lost. */
    private static final Pattern SPACED_COMMENT = Pattern.compile("(?m)^\\h*\"?(#$|#\\h|sep=).*$");

    /** A line above the header that has more cells is a row out of place, as after sorting. */
    private static final int TITLE_CELLS = 2;

    private static final int TOP_LINES = 20;

    private Table() {}

    /** A row, which names its place when a cell is wrong. */
    public record Row(String place, Map<String, String> cells) {
        public <T> T get(String column, Function<String, T> parser) {
            try {
                String cell = cells.get(column);
                if (cell == null) {
                    throw new BadInputException("the cell is missing");
                }
                return parser.apply(cell);
            } catch (BadInputException | Refusal e) {
                throw new BadInputException(place + ", column " + column + ": " + e.getMessage());
            }
        }

        /** Empty for an empty cell. */
        public <T> Optional<T> optional(String column, Function<String, T> parser) {
            return text(column).isEmpty() ? Optional.empty() : Optional.of(get(column, parser));
        }

        public String text(String column) {
            return get(column, Function.identity());
        }

        /** Refuses the row unless the condition holds. */
        public void require(boolean condition, String why) {
            if (!condition) {
                throw new BadInputException(why).at(place);
            }
        }
    }

    private record Line(long number, List<String> cells) {}

    /** The rows of a table whose header may name any columns. */
    static List<Row> parse(String name, String text) {
        return parse(name, text, List.of(), true);
    }

    /** The rows of a table that must have these columns, in any order, and may have others only if allowed. */
    public static List<Row> parse(String name, String text, List<String> columns, boolean othersAllowed) {
        List<Line> lines = lines(name, text, columns, othersAllowed ? SPACED_COMMENT : COMMENT);
        if (lines.isEmpty()) {
            throw new BadInputException("there is no header; it should be " + String.join(",", columns)).at(name);
        }
        // A title may stand above the header, and may be a column's name.
        Line header = lines.stream()
                .max(Comparator.comparingLong(line -> line.cells.stream()
                        .map(Table::column)
                        .filter(columns::contains)
                        .distinct()
                        .count()))
                .orElseThrow();
        List<String> names = header.cells.stream().map(Table::column).toList();
        checkHeader(name + ", line " + header.number, names, columns, othersAllowed);
        for (Line title : lines.subList(0, lines.indexOf(header))) {
            boolean wide = title.cells.size() >= Math.min(names.size(), TITLE_CELLS + 1);
            if (wide && (names.size() > 1 || isDate(title.cells.get(0)))) {
                throw new BadInputException("a row stands above the header").at(name + ", line " + title.number);
            }
        }
        List<Line> body = lines.subList(lines.indexOf(header) + 1, lines.size());
        boolean decimalCommas =
                body.stream().flatMap(line -> line.cells.stream()).anyMatch(Spreadsheet::hasDecimalComma);
        return body.stream()
                .map(line -> row(name + ", line " + line.number, names, line.cells, decimalCommas))
                .toList();
    }

    /** For columns that may each go by several names: the first of each that the file's header has. */
    public static List<String> choose(String name, String text, List<List<String>> names) {
        List<String> all = names.stream().flatMap(List::stream).toList();
        for (Line line : lines(name, text, all, SPACED_COMMENT)) {
            List<String> headings = line.cells.stream().map(Table::column).toList();
            List<String> found = names.stream()
                    .flatMap(choices ->
                            choices.stream().filter(headings::contains).limit(1))
                    .toList();
            if (found.size() == names.size()) {
                return found;
            }
        }
        String wanted =
                names.stream().map(choices -> String.join(" or ", choices)).collect(joining(", and "));
        throw new BadInputException("there is no header with the columns " + wanted).at(name);
    }

    /** CSV that a spreadsheet opens without running any of it, and that {@link #parse} reads back. */
    static String write(List<String> columns, List<Row> rows, boolean french) {
        StringBuilder csv = new StringBuilder(line(columns, french));
        rows.forEach(row -> csv.append(line(columns.stream().map(row::text).toList(), french)));
        return csv.toString();
    }

    /** One line of such CSV, with its end. */
    public static String line(List<String> cells, boolean french) {
        char delimiter = french ? ';' : ',';
        StringBuilder line = new StringBuilder();
        for (String plain : cells) {
            String cell = Spreadsheet.written(plain, french);
            boolean quoted = cell.indexOf(delimiter) >= 0 || cell.indexOf('"') >= 0;
            line.append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell).append(delimiter);
        }
        line.setCharAt(line.length() - 1, '\n');
        return line.toString();
    }

    /** The names in a table's header. */
    static List<String> columns(String name, String text) {
        return lines(name, text, List.of(), COMMENT).get(0).cells;
    }

    private static void checkHeader(String place, List<String> names, List<String> columns, boolean othersAllowed) {
        String known = "; the columns are " + String.join(", ", columns);
        for (String name : names) {
            if (!name.isEmpty() && !othersAllowed && !columns.contains(name)) {
                throw new BadInputException("unknown column " + Names.quote(name) + known).at(place);
            }
        }
        for (String column : columns) {
            if (!names.contains(column)) {
                throw new BadInputException("the column " + column + " is missing" + known).at(place);
            }
            if (names.indexOf(column) != names.lastIndexOf(column)) {
                throw new BadInputException("the column " + column + " is there twice").at(place);
            }
        }
    }

    private static Row row(String place, List<String> names, List<String> cells, boolean decimalCommas) {
        Map<String, String> named = new LinkedHashMap<>();
        for (int i = 0; i < Math.max(names.size(), cells.size()); i++) {
            String cell = i < cells.size() ? cells.get(i) : "";
            if (i >= names.size() && !cell.isEmpty()) {
                throw new BadInputException(Names.quote(cell) + " is under no column; quote a cell that has a comma")
                        .at(place);
            }
            if (i < names.size()) {
                if (decimalCommas && Spreadsheet.mayHaveThousandsPoint(cell)) {
                    throw new BadInputException(
                                    Names.quote(cell)
                                            + " is ambiguous in a file with decimal commas; write it with no thousands separator")
                            .at(place + ", column " + names.get(i));
                }
                named.put(names.get(i), Spreadsheet.plain(cell));
            }
        }
        return new Row(place, named);
    }

    private static boolean isDate(String cell) {
        try {
            Cell.date(cell);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    private static String column(String heading) {
        return Names.lower(heading).replaceAll("[\\h_]+", "-");
    }

    /** The lines that hold something, less the empty cells at their ends. */
    private static List<Line> lines(String name, String text, List<String> columns, Pattern comment) {
        if (text.startsWith("PK\3\4") || text.indexOf('\0') >= 0) {
            throw new BadInputException("this is a workbook or another binary file; save it as CSV").at(name);
        }
        String unix = LINE_END.matcher(text.replace("\uFEFF", "")).replaceAll("\n");
        requireVersion(name, unix);
        String body = comment.matcher(unix).replaceAll("");
        char delimiter = delimiter(body, columns);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Line> lines = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                List<String> cells =
                        new ArrayList<>(record.stream().map(Spreadsheet::trim).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    lines.add(new Line(parser.getCurrentLineNumber(), cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            Throwable fault = e.getCause() == null ? e : e.getCause();
            throw new BadInputException("a quotation mark is out of place: " + fault.getMessage()).at(name);
        }
        return lines;
    }

    /** The version line may be missing, under a title, quoted, or padded with empty cells. */
    private static void requireVersion(String name, String text) {
        List<String> top = text.lines().limit(TOP_LINES).toList();
        for (int i = 0; i < top.size(); i++) {
            try {
                TextFile.requireVersion(top.get(i).replaceAll("[\",;|]", " ").strip(), "table");
            } catch (BadInputException e) {
                throw e.at(name + ", line " + (i + 1));
            }
        }
    }

    /** The one that the header has most of. */
    private static char delimiter(String body, List<String> columns) {
        String header = body.lines()
                .filter(line -> !line.isBlank())
                .limit(TOP_LINES)
                .max(Comparator.comparingLong(line -> Stream.of(line.split("[,;\t|\"]", -1))
                        .map(heading -> column(Spreadsheet.trim(heading)))
                        .filter(columns::contains)
                        .count()))
                .orElse("");
        return Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong(
                        mark -> header.chars().filter(c -> c == mark).count()))
                .orElseThrow();
    }
}
