package dev.carnet.finals;

import dev.carnet.calendar.BusinessCalendar;
import dev.carnet.calendar.DateRule;
import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Table;
import dev.carnet.text.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The days over which an overnight rate is taken.
 *
 * @param calendar the days on which the rate is published
 */
record Period(DateRule from, DateRule through, String calendar) {
    private static final String ANNOUNCEMENT = "announcement";
    private static final List<String> DATES = List.of(ANNOUNCEMENT, "previous-announcement");

    /** A business day's rate, in percent, and how many of the period's calendar days it covers. */
    record Fixing(LocalDate date, BigDecimal rate, long days) {
        Map<String, Object> fields() {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("date", date.toString());
            fields.put("rate", rate);
            fields.put("days", days);
            return fields;
        }
    }

    /** A month's period, with a rate for every day of it. */
    record Fixings(LocalDate first, LocalDate last, List<Fixing> all) {
        BigDecimal days() {
            return BigDecimal.valueOf(all.stream().mapToLong(Fixing::days).sum());
        }

        String span() {
            return "the " + days() + " days from " + first + " through " + last;
        }

        List<Map<String, Object>> inputs() {
            return all.stream().map(Fixing::fields).toList();
        }
    }

    static Period of(Table.Row row) {
        row.require(!row.text("calendar").isEmpty(), "calendar is empty");
        return new Period(
                row.get("from", text -> DateRule.parse(text, List.of(), DATES)),
                row.get("through", text -> DateRule.parse(text, List.of(), DATES)),
                row.get("calendar", Names::lower));
    }

    /** A closed day takes the rate of the business day before it, even if that is before the period. */
    Fixings read(ContractMonth month, Catalogue catalogue, Formula.Source source) {
        LocalDate first = date(from, month, catalogue);
        LocalDate last = date(through, month, catalogue);
        Refusal.unless(!last.isBefore(first), "the period would run from " + first + " back to " + last);
        BusinessCalendar days = catalogue.calendars().get(calendar);
        Series rates = Series.rates(source);
        LocalDate start = days.isOpen(first) ? first : days.shift(first, -1);
        rates.require(start.datesUntil(last.plusDays(1)).filter(days::isOpen).toList());

        List<Fixing> fixings = new ArrayList<>();
        for (LocalDate day = start; !day.isAfter(last); day = days.shift(day, 1)) {
            List<LocalDate> covered = day.datesUntil(days.shift(day, 1))
                    .filter(each -> !each.isBefore(first) && !each.isAfter(last))
                    .toList();
            for (LocalDate each : covered) {
                rates.requireCarried(day, each, calendar);
            }
            fixings.add(new Fixing(day, rates.on(day), covered.size()));
        }
        return new Fixings(first, last, fixings);
    }

    private static LocalDate date(DateRule rule, ContractMonth month, Catalogue catalogue) {
        return rule.in(month.month(), new DateRule.Scope() {
            @Override
            public BusinessCalendar calendar(String name) {
                return catalogue.calendars().get(name);
            }

            @Override
            public LocalDate date(String name) {
                return name.equals(ANNOUNCEMENT)
                        ? catalogue.announcements().in(month.month())
                        : catalogue.announcements().before(month.month());
            }
        });
    }
}
