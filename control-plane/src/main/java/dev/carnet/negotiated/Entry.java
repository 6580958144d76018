package dev.carnet.negotiated;

import dev.carnet.venue.Fields;
import dev.carnet.venue.Store;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The fields of a value in the store. */
final class Entry {
    private static final String SERIAL = "negotiated/serial/";

    private final Map<String, String> fields;

    Entry() {
        fields = new HashMap<>();
    }

    Entry(byte[] stored) {
        fields = Fields.read(stored);
    }

    static Stream<Entry> under(Store store, String prefix) {
        return store.startingWith(prefix).values().stream().map(Entry::new);
    }

    static long lastSerial(Store store, String series) {
        return store.get(SERIAL + series)
                .map(last -> new Entry(last).count("last"))
                .orElse(0L);
    }

    /** Stages the next number of a series, from 1. */
    static long nextSerial(Store store, String series) {
        long serial = lastSerial(store, series) + 1;
        new Entry().with("last", serial).stage(store, SERIAL + series);
        return serial;
    }

    /** A part of a key that sorts as the number does. */
    static String sortable(long serial) {
        return String.format(Locale.ROOT, "%019d", serial);
    }

    Entry with(String key, Object value) {
        fields.put(key, value.toString());
        return this;
    }

    void stage(Store store, String key) {
        store.put(key, Fields.write(fields));
    }

    Optional<String> optional(String key) {
        return Optional.ofNullable(fields.get(key));
    }

    String text(String key) {
        return Fields.required(fields, key);
    }

    long count(String key) {
        return Long.parseLong(text(key));
    }

    BigDecimal decimal(String key) {
        return new BigDecimal(text(key));
    }

    Instant time(String key) {
        return Instant.parse(text(key));
    }
}
