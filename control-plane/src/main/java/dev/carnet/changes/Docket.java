package dev.carnet.changes;

import dev.carnet.rules.Refusal;
import dev.carnet.text.Names;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Store;
import dev.carnet.venue.Venue;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pending changes, in the store. */
final class Docket {
    static final String LETTER = "C";

    private static final String COUNT = "changes/count";
    private static final String PENDING = "changes/pending/";

    /** Apart, since every {@code set} reads these, and none of the tables that wait. */
    private static final String IN_FORCE = PENDING + "in-force/";

    private static final String WAITING = PENDING + "waiting/";
    private static final int MOST_CHANGES = 1000;
    private static final int MOST_MEGABYTES = 16;

    private final Store store;

    Docket(Venue venue) {
        store = venue.store();
    }

    String nextName() {
        return LETTER + (count() + 1);
    }

    void takeName() {
        store.put(COUNT, Fields.write(Map.of("count", Long.toString(count() + 1))));
    }

    /** As {@link #put}, or refuses if there is no room. */
    void admit(Pending change) {
        put(change);
        Collection<byte[]> values = store.startingWith(PENDING).values();
        long bytes = values.stream().mapToLong(value -> value.length).sum();
        Refusal.unless(
                values.size() <= MOST_CHANGES && bytes <= MOST_MEGABYTES << 20,
                "at most " + MOST_CHANGES + " changes, of " + MOST_MEGABYTES + " MB in all, may be pending");
    }

    /** In the order in which they were given. */
    List<Pending> all() {
        return read(
                PENDING,
                Comparator.comparingLong(change -> Long.parseLong(change.name().substring(1))));
    }

    /** In the order in which they started. */
    List<Pending> inForce() {
        return read(IN_FORCE, Comparator.comparingLong(Pending::rank));
    }

    Optional<Pending> find(String name) {
        return store.get(WAITING + name).or(() -> store.get(IN_FORCE + name)).map(Pending::read);
    }

    Pending require(String name) {
        return find(name).orElseThrow(() -> Refusal.of("no change " + Names.quote(name) + " is pending"));
    }

    void put(Pending change) {
        remove(change);
        store.put((change.status() == Pending.Status.IN_FORCE ? IN_FORCE : WAITING) + change.name(), change.write());
    }

    void remove(Pending change) {
        store.remove(WAITING + change.name());
        store.remove(IN_FORCE + change.name());
    }

    private List<Pending> read(String prefix, Comparator<Pending> order) {
        return store.startingWith(prefix).values().stream()
                .map(Pending::read)
                .sorted(order)
                .toList();
    }

    private long count() {
        return store.get(COUNT)
                .map(value -> Fields.count(Fields.read(value), "count"))
                .orElse(0L);
    }
}
