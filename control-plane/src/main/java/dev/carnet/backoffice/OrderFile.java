package dev.carnet.backoffice;

import dev.carnet.rules.Table;
import dev.carnet.sbe.Side;
import dev.carnet.settlement.Instrument;
import dev.carnet.settlement.Order;
import dev.carnet.text.Names;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A file of the regular orders that rested at the settlement time. */
final class OrderFile {
    private static final List<String> COLUMNS = List.of("symbol", "side", "qty", "price", "since");

    private OrderFile() {}

    /** By instrument, oldest first. Orders with no ids are numbered by their rows. */
    static Map<Integer, List<Order>> read(Path file, LocalDate day, Function<Table.Row, Optional<Instrument>> books) {
        Map<Integer, List<Order>> orders = new HashMap<>();
        long number = 0;
        for (Table.Row row : Rows.read(file, COLUMNS)) {
            number++;
            Optional<Instrument> book = books.apply(row);
            if (book.isPresent()) {
                orders.computeIfAbsent(book.get().id(), unused -> new ArrayList<>())
                        .add(order(row, number, book.get(), day));
            }
        }
        orders.values().forEach(book -> book.sort(Comparator.comparing(Order::since)));
        return orders;
    }

    private static Order order(Table.Row row, long number, Instrument book, LocalDate day) {
        BigDecimal price = book.grid().price(Rows.price(row, book));
        row.require(
                price.remainder(book.grid().tickAt(price)).signum() == 0,
                price.toPlainString() + " is off the tick of " + book.symbol());
        Instant since = row.get("since", text -> Rows.moment(text, Optional.of(day)));
        return new Order(
                book.id(),
                number,
                Rows.optional(row, "id", Function.identity()).orElse(Long.toString(number)),
                Rows.optional(row, "firm", Function.identity()).orElse(""),
                row.get("side", word -> Names.choose(word, Side.class)),
                price,
                Rows.quantity(row),
                since);
    }
}
