package dev.carnet.finals;

import dev.carnet.rules.Table;
import dev.carnet.text.BadInputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file of figures, read as a rule table is, whose two columns may each go by several names.
 *
 * @param key the name that the first has in this file
 */
record Download(List<Table.Row> rows, String key, String value) {
    private static final int MOST_CHARACTERS = 8 << 20;

    /** The line that ends the terms of use and the list of series in the Bank of Canada's files. */
    private static final Pattern OBSERVATIONS = Pattern.compile("(?im)^[\\h\"]*+OBSERVATIONS[\\h\",;|]*+$");

    /** Of several names that a header has, the earliest in the list wins. */
    static Download read(Formula.Source source, List<String> keys, List<String> values) {
        if (source.text().length() > MOST_CHARACTERS) {
            throw new BadInputException("the file has more than " + MOST_CHARACTERS + " characters").at(source.name());
        }
        String text = withoutPreamble(source.text());
        List<String> columns = Table.choose(source.name(), text, List.of(keys, values));
        return new Download(Table.parse(source.name(), text, columns, true), columns.get(0), columns.get(1));
    }

    /** Its lines are left empty, so that errors give the file's own line numbers. */
    private static String withoutPreamble(String text) {
        Matcher end = OBSERVATIONS.matcher(text);
        if (!end.find()) {
            return text;
        }
        int lines = (int) text.substring(0, end.end()).lines().count();
        return "\n".repeat(lines - 1) + text.substring(end.end());
    }
}
