package dev.carnet.venue;

import dev.carnet.client.CrossRules;
import dev.carnet.rules.Product;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Settings;
import dev.carnet.sbe.Reason;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** The instruments that the node has taken, and the settings with which each product lists new ones. */
public final class Listings {
    /** The id of an instrument that is not listed, which the node rejects. */
    static final int UNKNOWN = Integer.MAX_VALUE;

    /** With its number, the key of a listing in the store. */
    public static final String KEY = "listing/";

    private static final String PRODUCT_KEY = "product/";

    private final Store store;
    private final List<Listing> byId = new ArrayList<>();
    private final Map<String, Listing> bySymbol = new HashMap<>();
    private final Map<String, Integer> productNumbers = new HashMap<>();

    private final Map<Integer, List<Integer>> dependents = new HashMap<>();

    /** Those that the node has been sent since this start. */
    private final Map<Integer, CrossRules> crossRules = new HashMap<>();

    Listings(Store store) {
        this.store = store;
    }

    public boolean has(int id) {
        return id >= 0 && id < nextId();
    }

    public int nextId() {
        return byId.size();
    }

    public List<Listing> all() {
        return Collections.unmodifiableList(byId);
    }

    public Listing get(int id) {
        return byId.get(id);
    }

    public int idOf(String symbol) {
        return find(symbol).map(Listing::id).orElse(UNKNOWN);
    }

    /** The number by which the node knows a product: products are counted as they are first listed. */
    int numberOf(Product product) {
        return productNumbers.getOrDefault(product.code(), productNumbers.size());
    }

    public Optional<Listing> find(String symbol) {
        return Optional.ofNullable(bySymbol.get(symbol));
    }

    public Listing require(String symbol) {
        return find(symbol).orElseThrow(() -> new Refusal(Reason.UNKNOWN_INSTRUMENT, symbol + " is not listed"));
    }

    /** The strategies of which an instrument is a leg, and its basis book. */
    public List<Integer> dependents(int id) {
        return Collections.unmodifiableList(dependents.getOrDefault(id, List.of()));
    }

    /** Whether a strategy's legs are of more than one product. */
    public boolean isInterGroup(Contract strategy) {
        return strategy.legs().stream()
                .anyMatch(leg -> !get(leg.instrument())
                        .contract()
                        .product()
                        .code()
                        .equals(strategy.product().code()));
    }

    /** Adds to an event what a derived book is made of, as the command that lists it would spell it. */
    Event withSources(Event event, Listing listing) {
        Contract contract = listing.contract();
        contract.basisOf()
                .ifPresent(future -> event.with("basis-of", get(future).symbol()));
        if (contract.isStrategy()) {
            StringJoiner legs = new StringJoiner(",");
            contract.legs()
                    .forEach(leg -> legs.add((leg.ratio() > 0 ? "+" : "") + leg.ratio() + ":"
                            + get(leg.instrument()).symbol()));
            event.with("legs", legs.toString()).with("implied", Fields.yesOrNo(listing.implied()));
        }
        return event;
    }

    boolean hasSent(int id, CrossRules rules) {
        return rules.equals(crossRules.get(id));
    }

    void sent(Map<Integer, CrossRules> rules) {
        crossRules.putAll(rules);
    }

    /** A price for the wire. On an unknown instrument any will do, since the node does not reach it. */
    long wirePrice(int id, BigDecimal price) {
        return id == UNKNOWN ? 0 : get(id).grid().wire(price);
    }

    void put(Listing listing) {
        if (listing.id() == nextId()) {
            byId.add(listing);
            listing.contract()
                    .sources()
                    .forEach(source -> dependents
                            .computeIfAbsent(source, unused -> new ArrayList<>())
                            .add(listing.id()));
            productNumbers.putIfAbsent(listing.contract().product().code(), productNumbers.size());
        } else {
            byId.set(listing.id(), listing);
        }
        bySymbol.put(listing.symbol(), listing);
    }

    /** Stages a listing, and its entry in the directory that firms read. */
    void stage(Listing listing) {
        store.put(KEY + listing.id(), StoredListing.write(listing));
        var entry = new dev.carnet.client.Listing(
                listing.id(),
                numberOf(listing.contract().product()),
                listing.symbol(),
                listing.limits().ticks());
        var linked = entry.withLegs(listing.contract().legs())
                .withFuture(listing.contract().basisOf().orElse(-1));
        store.put(dev.carnet.client.Listing.key(listing.id()), linked.toBytes());
    }

    Settings settingsOf(Product product) {
        return product.defaults().with(ownSettingsOf(product));
    }

    /** What operators have set on a product. */
    Settings ownSettingsOf(Product product) {
        return StoredListing.settings(store.fields(PRODUCT_KEY + product.code())
                .map(fields -> Fields.required(fields, "settings"))
                .orElse(""));
    }

    void stage(Product product, Settings own) {
        store.put(PRODUCT_KEY + product.code(), Map.of("settings", StoredListing.write(own)));
    }

    void restore(Venue venue) {
        store.forEachNumbered(KEY, (fields, id) -> put(StoredListing.read(venue, id, fields)));
    }
}
