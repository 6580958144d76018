package dev.carnet.calendar;

import static java.util.Objects.requireNonNull;

import dev.carnet.rules.Cell;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Table;
import dev.carnet.rules.Tables;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The Bank of Canada's scheduled rate announcements. No rule gives them, so the table has an end. Immutable. */
public final class Announcements {
    private final NavigableMap<YearMonth, LocalDate> dates = new TreeMap<>();

    public Announcements(Tables tables) {
        for (Table.Row row : tables.rows("announcements.csv")) {
            LocalDate date = row.get("date", Cell::date);
            row.require(
                    dates.put(YearMonth.from(date), date) == null,
                    "a second announcement in " + YearMonth.from(date) + " would have the symbol of the first");
        }
    }

    /** Whether the table has one in the month. */
    public boolean has(YearMonth month) {
        return dates.containsKey(month);
    }

    /** The date in a month. A {@link Refusal} says that there is none, or that the table does not reach it. */
    public LocalDate in(YearMonth month) {
        requireCovers(month.atDay(1), month.atEndOfMonth());
        Refusal.unless(has(month), "the Bank of Canada has no announcement in " + month);
        return requireNonNull(dates.get(month));
    }

    /** The last before a month, or a {@link Refusal} if the table starts later. */
    public LocalDate before(YearMonth month) {
        YearMonth earlier = dates.lowerKey(month);
        if (earlier == null) {
            throw Refusal.of("announcements.csv has no date before " + month);
        }
        return in(earlier);
    }

    /** Refuses a date from which the table cannot say when the next announcement is. */
    public void requireCovers(LocalDate date) {
        requireCovers(date, date);
    }

    private void requireCovers(LocalDate from, LocalDate to) {
        Refusal.unless(!dates.isEmpty(), "announcements.csv has no dates");
        LocalDate first = dates.firstEntry().getValue();
        LocalDate last = dates.lastEntry().getValue();
        Refusal.unless(
                !to.isBefore(first.withDayOfMonth(1)) && !from.isAfter(last),
                "the Bank of Canada's announcements are known from " + first + " to " + last
                        + "; add others to announcements.csv, in a --rules folder");
    }
}
