package dev.carnet.basis;

import dev.carnet.rules.Refusal;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Store;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The latest allocations, as they were announced. They are numbered from 0, and stored a page to a value. */
public final class AllocationLog {
    /** What is kept of each, besides its time. */
    public static final List<String> FIELDS = List.of(
            "trade",
            "symbol",
            "qty",
            "price",
            "type",
            "traded",
            "basis",
            "underlying",
            "underlying-price",
            "buyer",
            "seller",
            "date");

    private static final String KEY = "allocations";
    private static final String BETWEEN = "\t";
    private static final int PAGE = 16;
    private static final int KEPT = 100_000;

    private AllocationLog() {}

    static void add(Store store, Event allocation) {
        Map<String, String> extent = new HashMap<>(store.fields(KEY).orElse(Map.of()));
        long number = Fields.count(extent, "count");
        if (number >= KEPT && number % PAGE == 0) {
            Event lost = read(page(store, number - KEPT), number - KEPT + PAGE - 1);
            extent.put("lost-until", lost.time().toLocalDate().toString());
            store.remove(key(number - KEPT));
        }
        StringJoiner line =
                new StringJoiner(BETWEEN).add(allocation.time().toInstant().toString());
        FIELDS.forEach(field -> line.add(allocation.text(field)));
        Map<String, String> page = new HashMap<>(page(store, number));
        page.put(Long.toString(number % PAGE), line.toString());
        store.put(key(number), page);
        extent.put("count", Long.toString(number + 1));
        store.put(KEY, extent);
    }

    /** From a number on, those made on a day or for its trades. Refuses a day of which some are forgotten. */
    public static Stream<Event> on(Store store, LocalDate day, long from) {
        Map<String, String> extent = store.fields(KEY).orElse(Map.of());
        Fields.optional(extent, "lost-until")
                .ifPresent(lost -> Refusal.unless(
                        day.isAfter(LocalDate.parse(lost)),
                        "the venue keeps its last " + KEPT + " allocations, and the journal has those of " + day));
        long count = Fields.count(extent, "count");
        long first = Math.max(from, Math.max(0, count - KEPT + PAGE - 1) / PAGE * PAGE);
        return LongStream.iterate(first, number -> number < count, number -> (number / PAGE + 1) * PAGE)
                .boxed()
                .flatMap(start -> {
                    Map<String, String> page = page(store, start);
                    return LongStream.range(start, start - start % PAGE + page.size())
                            .mapToObj(number -> read(page, number));
                })
                .filter(each -> each.time().toLocalDate().equals(day)
                        || each.text("date").equals(day.toString()));
    }

    private static Event read(Map<String, String> page, long number) {
        String[] cells = Fields.required(page, Long.toString(number % PAGE)).split(BETWEEN, -1);
        Event allocation = new Event(Event.Kind.ALLOCATION, Instant.parse(cells[0])).with("allocation", number);
        for (int i = 0; i < FIELDS.size(); i++) {
            String cell = cells[i + 1];
            allocation.with(
                    FIELDS.get(i),
                    switch (FIELDS.get(i)) {
                        case "qty" -> Long.valueOf(cell);
                        case "price", "basis", "underlying-price" -> new BigDecimal(cell);
                        default -> cell;
                    });
        }
        return allocation;
    }

    private static Map<String, String> page(Store store, long number) {
        return store.fields(key(number)).orElse(Map.of());
    }

    private static String key(long number) {
        return KEY + "/" + number / PAGE;
    }
}
