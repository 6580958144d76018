package dev.carnet.venue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The symbols, products and underlyings that are halted. Each halt is lifted by its own name. */
final class Halts {
    private static final String KEY = "halt/";

    private final Listings listings;
    private final Store store;
    private final Set<String> targets = new HashSet<>();

    Halts(Listings listings, Store store) {
        this.store = store;
        this.listings = listings;
    }

    void restore() {
        store.forEach(KEY, (target, fields) -> targets.add(target));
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

    boolean cover(Contract contract) {
        return !targets.isEmpty() && !over(contract).isEmpty();
    }

    /** The halts that stop a contract. An option or a basis book also stops with its future, and a strategy with any leg. */
    List<String> over(Contract contract) {
        if (contract.isStrategy()) {
            return Stream.concat(
                            Stream.of(contract.symbol()).filter(targets::contains),
                            contract.sources().stream()
                                    .flatMap(leg -> over(listings.get(leg).contract()).stream()))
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
                .filter(targets::contains)
                .distinct()
                .toList();
    }
}
