package dev.carnet.backoffice;

import static java.util.Objects.requireNonNull;

import dev.carnet.rules.Montreal;
import dev.carnet.settlement.Attempt;
import dev.carnet.settlement.Instrument;
import dev.carnet.settlement.Market;
import dev.carnet.settlement.Order;
import dev.carnet.settlement.Settlement;
import dev.carnet.settlement.Settler;
import dev.carnet.settlement.Span;
import dev.carnet.text.Names;
import dev.carnet.trades.Trade;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A settlement, with the trades and orders behind it written out, so that it outlasts its market.
 *
 * @param steps empty unless it is to be explained
 */
record Finding(Settlement settlement, List<Step> steps) {
    /** Trades and orders are rows of named cells. */
    record Step(Attempt attempt, List<Map<String, Object>> trades, List<Map<String, Object>> orders) {}

    static List<Finding> settle(Market market, Predicate<Instrument> wanted, Predicate<String> explained) {
        Map<Integer, Instrument> books = new HashMap<>();
        market.instruments().forEach(each -> books.put(each.id(), each));
        return Settler.settle(market, wanted).stream()
                .map(settlement -> new Finding(
                        settlement,
                        settlement.steps().stream()
                                .filter(attempt -> explained.test(settlement.symbol()))
                                .map(attempt -> step(attempt, market, books))
                                .toList()))
                .toList();
    }

    static String written(Optional<BigDecimal> price) {
        return price.map(BigDecimal::toPlainString).orElse("");
    }

    private static Step step(Attempt attempt, Market market, Map<Integer, Instrument> books) {
        return new Step(
                attempt,
                attempt.trades().stream()
                        .flatMap(span -> span.on(market.tape())
                                .sorted(Comparator.comparingLong(Trade::id))
                                .map(trade -> row(trade, span, requireNonNull(books.get(span.instrument())))))
                        .toList(),
                attempt.orders().stream()
                        .map(order -> row(order, requireNonNull(books.get(order.instrument()))))
                        .toList());
    }

    private static Map<String, Object> row(Trade trade, Span span, Instrument book) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("trade", trade.name());
        row.put("symbol", book.symbol());
        row.put("qty", span.quantity(trade));
        row.put("price", book.grid().price(trade.price()).toPlainString());
        row.put("weight", span.weight().stripTrailingZeros().toPlainString());
        row.put("time", Montreal.writtenWithOffset(trade.time()));
        return row;
    }

    private static Map<String, Object> row(Order order, Instrument book) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("order", order.id());
        row.put("symbol", book.symbol());
        row.put("side", Names.of(order.side()));
        row.put("qty", order.shown());
        row.put("price", order.price().toPlainString());
        row.put("since", Montreal.writtenWithOffset(order.since()));
        return row;
    }
}
