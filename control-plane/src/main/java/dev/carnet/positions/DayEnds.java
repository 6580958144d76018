package dev.carnet.positions;

import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Store;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Positions as they stood at the end of each recent day, in the store. */
final class DayEnds {
    private static final long MOST_BYTES = 32 << 20;

    /** Under each date, how many instruments there were and how many bytes the day takes. */
    private static final String INDEX = "day-ends";

    private static final String KEY = "day-end/";
    private static final String REPORTABLE = "reportable";
    private static final String BETWEEN = "\t";

    /** About what the store spends on a value besides its bytes. */
    private static final int OVERHEAD = 128;

    private DayEnds() {}

    /** Stages today's positions and its list of the reportable ones, and the end of the days that leave no room. */
    static void file(Venue venue) {
        Map<String, byte[]> values = new HashMap<>();
        Positions positions = Positions.of(venue);
        for (int instrument : positions.held()) {
            values.put(
                    Integer.toString(instrument),
                    Fields.write(positions.ledger(instrument).fields()));
        }
        Map<String, String> lines = new HashMap<>();
        for (Event event : Reportables.now(venue)) {
            lines.put(
                    Integer.toString(lines.size()),
                    String.join(
                            BETWEEN,
                            event.fields().keySet().stream().map(event::text).toList()));
            venue.announce(event);
        }
        if (!lines.isEmpty()) {
            values.put(REPORTABLE, Fields.write(lines));
        }
        values.forEach((name, value) -> venue.store().put(key(venue.today(), name), value));
        long bytes = values.values().stream()
                .mapToLong(value -> value.length + OVERHEAD)
                .sum();
        NavigableMap<String, String> index = index(venue.store());
        index.put(venue.today().toString(), venue.listings().nextId() + BETWEEN + bytes);
        while (index.size() > 1 && (index.size() > Days.KEPT || bytes(index) > MOST_BYTES)) {
            LocalDate oldest = LocalDate.parse(index.pollFirstEntry().getKey());
            venue.store().startingWith(key(oldest, "")).keySet().forEach(venue.store()::remove);
        }
        venue.store().put(INDEX, index);
    }

    /** How many instruments had been listed by the end of a day, if that is kept. */
    static OptionalInt listed(Store store, LocalDate day) {
        String entry = index(store).get(day.toString());
        return entry == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(entry.split(BETWEEN, 2)[0]));
    }

    static Ledger ledger(Store store, LocalDate day, int instrument) {
        return Ledger.read(store.fields(key(day, Integer.toString(instrument))).orElse(Map.of()));
    }

    static List<Event> reportable(Venue venue, LocalDate day) {
        Map<String, String> lines = venue.store().fields(key(day, REPORTABLE)).orElse(Map.of());
        List<Event> events = new ArrayList<>();
        while (events.size() < lines.size()) {
            String[] cells =
                    Fields.required(lines, Integer.toString(events.size())).split(BETWEEN, -1);
            events.add(venue.event(Event.Kind.REPORTABLE)
                    .with("product", cells[0])
                    .with("firm", cells[1])
                    .with("account", cells[2])
                    .with("long", new BigDecimal(cells[3]))
                    .with("short", new BigDecimal(cells[4]))
                    .with("basis", cells[5])
                    .with("level", Long.valueOf(cells[6]))
                    .with("date", cells[7]));
        }
        return events;
    }

    private static long bytes(Map<String, String> index) {
        return index.values().stream()
                .mapToLong(entry -> Long.parseLong(entry.split(BETWEEN, 2)[1]))
                .sum();
    }

    private static NavigableMap<String, String> index(Store store) {
        return new TreeMap<>(store.fields(INDEX).orElse(Map.of()));
    }

    private static String key(LocalDate day, String name) {
        return KEY + day + "/" + name;
    }
}
