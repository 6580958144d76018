package dev.carnet.settlement;

import static java.util.Comparator.comparingInt;

import dev.carnet.text.Names;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Store;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** What the store has of one day's settlement: the prices, the closing books and officials' rulings. */
record Day(Store store, LocalDate date) {
    private static final String PRICES = "settlement/";
    private static final String BOOKS = "settlement-book/";
    private static final String RULINGS = "settlement-ruling/";
    static final int DAYS_KEPT = 7;

    /** The kinds of ruling. Each is about one number: an instrument's, a trade's or an order's. */
    enum Ruling {
        PRICE,
        FRONT,
        TRADE,
        ORDER
    }

    Optional<Settlement> settlement(int instrument) {
        return store.get(PRICES + date + "/" + instrument).map(StoredSettlement::read);
    }

    /** In the order listed. */
    List<Settlement> settlements() {
        return store.startingWith(PRICES + date + "/").values().stream()
                .map(StoredSettlement::read)
                .sorted(comparingInt(Settlement::instrument))
                .toList();
    }

    /** Returns how many bytes it has staged. */
    int put(Settlement settlement) {
        return put(PRICES, settlement.instrument(), StoredSettlement.write(settlement));
    }

    void removeSettlement(int instrument) {
        store.remove(PRICES + date + "/" + instrument);
    }

    boolean hasClosed(int instrument) {
        return store.get(BOOKS + date + "/" + instrument).isPresent();
    }

    Optional<Closing> closing(int instrument) {
        return store.get(BOOKS + date + "/" + instrument).map(Closing::read);
    }

    Map<Integer, Closing> closings() {
        String prefix = BOOKS + date + "/";
        Map<Integer, Closing> closings = new TreeMap<>();
        store.startingWith(prefix)
                .forEach((key, value) ->
                        closings.put(Integer.valueOf(key.substring(prefix.length())), Closing.read(value)));
        return closings;
    }

    int put(int instrument, Closing closing) {
        return put(BOOKS, instrument, closing.bytes());
    }

    boolean has(Ruling kind, long subject) {
        return store.get(key(kind) + subject).isPresent();
    }

    void rule(Ruling kind, long subject, boolean holds) {
        if (holds) {
            store.put(key(kind) + subject, Map.of());
        } else {
            store.remove(key(kind) + subject);
        }
    }

    void rule(int instrument, Rulings.Price price) {
        store.put(
                key(Ruling.PRICE) + instrument,
                Map.of(
                        "price",
                        price.price().toString(),
                        "method",
                        price.method().name(),
                        "reason",
                        price.reason()));
    }

    Rulings rulings() {
        Map<Integer, Rulings.Price> prices = new HashMap<>();
        store.forEach(
                key(Ruling.PRICE),
                (instrument, fields) -> prices.put(
                        Integer.valueOf(instrument),
                        new Rulings.Price(
                                new BigDecimal(Fields.required(fields, "price")),
                                Method.valueOf(Fields.required(fields, "method")),
                                Fields.required(fields, "reason"))));
        return new Rulings(
                prices,
                subjects(Ruling.FRONT, Integer::valueOf),
                subjects(Ruling.TRADE, Long::valueOf),
                subjects(Ruling.ORDER, Long::valueOf));
    }

    /** Stages the end of earlier days' books and rulings, and of prices more than a week old. */
    void forgetEarlier() {
        forget(BOOKS, date);
        forget(RULINGS, date);
        forget(PRICES, date.minusDays(DAYS_KEPT));
    }

    private void forget(String prefix, LocalDate before) {
        store.startingWith(prefix).headMap(prefix + before).keySet().forEach(store::remove);
    }

    private <T> Set<T> subjects(Ruling kind, Function<String, T> parser) {
        Set<T> subjects = new HashSet<>();
        store.forEach(key(kind), (subject, fields) -> subjects.add(parser.apply(subject)));
        return subjects;
    }

    private String key(Ruling kind) {
        return RULINGS + date + "/" + Names.of(kind) + "/";
    }

    private int put(String prefix, int instrument, byte[] value) {
        store.put(prefix + date + "/" + instrument, value);
        return value.length;
    }
}
