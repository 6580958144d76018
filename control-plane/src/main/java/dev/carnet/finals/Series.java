package dev.carnet.finals;

import static java.util.Objects.requireNonNull;

import dev.carnet.rules.Cell;
import dev.carnet.rules.Table;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** A file's figure for each date, in any order. It says what is missing, and never fills a gap. */
final class Series {
    private static final List<String> DATE = List.of("date");
    private static final List<String> RATE =
            List.of("avg.intwo", "corra", "corra-percent", "corra-(%)", "rate", "taux");
    private static final List<String> LEVEL = List.of("open", "opening", "opening-level", "ouverture", "level");
    private static final Set<String> BLANKS = Set.of("", "na", "n/a", "nd", "n.d.", "bank holiday", "jour férié");
    private static final int MOST_DIGITS = 20;

    private final String file;
    private final String what;
    private final NavigableMap<LocalDate, String> places = new TreeMap<>();
    private final Map<LocalDate, BigDecimal> figures = new HashMap<>();

    private Series(Formula.Source source, String what, List<String> columns, Function<String, BigDecimal> parser) {
        this.file = source.name();
        this.what = what;
        Download download = Download.read(source, DATE, columns);
        for (Table.Row row : download.rows()) {
            LocalDate date = row.get(download.key(), Cell::date);
            places.putIfAbsent(date, row.place());
            if (!isBlank(row.text(download.value()))) {
                BigDecimal figure = row.get(download.value(), parser);
                BigDecimal earlier = figures.putIfAbsent(date, figure);
                row.require(
                        earlier == null || earlier.compareTo(figure) == 0,
                        date + " has " + figure + " here, and " + earlier + " in an earlier row");
            }
        }
    }

    static Series rates(Formula.Source source) {
        return new Series(source, "rate", RATE, Series::percent);
    }

    static Series openingLevels(Formula.Source source) {
        return new Series(source, "opening level", LEVEL, text -> Cell.positive(brief(text)));
    }

    static boolean isBlank(String cell) {
        return BLANKS.contains(Names.lower(cell));
    }

    /** A rate in percent, with or without the sign. */
    static BigDecimal percent(String text) {
        BigDecimal rate = Cell.number(brief(text).replaceFirst("%$", ""));
        if (rate.abs().compareTo(Working.HUNDRED) >= 0) {
            throw new BadInputException(Names.quote(text) + " is not a rate in percent, such as 2.75");
        }
        return rate;
    }

    BigDecimal on(LocalDate date) {
        return requireNonNull(figures.get(date));
    }

    /** Names the first of these business days that has no figure, and any that follow it straight on. */
    void require(List<LocalDate> days) {
        List<LocalDate> gap = new ArrayList<>();
        for (LocalDate day : days) {
            if (!places.containsKey(day)) {
                gap.add(day);
            } else if (!gap.isEmpty()) {
                break;
            } else if (!figures.containsKey(day)) {
                throw new BadInputException("the " + what + " of " + day + ", a business day, is missing")
                        .at(requireNonNull(places.get(day)));
            }
        }
        if (!gap.isEmpty()) {
            String dates = gap.size() == 1
                    ? gap.get(0) + ", a business day"
                    : "the " + gap.size() + " business days from " + gap.get(0) + " to " + gap.get(gap.size() - 1);
            throw new BadInputException("there is no " + what + " for " + dates + ": " + whyNot(gap.get(0))).at(file);
        }
    }

    /** A closed day may repeat the figure before it. One of its own shows that the calendar or the file is wrong. */
    void requireCarried(LocalDate from, LocalDate to, String calendar) {
        BigDecimal own = figures.get(to);
        if (own != null && own.compareTo(on(from)) != 0) {
            throw new BadInputException(to + " has a " + what + " of its own, but the calendar " + calendar
                            + " is closed then; remove the row, or open the day in overrides.csv")
                    .at(requireNonNull(places.get(to)));
        }
    }

    private String whyNot(LocalDate day) {
        LocalDate before = places.lowerKey(day);
        LocalDate after = places.higherKey(day);
        if (before == null) {
            return after == null ? "the file has no rows" : "the file starts on " + after;
        }
        return after == null
                ? "the file ends on " + before
                : "the dates have a gap between " + before + " and " + after;
    }

    private static String brief(String text) {
        if (text.length() > MOST_DIGITS) {
            throw new BadInputException(
                    Names.quote(text) + " is not a number of at most " + MOST_DIGITS + " characters");
        }
        return text;
    }
}
