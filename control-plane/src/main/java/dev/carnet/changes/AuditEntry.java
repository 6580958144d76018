package dev.carnet.changes;

import dev.carnet.rules.Montreal;
import dev.carnet.text.Names;
import dev.carnet.venue.Change;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One change in the audit trail.
 *
 * @param count of its differences, of which only the first may have been kept
 */
record AuditEntry(long number, Instant time, Origin origin, long count, List<Change.Difference> differences) {
    private static final int MOST_DIFFERENCES = 1000;
    private static final int LONGEST_TEXT = 1000;

    /** No word of a command holds a control character. */
    private static final String BETWEEN = "\t";

    static AuditEntry read(byte[] value) {
        Map<String, String> fields = Fields.read(value);
        List<Change.Difference> differences = new ArrayList<>();
        for (String text; (text = fields.get(Integer.toString(differences.size()))) != null; ) {
            String[] parts = text.split(BETWEEN, 4);
            differences.add(new Change.Difference(parts[0], parts[1], parts[2], parts[3]));
        }
        return new AuditEntry(
                Fields.number(fields, "entry"),
                Instant.parse(fields.getOrDefault("time", "")),
                Origin.read(fields),
                Fields.number(fields, "count"),
                differences);
    }

    byte[] write() {
        Map<String, String> fields = origin.fields();
        fields.replaceAll((key, text) -> clipped(text));
        fields.put("entry", Long.toString(number));
        fields.put("time", time.toString());
        fields.put("count", Long.toString(count));
        for (int i = 0; i < Math.min(differences.size(), MOST_DIFFERENCES); i++) {
            Change.Difference next = differences.get(i);
            fields.put(
                    Integer.toString(i),
                    String.join(
                            BETWEEN,
                            clipped(next.subject()),
                            clipped(next.key()),
                            clipped(next.before()),
                            clipped(next.after())));
        }
        return Fields.write(fields);
    }

    String verb() {
        return Names.lower(origin.command().split("[\\h\\s]", 2)[0]);
    }

    /** Whether it changed a symbol, a product, a firm, a pending change or a table of this name. */
    boolean touches(String target) {
        String name = Names.lower(target);
        return differences.stream()
                .map(difference -> Names.lower(difference.subject()))
                .anyMatch(subject -> subject.equals(name) || subject.startsWith(name + "/"));
    }

    void show(Venue venue) {
        venue.emit(origin.describe(venue.event(Event.Kind.AUDIT)
                        .with("entry", number)
                        .with("at", Montreal.written(time))
                        .with("verb", verb()))
                .with("differences", count));
        differences.forEach(
                difference -> venue.emit(Report.event(venue, difference).with("entry", number)));
    }

    private static String clipped(String text) {
        return Names.clipped(text.replace(BETWEEN, " "), LONGEST_TEXT);
    }
}
