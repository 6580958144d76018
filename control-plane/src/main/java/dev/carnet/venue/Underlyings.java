package dev.carnet.venue;

import dev.carnet.rules.Hours;
import dev.carnet.rules.Product;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The last price of each share, index and future, and the options that rest on it.
 *
 * <p>Trades are not stored, since the node knows each future's last of the day. A stored price says which trade it came
 * after, and gives way at a restart if the node has another.
 */
public final class Underlyings {
    private static final String KEY = "underlying/";

    private final Venue venue;
    private final Store store;
    private final Closes closes;
    private final Map<String, Integer> closesWith = new HashMap<>();
    private final Map<String, BigDecimal> prices = new HashMap<>();
    private final Map<String, List<Integer>> options = new HashMap<>();
    private final Map<String, BigDecimal> lastTrades = new HashMap<>();

    /** For a price that was stored after a trade, that trade's. */
    private final Map<String, BigDecimal> overridden = new HashMap<>();

    private final SortedSet<String> unsaved = new TreeSet<>();
    private final SortedSet<String> closing = new TreeSet<>();
    private Map<String, BigDecimal> trades = new LinkedHashMap<>();

    Underlyings(Venue venue, Store store) {
        this.venue = venue;
        this.store = store;
        closes = new Closes(store);
    }

    public Closes closes() {
        return closes;
    }

    /**
     * The day of an underlying's latest close. That comes at the calculation time of its basis book, or else of the
     * first instrument listed on it, or as that one closes if it has no such time.
     */
    LocalDate lastClosed(String name) {
        LocalDate today = venue.today();
        Integer listing = closesWith.get(name);
        if (listing == null) {
            return today;
        }
        Product product = venue.listings().get(listing).contract().product();
        TradingCalendar calendar = venue.calendar();
        LocalTime time = venue.schedule().time();
        Hours hours = calendar.hours(product);
        boolean closed = calendar.calculationTime(product, today)
                .map(calculation -> !time.isBefore(calculation))
                .orElse(hours.opens() && hours.areOverAt(time));
        return closed ? today : calendar.days(product).shift(today, -1);
    }

    void add(Listing listing) {
        listing.contract().underlying().ifPresent(name -> {
            closesWith.merge(
                    name, listing.id(), (first, next) -> listing.contract().isBasis() ? next : first);
            List<Integer> series = options.computeIfAbsent(name, unused -> new ArrayList<>());
            if (listing.contract().isOption()) {
                series.add(listing.id());
            }
        });
    }

    /** Whether it has a price, or a listing names it. */
    boolean isKnown(String name) {
        return prices.containsKey(name) || options.containsKey(name);
    }

    List<Integer> options(String name) {
        return options.getOrDefault(name, List.of());
    }

    public Optional<BigDecimal> price(String name) {
        return Optional.ofNullable(prices.get(name));
    }

    /** Stages a price that no trade gave. */
    void stage(String name, BigDecimal price) {
        save(name, price, Optional.ofNullable(lastTrades.get(name)));
    }

    void setPrice(String name, BigDecimal price) {
        prices.put(name, price);
    }

    /** Notes a future's trade, which its options follow once the node has finished the input that made it. */
    void traded(String future, BigDecimal price) {
        lastTrades.put(future, price);
        if (overridden.remove(future) != null) {
            unsaved.add(future);
        }
        (options(future).isEmpty() ? prices : trades).put(future, price);
    }

    /** The last price of each future with options that has traded since the last call. */
    Map<String, BigDecimal> takeTrades() {
        if (trades.isEmpty()) {
            return Map.of();
        }
        Map<String, BigDecimal> taken = trades;
        trades = new LinkedHashMap<>();
        return taken;
    }

    /** Stages a future's price, in the change by which the node forgets its last trade. */
    void stageClose(String future) {
        price(future).ifPresent(price -> {
            save(future, trades.getOrDefault(future, price), Optional.empty());
            closing.add(future);
        });
    }

    /** Stages the prices that a restart could not work out: a closing auction's, or a trade's after an override. */
    void stageUnsaved() {
        if (unsaved.isEmpty() && closing.isEmpty()) {
            return;
        }
        closing.forEach(lastTrades::remove);
        unsaved.addAll(closing);
        unsaved.forEach(name -> price(name).ifPresent(price -> save(name, price, Optional.empty())));
        closing.clear();
        unsaved.clear();
    }

    void restore() {
        store.forEach(KEY, (name, fields) -> {
            prices.put(name, new BigDecimal(Fields.required(fields, "price")));
            Fields.optional(fields, "after-trade").ifPresent(trade -> overridden.put(name, new BigDecimal(trade)));
        });
    }

    /** Takes the node's last trade in a future, at a restart. */
    void found(String future, BigDecimal lastTrade) {
        BigDecimal known = overridden.get(future);
        if (known == null || known.compareTo(lastTrade) != 0) {
            traded(future, lastTrade);
            prices.put(future, lastTrade);
        }
        lastTrades.put(future, lastTrade);
    }

    private void save(String name, BigDecimal price, Optional<BigDecimal> afterTrade) {
        Map<String, String> fields = new HashMap<>(Map.of("price", price.toString()));
        afterTrade.ifPresent(trade -> fields.put("after-trade", trade.toString()));
        store.put(KEY + name, fields);
        overridden.compute(name, (unused, before) -> afterTrade.orElse(null));
    }
}
