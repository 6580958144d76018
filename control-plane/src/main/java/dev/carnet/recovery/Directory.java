package dev.carnet.recovery;

import dev.carnet.client.QuoteSheet;
import dev.carnet.sbe.Side;
import dev.carnet.text.Words;
import dev.carnet.venue.Fields;
import dev.carnet.venue.OrderIds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The names behind the node's numbers, as a line would spell them. Each is empty for a number that has none. */
final class Directory {
    private static final long FIRST_QUOTE = QuoteSheet.orderId(0, Side.BUY);

    private final Function<String, byte[]> store;
    private final Map<String, String> known = new HashMap<>();
    private final List<String> products = new ArrayList<>();
    private int listingsRead;

    Directory(Function<String, byte[]> store) {
        this.store = store;
    }

    Optional<String> firm(int id) {
        return name("firm/" + id, "name").map(Words::written);
    }

    Optional<String> symbol(int instrument) {
        return name("listing/" + instrument, "symbol").map(Words::written);
    }

    /** Products are numbered in the order of their first listings. */
    Optional<String> product(int number) {
        listings();
        return number >= 0 && number < products.size() ? Optional.of(products.get(number)) : Optional.empty();
    }

    /** How many instruments have been listed by now. */
    int listings() {
        Optional<String> next = field("listing/" + listingsRead, "product");
        while (next.isPresent()) {
            next.filter(code -> !products.contains(code)).ifPresent(products::add);
            next = field("listing/" + ++listingsRead, "product");
        }
        return listingsRead;
    }

    /** The id that a request gives a new order. */
    String label(long id) {
        return Words.written(OrderIds.label(id, store));
    }

    /** The id of an order in an event, where a side of a quote has a name of its own. */
    String label(long id, int firm) {
        long side = id - FIRST_QUOTE;
        if (id >= 0 || side < 0 || side > Integer.MAX_VALUE) {
            return label(id);
        }
        return name("firm/" + firm, "name")
                .flatMap(name -> name("listing/" + side / 2, "symbol")
                        .map(symbol -> Words.written(name + "/" + symbol + (side % 2 == 0 ? "/bid" : "/ask"))))
                .orElseGet(() -> label(id));
    }

    private Optional<String> name(String key, String field) {
        return Optional.ofNullable(
                known.computeIfAbsent(key, absent -> field(key, field).orElse(null)));
    }

    private Optional<String> field(String key, String field) {
        byte[] value = store.apply(key);
        return value.length == 0
                ? Optional.empty()
                : Optional.ofNullable(Fields.read(value).get(field));
    }
}
