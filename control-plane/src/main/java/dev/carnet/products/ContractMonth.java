package dev.carnet.products;

import static java.util.Objects.requireNonNull;

import dev.carnet.calendar.Announcements;
import dev.carnet.calendar.BusinessCalendar;
import dev.carnet.calendar.Calendars;
import dev.carnet.calendar.DateRule;
import dev.carnet.text.Names;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** One month of a product, with its dates by the calendars of the catalogue that made it. Immutable. */
public final class ContractMonth {
    private final Terms terms;
    private final YearMonth month;
    private final Optional<ContractMonth> future;
    private final Map<Milestone, LocalDate> dates = new EnumMap<>(Milestone.class);

    ContractMonth(
            Terms terms,
            YearMonth month,
            Optional<ContractMonth> future,
            Calendars calendars,
            Announcements announcements) {
        this.terms = terms;
        this.month = month;
        this.future = future;
        DateRule.Scope scope = new DateRule.Scope() {
            @Override
            public BusinessCalendar calendar(String name) {
                return calendars.get(name.equals(DateRule.OWN_CALENDAR) ? terms.calendar() : name);
            }

            @Override
            public LocalDate date(String name) {
                return name.equals(Expiry.ANNOUNCEMENT) ? announcements.in(month) : named(name);
            }
        };
        terms.expiry().rules().forEach((milestone, rule) -> dates.put(milestone, rule.in(month, scope)));
    }

    public Terms terms() {
        return terms;
    }

    public YearMonth month() {
        return month;
    }

    public String symbol() {
        return Symbol.of(terms.code(), month);
    }

    public LocalDate lastTradingDay() {
        return requireNonNull(dates.get(Milestone.LAST_TRADING));
    }

    public Optional<LocalDate> firstNotice() {
        return date(Milestone.FIRST_NOTICE);
    }

    public Optional<LocalDate> finalSettlement() {
        return date(Milestone.FINAL_SETTLEMENT);
    }

    /** The symbol of the future on which an option is written. */
    public Optional<String> underlying() {
        return future.map(ContractMonth::symbol);
    }

    Optional<LocalDate> date(Milestone milestone) {
        return Optional.ofNullable(dates.get(milestone));
    }

    private LocalDate named(String name) {
        return name.startsWith(Expiry.UNDERLYING)
                ? future.orElseThrow().named(name.substring(Expiry.UNDERLYING.length()))
                : date(Names.choose(name, Milestone.class)).orElseThrow();
    }
}
