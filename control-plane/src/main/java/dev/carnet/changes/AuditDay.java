package dev.carnet.changes;

import dev.carnet.venue.Event;
import dev.carnet.venue.Store;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** A stretch of the audit trail, for reports. */
public final class AuditDay {
    private AuditDay() {}

    /** The entries between two times, from a number on and oldest first, each as an event for every difference. */
    public static Stream<List<Event>> entries(Store store, Instant start, Instant end, long from) {
        return new AuditTrail(store).between(start, end, from).map(AuditDay::events);
    }

    private static List<Event> events(AuditEntry entry) {
        if (entry.differences().isEmpty()) {
            return List.of(event(entry));
        }
        return entry.differences().stream()
                .map(difference -> event(entry)
                        .with("subject", difference.subject())
                        .with("key", difference.key())
                        .with("before", difference.before())
                        .with("after", difference.after()))
                .toList();
    }

    private static Event event(AuditEntry entry) {
        return entry.origin()
                .describe(new Event(Event.Kind.AUDIT, entry.time()))
                .with("entry", entry.number())
                .with("verb", entry.verb())
                .with("differences", entry.count());
    }
}
