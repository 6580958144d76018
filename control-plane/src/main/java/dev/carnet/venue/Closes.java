package dev.carnet.venue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The last price that operators gave each underlying on each recent day, as corrected. It is all in the store. */
public final class Closes {
    private static final String KEY = "closes/";
    private static final int DAYS_KEPT = 10;

    private final Store store;

    Closes(Store store) {
        this.store = store;
    }

    /** A day's last price so far, if it has had one. */
    public Optional<BigDecimal> on(String underlying, LocalDate day) {
        return Optional.ofNullable(days(underlying).get(day));
    }

    /** A day's last price so far, or else the close before it. */
    public Optional<BigDecimal> asOf(String underlying, LocalDate day) {
        return Optional.ofNullable(days(underlying).floorEntry(day)).map(Map.Entry::getValue);
    }

    /** Whether a day has a close, and a later day a price. */
    boolean isPast(String underlying, LocalDate day) {
        NavigableMap<LocalDate, BigDecimal> days = days(underlying);
        return days.floorKey(day) != null && days.higherKey(day) != null;
    }

    void stage(String underlying, LocalDate day, BigDecimal price) {
        NavigableMap<LocalDate, BigDecimal> days = days(underlying);
        days.put(day, price);
        if (days.size() > DAYS_KEPT) {
            days.pollFirstEntry();
        }
        Map<String, String> fields = new TreeMap<>();
        days.forEach((date, close) -> fields.put(date.toString(), close.toString()));
        store.put(KEY + underlying, fields);
    }

    private NavigableMap<LocalDate, BigDecimal> days(String underlying) {
        NavigableMap<LocalDate, BigDecimal> days = new TreeMap<>();
        store.fields(KEY + underlying)
                .orElse(Map.of())
                .forEach((date, close) -> days.put(LocalDate.parse(date), new BigDecimal(close)));
        return days;
    }
}
