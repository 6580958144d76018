package dev.carnet.venue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The symbols, products and underlyings that are halted. Each halt is lifted by its own name. */
final class Halts {
    private static final String KEY = "halt/";
    private static final String IMPOSED_KEY = "imposed-halt/";

    private final Listings listings;
    private final Store store;
    private final Set<String> targets = new HashSet<>();

    /** The target of each emergency measure that halts, by the measure's name. */
    private final Map<String, String> imposed = new TreeMap<>();

    Halts(Listings listings, Store store) {
        this.store = store;
        this.listings = listings;
    }

    void restore() {
        store.forEach(KEY, (target, fields) -> targets.add(target));
        store.forEach(IMPOSED_KEY, (measure, fields) -> imposed.put(measure, Fields.required(fields, "target")));
    }

    boolean has(String target) {
        return targets.contains(target);
    }

    /** Adds or lifts a halt, and stages that. */
    void set(String target, boolean halted) {
        if (halted) {
            store.put(KEY + target, Map.of());
            targets.add(target);
        } else {
            store.remove(KEY + target);
            targets.remove(target);
        }
    }

    /** As {@link #set}, for an emergency measure's halt, which stands beside any other of its target. */
    void impose(String measure, String target, boolean halted) {
        if (halted) {
            store.put(IMPOSED_KEY + measure, Map.of("target", target));
            imposed.put(measure, target);
        } else {
            store.remove(IMPOSED_KEY + measure);
            imposed.remove(measure);
        }
    }

    List<String> targets() {
        return targets.stream().sorted().toList();
    }

    Map<String, String> imposed() {
        return Collections.unmodifiableMap(imposed);
    }

    boolean stops(String target) {
        return has(target) || imposed.containsValue(target);
    }

    boolean cover(Contract contract) {
        return !(targets.isEmpty() && imposed.isEmpty()) && !over(contract).isEmpty();
    }

    /** The halts that stop a contract. */
    List<String> over(Contract contract) {
        return reaching(contract).stream().filter(this::stops).toList();
    }

    /** The targets that reach a contract. An option or a basis book goes with its future, and a strategy with any leg. */
    List<String> reaching(Contract contract) {
        if (contract.isStrategy()) {
            return Stream.concat(
                            Stream.of(contract.symbol()),
                            contract.sources().stream()
                                    .flatMap(leg -> reaching(listings.get(leg).contract()).stream()))
                    .distinct()
                    .toList();
        }
        Optional<Contract> future = contract.underlying()
                .filter(name -> contract.isOption())
                .flatMap(listings::find)
                .or(() -> contract.basisOf().map(listings::get))
                .map(Listing::contract);
        return Stream.concat(Stream.of(contract), future.stream())
                .flatMap(each ->
                        Stream.concat(Stream.of(each.symbol(), each.product().code()), each.underlying().stream()))
                .distinct()
                .toList();
    }
}
