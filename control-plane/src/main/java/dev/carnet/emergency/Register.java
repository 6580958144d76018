package dev.carnet.emergency;

import dev.carnet.rules.Refusal;
import dev.carnet.sbe.notices.MeasureKind;
import dev.carnet.sbe.notices.MeasureState;
import dev.carnet.text.Names;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Store;
import dev.carnet.venue.Venue;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;

/** The measures in the store, in the order in which they were taken. */
final class Register {
    private static final String COUNT = "emergency/count";
    private static final String IN_FORCE = "emergency/in-force/";
    private static final String OVER = "emergency/over/";
    private static final int MOST_IN_FORCE = 1000;
    private static final int MOST_OVER = 1000;

    private final Store store;

    Register(Venue venue) {
        store = venue.store();
    }

    /** Stages the use of the next number, or refuses if there is no room. */
    long takeNumber() {
        Refusal.unless(
                store.startingWith(IN_FORCE).size() < MOST_IN_FORCE,
                "at most " + MOST_IN_FORCE + " measures may be in force");
        long number = 1
                + store.fields(COUNT)
                        .map(fields -> Fields.number(fields, "count"))
                        .orElse(0L);
        store.put(COUNT, Map.of("count", Long.toString(number)));
        return number;
    }

    void put(Measure measure) {
        String key = String.format(Locale.ROOT, "%010d", measure.number());
        if (measure.state() == MeasureState.IN_FORCE) {
            store.put(IN_FORCE + key, measure.fields());
            return;
        }
        SortedMap<String, byte[]> over = store.startingWith(OVER);
        if (over.size() >= MOST_OVER) {
            store.remove(over.firstKey());
        }
        store.remove(IN_FORCE + key);
        store.put(OVER + key, measure.fields());
    }

    List<Measure> inForce() {
        return under(IN_FORCE).toList();
    }

    List<Measure> inForce(MeasureKind kind) {
        return under(IN_FORCE)
                .filter(measure -> measure.decree().kind() == kind)
                .toList();
    }

    List<Measure> all() {
        return Stream.concat(under(OVER), under(IN_FORCE))
                .sorted(Comparator.comparingLong(Measure::number))
                .toList();
    }

    Measure require(String name) {
        return under(IN_FORCE)
                .filter(measure -> measure.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.of("no measure " + Names.quote(name) + " is in force"));
    }

    private Stream<Measure> under(String prefix) {
        return store.startingWith(prefix).values().stream().map(Fields::read).map(Measure::read);
    }
}
