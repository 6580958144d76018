package dev.carnet.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.rules.Refusal;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Store;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** The versions of the rule tables, in the store. A version is of all the tables, and stores those that it changes. */
final class Versions {
    /** Stands for the tables in this release's jar. */
    static final long SHIPPED = 0;

    private static final String ALL = "tables/";
    private static final String VERSION = ALL + "version/";
    private static final String TEXT = ALL + "text/";
    private static final String TABLE_FIELD = "table ";
    private static final long MOST_BYTES = 32 << 20;

    private final Store store;

    /** One version. For each table, {@code since} has the version that last changed it. */
    record Version(long number, Instant time, Origin origin, Map<TableName, Long> since) {
        long since(TableName table) {
            return since.getOrDefault(table, SHIPPED);
        }

        List<TableName> changed() {
            return since.keySet().stream()
                    .filter(table -> since(table) == number)
                    .toList();
        }
    }

    Versions(Store store) {
        this.store = store;
    }

    boolean isEmpty() {
        return store.startingWith(VERSION).isEmpty();
    }

    /** Oldest first. */
    List<Version> all() {
        return store.startingWith(VERSION).values().stream().map(Versions::read).toList();
    }

    Version current() {
        SortedMap<String, byte[]> all = store.startingWith(VERSION);
        return read(store.get(all.lastKey()).orElseThrow());
    }

    private Version get(long number) {
        return store.get(key(number))
                .map(Versions::read)
                .orElseThrow(() -> Refusal.of("there is no version " + number + "; see table history"));
    }

    Tables tables(long number) {
        Tables tables = Tables.shipped();
        if (number != SHIPPED) {
            for (Map.Entry<TableName, Long> table : get(number).since.entrySet()) {
                byte[] text = store.get(key(table.getKey(), table.getValue())).orElseThrow();
                tables = tables.with(table.getKey(), new String(text, UTF_8));
            }
        }
        return tables;
    }

    /** Stages the next version, and returns its number. */
    long add(Tables tables, Collection<TableName> changed, Instant time, Origin origin) {
        long number = isEmpty() ? 1 : current().number + 1;
        Map<String, String> fields = origin.fields();
        fields.put("version", Long.toString(number));
        fields.put("time", time.toString());
        if (number > 1) {
            current().since.forEach((table, since) -> fields.put(TABLE_FIELD + table, since.toString()));
        }
        for (TableName table : changed) {
            fields.put(TABLE_FIELD + table, Long.toString(number));
            store.put(key(table, number), tables.text(table).getBytes(UTF_8));
        }
        store.put(key(number), Fields.write(fields));
        forgetOldest(number);
        return number;
    }

    private void forgetOldest(long newest) {
        while (bytes() > MOST_BYTES) {
            Version oldest =
                    read(store.get(store.startingWith(VERSION).firstKey()).orElseThrow());
            if (oldest.number == newest) {
                return;
            }
            store.remove(key(oldest.number));
            get(oldest.number + 1).changed().forEach(table -> store.remove(key(table, oldest.since(table))));
        }
    }

    private long bytes() {
        return store.startingWith(ALL).values().stream()
                .mapToLong(value -> value.length)
                .sum();
    }

    private static Version read(byte[] value) {
        Map<String, String> fields = Fields.read(value);
        Map<TableName, Long> since = new EnumMap<>(TableName.class);
        fields.forEach((key, text) -> {
            if (key.startsWith(TABLE_FIELD)) {
                since.put(TableName.parse(key.substring(TABLE_FIELD.length())), Long.valueOf(text));
            }
        });
        return new Version(
                Fields.number(fields, "version"),
                Instant.parse(fields.getOrDefault("time", "")),
                Origin.read(fields),
                since);
    }

    /** Padded, so that the keys sort as the numbers do. */
    private static String key(long number) {
        String digits = Long.toString(number);
        return VERSION + "0".repeat(Math.max(0, 10 - digits.length())) + digits;
    }

    private static String key(TableName table, long number) {
        return TEXT + table + "/" + number;
    }
}
