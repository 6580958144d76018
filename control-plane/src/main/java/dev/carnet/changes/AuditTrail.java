package dev.carnet.changes;

import dev.carnet.text.Names;
import dev.carnet.venue.Change;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Store;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The audit trail, in the store. The frequent kinds of change each have room of their own, so they push out no other. */
final class AuditTrail {
    private static final String PREFIX = "audit/";
    private static final String COUNT = PREFIX + "count";

    private final Store store;

    /** A queue of entries, which forgets its oldest to stay within its size. */
    private enum Shelf {
        PRICES(2),
        LISTINGS(16),
        OTHERS(32);

        private final long mostBytes;

        Shelf(long megabytes) {
            mostBytes = megabytes << 20;
        }

        static Shelf of(String verb) {
            return switch (verb) {
                case "underlying" -> PRICES;
                case "list" -> LISTINGS;
                default -> OTHERS;
            };
        }

        String key() {
            return PREFIX + Names.of(this);
        }

        String key(long place) {
            return key() + "/" + place;
        }
    }

    private record Place(Shelf shelf, long place, AuditEntry entry) {}

    AuditTrail(Store store) {
        this.store = store;
    }

    /** Stages an entry. */
    void add(Instant time, Origin origin, List<Change.Difference> differences) {
        long number = Fields.count(fields(COUNT), "count") + 1;
        store.put(COUNT, Fields.write(Map.of("count", Long.toString(number))));
        AuditEntry entry = new AuditEntry(number, time, origin, differences.size(), differences);
        Shelf shelf = Shelf.of(entry.verb());
        Map<String, String> extent = fields(shelf.key());
        long first = Fields.count(extent, "first");
        long end = Fields.count(extent, "end");
        byte[] value = entry.write();
        long bytes = Fields.count(extent, "bytes") + value.length;
        for (; bytes > shelf.mostBytes && first < end; first++) {
            bytes -= store.get(shelf.key(first)).orElseThrow().length;
            store.remove(shelf.key(first));
        }
        store.put(shelf.key(end), value);
        store.put(
                shelf.key(),
                Fields.write(Map.of(
                        "first", Long.toString(first), "end", Long.toString(end + 1), "bytes", Long.toString(bytes))));
    }

    /** The newest entries that pass a filter, newest first. */
    List<AuditEntry> newest(int limit, Predicate<AuditEntry> filter) {
        List<AuditEntry> found = new ArrayList<>();
        for (Shelf shelf : Shelf.values()) {
            Map<String, String> extent = fields(shelf.key());
            long first = Fields.count(extent, "first");
            int enough = found.size() + limit;
            for (long place = Fields.count(extent, "end") - 1; place >= first && found.size() < enough; place--) {
                store.get(shelf.key(place)).map(AuditEntry::read).filter(filter).ifPresent(found::add);
            }
        }
        return found.stream()
                .sorted(Comparator.comparingLong(AuditEntry::number).reversed())
                .limit(limit)
                .toList();
    }

    /** The entries between two times, from a number on and oldest first. Each is read only when it is near its turn. */
    Stream<AuditEntry> between(Instant start, Instant end, long from) {
        PriorityQueue<Place> heads = new PriorityQueue<>(Comparator.comparingLong(head -> head.entry.number()));
        for (Shelf shelf : Shelf.values()) {
            first(shelf, entry -> entry.number() >= from && !entry.time().isBefore(start))
                    .ifPresent(heads::add);
        }
        return Stream.iterate(
                        heads.poll(), head -> head != null && head.entry.time().isBefore(end), head -> {
                            at(head.shelf, head.place + 1).ifPresent(heads::add);
                            return heads.poll();
                        })
                .map(Place::entry);
    }

    private Optional<Place> first(Shelf shelf, Predicate<AuditEntry> reached) {
        Map<String, String> extent = fields(shelf.key());
        long low = Fields.count(extent, "first");
        for (long high = Fields.count(extent, "end"); low < high; ) {
            long middle = (low + high) >>> 1;
            if (reached.test(at(shelf, middle).orElseThrow().entry)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return at(shelf, low);
    }

    private Optional<Place> at(Shelf shelf, long place) {
        return store.get(shelf.key(place)).map(value -> new Place(shelf, place, AuditEntry.read(value)));
    }

    private Map<String, String> fields(String key) {
        return store.get(key).map(Fields::read).orElse(Map.of());
    }
}
