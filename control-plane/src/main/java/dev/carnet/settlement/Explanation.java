package dev.carnet.settlement;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import dev.carnet.client.Prices;
import dev.carnet.rules.Montreal;
import dev.carnet.text.Names;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Event;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Why a price is what it is, as events. It needs no venue.
 *
 * @param symbols gives an instrument's symbol
 */
public record Explanation(Settlement settlement, Tape tape, IntFunction<String> symbols) {
    /** The {@code settlement} event. */
    public static Event headline(Settlement settlement) {
        return headline(settlement, settlement.time());
    }

    static Event headline(Settlement settlement, Instant time) {
        Event event = new Event(Event.Kind.SETTLEMENT, time).with("symbol", settlement.symbol());
        settlement.price().ifPresent(price -> event.with("price", price));
        event.with("method", settlement.method())
                .with("date", Montreal.date(settlement.time()).toString());
        settlement.waitsFor().ifPresent(symbol -> event.with("waits-for", symbol));
        if (!settlement.flags().isEmpty()) {
            event.with("flagged", settlement.flags().stream().map(Trade::name).collect(joining(",")));
        }
        return event;
    }

    /** The settlement, then each step with its trades, of which the latest so many a book, and its orders. */
    List<Event> events(int mostTrades) {
        List<Event> events = new ArrayList<>(List.of(headline(settlement)));
        for (Attempt step : settlement.steps()) {
            Event tried = about(Event.Kind.SETTLEMENT_STEP, step);
            step.price().ifPresent(price -> tried.with("price", price));
            events.add(tried.with("finding", step.finding()));
            if (!step.trades().isEmpty()) {
                tried.with(
                        "trades",
                        step.trades().stream().flatMap(span -> span.on(tape)).count());
            }
            for (Span span : step.trades()) {
                span.on(tape)
                        .limit(mostTrades)
                        .sorted(comparingLong(Trade::id))
                        .forEach(trade -> events.add(trade(step, span, trade)));
            }
            step.orders().forEach(order -> events.add(order(step, order)));
        }
        return events;
    }

    private Event trade(Attempt step, Span span, Trade trade) {
        Event event = about(Event.Kind.SETTLEMENT_TRADE, step)
                .with("trade", trade.name())
                .with("book", symbols.apply(trade.instrument()))
                .with("qty", span.quantity(trade))
                .with("price", price(trade.price()))
                .with("weight", span.weight().stripTrailingZeros())
                .with("at", Montreal.writtenWithOffset(trade.time()));
        if (trade.isAdjusted()) {
            event.with("first-price", price(trade.originalPrice()));
        }
        return event.with("status", trade.isCancelled() ? "CANCELLED" : trade.isAdjusted() ? "ADJUSTED" : "STANDS");
    }

    private Event order(Attempt step, Order order) {
        return about(Event.Kind.SETTLEMENT_ORDER, step)
                .with("id", order.id())
                .with("firm", order.firm())
                .with("book", symbols.apply(order.instrument()))
                .with("side", Names.of(order.side()))
                .with("qty", order.shown())
                .with("price", order.price())
                .with("since", Montreal.writtenWithOffset(order.since()));
    }

    private Event about(Event.Kind kind, Attempt step) {
        return new Event(kind, settlement.time())
                .with("symbol", settlement.symbol())
                .with("step", step.step());
    }

    /** With as many decimals as the settlement price, at least. */
    private BigDecimal price(long wire) {
        BigDecimal price = Prices.fromWire(wire);
        return price.setScale(Math.max(
                price.scale(), settlement.price().map(BigDecimal::scale).orElse(0)));
    }
}
