package dev.carnet.rules;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a cell as a spreadsheet saves it, in English or French, into its plain form, and back. */
final class Spreadsheet {
    private static final Pattern PADDING = Pattern.compile("^[\\h\\s\\p{Cf}]+|(?<![\\h\\s\\p{Cf}])[\\h\\s\\p{Cf}]+$");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v\\p{Cc}]+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+([.,]\\d+)?%?");
    private static final Pattern AMOUNT =
            Pattern.compile("(?i)([+−-]?)(?:\\$ ?)?(\\d[\\d ,.]{0,40}?) ?(?:\\$|(%|ms|s|min|m|h))?");
    private static final Pattern SPACED_GROUPS = Pattern.compile("[1-9]\\d{0,2}( \\d{3})+([.,]\\d+)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2},\\d{3}((,\\d{3})+|(,\\d{3})*\\.\\d+)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,\\d+");
    private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d([.,]\\d{1,15})?[eE][+-]?\\d\\d?");

    /** 1,000 may be one or a thousand, and so may 1.000 among decimal commas. */
    private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern FRENCH_TIME =
            Pattern.compile("(?i)(\\d?\\d) ?h ?(\\d\\d)(?: ?min)?(?: ?(\\d\\d) ?s)?");
    private static final Pattern HALF_DAY_TIME =
            Pattern.compile("(?i)(0?[1-9]|1[0-2])(:\\d\\d(?::\\d\\d)?) ?([ap])\\.?m\\.?");

    /** Also after a separator, since a spreadsheet of the other language parts the line there. */
    private static final String CELL_START = "((?:^|[;,])[ \"]{0,99})";

    private static final String FORMULA = "(?='{0,99}(?:[=+@#＝＋－＠-]|sep=))";
    private static final Pattern UNGUARDED = Pattern.compile(CELL_START + FORMULA);
    private static final Pattern GUARDED = Pattern.compile(CELL_START + "'" + FORMULA);

    private Spreadsheet() {}

    static String trim(String cell) {
        return PADDING.matcher(SPACES.matcher(cell).replaceAll(" ")).replaceAll("");
    }

    /** A trimmed cell, with numbers and times as the command language writes them. */
    static String plain(String cell) {
        String text = GUARDED.matcher(cell).replaceAll("$1");
        Matcher amount = AMOUNT.matcher(text);
        if (amount.matches()) {
            String unit = amount.group(3) == null ? "" : amount.group(3);
            String number = amount.group(1).replace('−', '-') + digits(amount.group(2), !unit.isEmpty());
            return NUMBER.matcher(number).matches() ? number + unit : text;
        }
        return SCIENTIFIC.matcher(text).matches() ? new BigDecimal(text.replace(',', '.')).toPlainString() : time(text);
    }

    static boolean hasDecimalComma(String cell) {
        return cell.matches(".*\\d,\\d.*") && !cell.contains(".") && plain(cell).matches("[+-]?\\d+\\.\\d+\\S*");
    }

    /** Whether the cell's point may part thousands, were the file French. */
    static boolean mayHaveThousandsPoint(String cell) {
        return cell.contains(".") && ONE_GROUP.matcher(cell).matches();
    }

    /** A plain cell, fit to open in a spreadsheet. An apostrophe keeps text from being a formula or a comment. */
    static String written(String cell, boolean french) {
        if (isHarmless(cell) && !(french && cell.contains("."))) {
            return cell;
        }
        if (!NUMBER.matcher(cell).matches()) {
            return UNGUARDED.matcher(SPACES.matcher(cell).replaceAll(" ")).replaceAll("$1'");
        }
        return french ? cell.replace('.', ',') + (mayHaveThousandsPoint(cell) ? "0" : "") : cell;
    }

    /** Spares the millions of cells of a report the patterns. */
    private static boolean isHarmless(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (!Character.isLetterOrDigit(c) && (i == 0 || "-.:_/".indexOf(c) < 0)) {
                return false;
            }
        }
        return true;
    }

    private static String digits(String text, boolean hasUnit) {
        if (SPACED_GROUPS.matcher(text).matches()) {
            return text.replace(" ", "").replace(',', '.');
        }
        if (COMMA_GROUPS.matcher(text).matches()) {
            return text.replace(",", "");
        }
        boolean ambiguous = !hasUnit && ONE_GROUP.matcher(text).matches();
        return DECIMAL_COMMA.matcher(text).matches() && !ambiguous ? text.replace(',', '.') : text;
    }

    private static String time(String text) {
        Matcher french = FRENCH_TIME.matcher(text);
        if (french.matches()) {
            return french.group(1) + ":" + french.group(2) + (french.group(3) == null ? "" : ":" + french.group(3));
        }
        Matcher english = HALF_DAY_TIME.matcher(text);
        if (english.matches()) {
            int hour =
                    Integer.parseInt(english.group(1)) % 12 + (english.group(3).equalsIgnoreCase("p") ? 12 : 0);
            return String.format(Locale.ROOT, "%02d%s", hour, english.group(2));
        }
        return text;
    }
}
