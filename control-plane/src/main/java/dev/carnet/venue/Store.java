package dev.carnet.venue;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.client.ControlWriter;
import dev.carnet.rules.Refusal;
import dev.carnet.text.Names;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;

/**
 * The control plane's durable state: a copy of the node's store, and the values staged for the next commit. Callers do
 * not change the arrays that they give or get.
 */
public final class Store {
    private static final byte[] NOTHING = {};

    private final NavigableMap<String, byte[]> values = new ConcurrentSkipListMap<>();
    private final NavigableMap<String, byte[]> staged = new TreeMap<>();

    Store() {}

    /** A value, as it will be after the next commit. */
    public Optional<byte[]> get(String key) {
        byte[] value = staged.get(key);
        return value == null ? committed(key) : Optional.of(value).filter(bytes -> bytes.length > 0);
    }

    public SortedMap<String, byte[]> startingWith(String prefix) {
        SortedMap<String, byte[]> found = committedWith(prefix);
        merge(range(staged, prefix), found);
        return found;
    }

    /** Stages a value. It is dropped if the command is refused. */
    public void put(String key, byte[] value) {
        if (key.getBytes(UTF_8).length > ControlWriter.MAX_KEY_BYTES) {
            throw Refusal.of("the name " + Names.quote(key.substring(key.indexOf('/') + 1)) + " is too long");
        }
        if (Arrays.equals(value, values.getOrDefault(key, NOTHING))) {
            staged.remove(key);
        } else {
            staged.put(key, value);
        }
    }

    public void remove(String key) {
        put(key, NOTHING);
    }

    /** As {@link #remove}, for a key that others write, and that this copy may therefore lack. */
    public void erase(String key) {
        staged.put(key, NOTHING);
    }

    /** Any thread may ask. */
    public Optional<byte[]> committed(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Any thread may ask. */
    public SortedMap<String, byte[]> committedWith(String prefix) {
        return new TreeMap<>(range(values, prefix));
    }

    public void put(String key, Map<String, String> fields) {
        put(key, Fields.write(fields));
    }

    public Optional<Map<String, String>> fields(String key) {
        return get(key).map(Fields::read);
    }

    /** Gives the rest of each key that has the prefix, with its fields. */
    public void forEach(String prefix, BiConsumer<String, Map<String, String>> action) {
        startingWith(prefix).forEach((key, value) -> action.accept(key.substring(prefix.length()), Fields.read(value)));
    }

    /** Gives the fields under the prefix and 0, 1, 2 and so on, up to the first that is missing. */
    void forEachNumbered(String prefix, ObjIntConsumer<Map<String, String>> action) {
        for (int number = 0; get(prefix + number).isPresent(); number++) {
            action.accept(fields(prefix + number).orElseThrow(), number);
        }
    }

    boolean hasStaged() {
        return !staged.isEmpty();
    }

    void send(ControlWriter control) {
        staged.forEach(control::put);
    }

    void keep() {
        merge(staged, values);
        staged.clear();
    }

    void drop() {
        staged.clear();
    }

    void load(String key, byte[] value) {
        values.put(key, value);
    }

    private static SortedMap<String, byte[]> range(NavigableMap<String, byte[]> map, String prefix) {
        return map.subMap(prefix, prefix + Character.MAX_VALUE);
    }

    private static void merge(Map<String, byte[]> changes, Map<String, byte[]> into) {
        changes.forEach((key, value) -> {
            if (value.length == 0) {
                into.remove(key);
            } else {
                into.put(key, value);
            }
        });
    }
}
