package dev.carnet.venue;

import dev.carnet.calendar.BusinessCalendar;
import dev.carnet.calendar.DayKind;
import dev.carnet.products.Catalogue;
import dev.carnet.rules.BasisTerms;
import dev.carnet.rules.Hours;
import dev.carnet.rules.Product;
import dev.carnet.rules.Timetable;
import dev.carnet.rules.TradingDay;
import dev.carnet.text.Names;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The calendars as operators have changed them, and the hours that they give each product today. */
public final class TradingCalendar {
    private static final String KEY = "day/";
    private static final String IMPOSED_KEY = "imposed-day/";

    private final Catalogue tables;
    private final Store store;
    private final Map<Day, LocalTime> closingTimes = new HashMap<>();
    private final Map<String, Hours> hoursToday = new HashMap<>();
    private Catalogue catalogue;
    private LocalDate today = LocalDate.MIN;

    private record Day(String calendar, LocalDate date) {
        /** A key ends with the date and the calendar. */
        static Day of(String key) {
            String[] parts = key.split("/", -1);
            return new Day(parts[parts.length - 1], LocalDate.parse(parts[parts.length - 2]));
        }
    }

    /** The tables' calendars, with the overrides in the store. */
    TradingCalendar(Catalogue tables, Store store) {
        this.store = store;
        this.tables = tables;
        catalogue = tables;
        load(KEY);
        load(IMPOSED_KEY);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    Collection<String> exchange() {
        return catalogue.calendars().exchange();
    }

    /** A day that says it closes early does so wherever it opens at all. */
    void begin(TradingDay day) {
        today = day.date();
        hoursToday.clear();
        for (String name : exchange()) {
            if (day.earlyClose() && catalogue.calendars().get(name).isOpen(today)) {
                override(name, today, DayKind.EARLY_CLOSE, Optional.ofNullable(closingTimes.get(new Day(name, today))));
            }
        }
    }

    /** Overrides a day and stages that. With a closing time, the day has its ordinary hours up to then. */
    void override(String name, LocalDate date, DayKind kind, Optional<LocalTime> close) {
        store.put(KEY + date + "/" + name, fields(kind, close));
        apply(new Day(name, date), kind, close);
        load(IMPOSED_KEY);
    }

    /** As {@link #override}, for an emergency measure. It lies over all others, and over those of earlier measures. */
    void impose(long measure, String name, LocalDate date, DayKind kind, Optional<LocalTime> close) {
        store.put(imposedKey(measure) + date + "/" + name, fields(kind, close));
        apply(new Day(name, date), kind, close);
    }

    /** Takes a measure's overrides away, and stages that. A day that has gone by stays as it was. */
    void lift(long measure) {
        store.forEach(imposedKey(measure), (key, fields) -> {
            store.remove(imposedKey(measure) + key);
            Day day = Day.of(key);
            if (day.date.isBefore(today) && tables.calendars().names().contains(day.calendar)) {
                DayKind was = catalogue.calendars().get(day.calendar).day(day.date);
                store.put(KEY + key, fields(was, Optional.ofNullable(closingTimes.get(day))));
            }
        });
        catalogue = tables;
        closingTimes.clear();
        hoursToday.clear();
        load(KEY);
        load(IMPOSED_KEY);
    }

    /** A day of one calendar, as {@code day} would spell it. */
    String describe(String name, LocalDate date) {
        LocalTime close = closingTimes.get(new Day(name, date));
        return Names.of(catalogue.calendars().get(name).day(date)) + (close == null ? "" : " at=" + close);
    }

    public BusinessCalendar days(Product product) {
        return catalogue.calendars().get(product.terms().calendar());
    }

    /** The trading day before today; the earliest, where the exchange's calendars differ. */
    LocalDate previousDay() {
        return exchange().stream()
                .map(name -> catalogue.calendars().get(name).shift(today, -1))
                .min(LocalDate::compareTo)
                .orElse(today.minusDays(1));
    }

    public Hours hours(Product product) {
        return hoursToday.computeIfAbsent(product.code(), code -> hours(product, today));
    }

    private Hours hours(Product product, LocalDate date) {
        return hours(product, product.timetable(), date);
    }

    /** When a product's basis trades get their final price, if it has basis books and trades on that day. */
    public Optional<LocalTime> calculationTime(Product product, LocalDate date) {
        DayKind kind = kind(product, date);
        LocalTime close = closingTimes.get(new Day(product.terms().calendar(), date));
        return product.basis().filter(terms -> kind != DayKind.CLOSED).map(terms -> {
            if (close == null) {
                return terms.calculationOn(kind);
            }
            return close.isBefore(terms.calculation()) ? close : terms.calculation();
        });
    }

    /** One of two times, by the kind of day that a product has today, or its close if that is sooner. */
    public Optional<LocalTime> timeToday(Product product, LocalTime ordinary, LocalTime early) {
        boolean cutShort = closingTimes.containsKey(new Day(product.terms().calendar(), today));
        LocalTime time = kind(product, today) == DayKind.EARLY_CLOSE && !cutShort ? early : ordinary;
        return hours(product).times().stream()
                .max(LocalTime::compareTo)
                .map(close -> close.isBefore(time) ? close : time);
    }

    /** Today's hours of a product's basis books. */
    Hours basisHours(Product product) {
        Hours whole = hours(product, product.basis().map(BasisTerms::timetable).orElse(product.timetable()), today);
        return calculationTime(product, today).map(whole::until).orElse(whole);
    }

    private Hours hours(Product product, Timetable timetable, LocalDate date) {
        LocalTime close = closingTimes.get(new Day(product.terms().calendar(), date));
        return close == null
                ? timetable.hours(kind(product, date))
                : timetable.hours(DayKind.OPEN).until(close);
    }

    private DayKind kind(Product product, LocalDate date) {
        return days(product).day(date);
    }

    /** The time, if the product trades today. */
    Optional<LocalTime> tradingTime(Product product, LocalTime time) {
        return hours(product).opens() ? Optional.of(time) : Optional.empty();
    }

    private static String imposedKey(long measure) {
        return IMPOSED_KEY + String.format(Locale.ROOT, "%010d/", measure);
    }

    private static Map<String, String> fields(DayKind kind, Optional<LocalTime> close) {
        Map<String, String> fields = new HashMap<>(Map.of("kind", Names.of(kind)));
        close.ifPresent(time -> fields.put("at", time.toString()));
        return fields;
    }

    private void load(String prefix) {
        store.forEach(prefix, (key, fields) -> {
            Day day = Day.of(key);
            if (tables.calendars().names().contains(day.calendar)) {
                apply(
                        day,
                        Names.choose(Fields.required(fields, "kind"), DayKind.class),
                        Fields.optional(fields, "at").map(LocalTime::parse));
            }
        });
    }

    private void apply(Day day, DayKind kind, Optional<LocalTime> close) {
        catalogue = catalogue.with(catalogue.calendars().with(day.calendar, day.date, kind));
        closingTimes.compute(day, (unused, before) -> close.orElse(null));
        hoursToday.clear();
    }
}
