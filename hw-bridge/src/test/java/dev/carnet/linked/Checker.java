package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.carnet.sbe.Reason;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.TradingStateCode;
import dev.carnet.sbe.control.ChangeAppliedWords;
import dev.carnet.sbe.market.BandsPublishedWords;
import dev.carnet.sbe.market.IndicativePriceWords;
import dev.carnet.sbe.market.StateChangedWords;
import dev.carnet.sbe.orders.MassCancelledWords;
import dev.carnet.sbe.orders.OrderAcceptedWords;
import dev.carnet.sbe.orders.OrderAmendedWords;
import dev.carnet.sbe.orders.OrderCancelledWords;
import dev.carnet.sbe.orders.OrderFilledWords;
import dev.carnet.sbe.orders.OrderRejectedWords;
import dev.carnet.sbe.orders.OrderRepricedWords;
import dev.carnet.sbe.orders.OrderTriggeredWords;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Set;

/** Follows the node's events, and keeps its own books by them. It shares no code with the node. */
final class Checker {
    final Books books = new Books();
    final Set<String> reached;
    final Trades trades;

    /** The terms of the order that is about to be sent. */
    Order.Terms terms = Order.Terms.PLAIN;

    Checker(Set<String> reached) {
        this.reached = reached;
        trades = new Trades(books, reached);
    }

    /** Takes the events of one input. */
    void follow(List<long[]> events) {
        ArrayDeque<long[]> rest = new ArrayDeque<>(events);
        while (!rest.isEmpty()) {
            if (rest.peek()[0] == OrderFilledWords.HEADER) {
                trades.judge(rest);
            } else {
                follow(rest.remove());
            }
        }
        trades.endOfInput();
        books.live.values().forEach(order -> assertTrue(!order.elected, () -> "a trade has reached the stop " + order));
        terms = Order.Terms.PLAIN;
    }

    private void follow(long[] event) {
        long header = event[0];
        if (header == OrderAcceptedWords.HEADER) {
            accepted(event);
        } else if (header == OrderAmendedWords.HEADER) {
            amended(event);
        } else if (header == OrderTriggeredWords.HEADER) {
            Order stop = books.get(OrderTriggeredWords.firm(event), OrderTriggeredWords.clientOrderId(event));
            assertTrue(stop.waiting && stop.elected, "no trade has reached the stop");
            stop.elected = false;
            stop.waiting = false;
            trades.arrives(stop, OrderTriggeredWords.time(event), "a stop");
        } else if (header == OrderRepricedWords.HEADER) {
            repriced(event);
        } else if (header == OrderCancelledWords.HEADER) {
            Order order = books.get(OrderCancelledWords.firm(event), OrderCancelledWords.clientOrderId(event));
            assertEquals(order.open, OrderCancelledWords.quantity(event), "the quantity cancelled");
            books.remove(order);
            Reason reason = Reason.get((short) OrderCancelledWords.reason(event));
            reached.add("cancelled " + reason);
            trades.cancelled(order, reason);
            if (reason == Reason.FAK) {
                books.requireNoImpliedInReach(order);
            }
        } else if (header == OrderRejectedWords.HEADER) {
            reached.add("rejected " + Reason.get((short) OrderRejectedWords.reason(event)));
        } else if (header == StateChangedWords.HEADER) {
            int instrument = StateChangedWords.instrument(event);
            books.states[instrument] = StateChangedWords.state(event);
            if (books.states[instrument] == TradingStateCode.CLOSED) {
                // A closing auction leaves no book for a stop to enter.
                books.live.values().forEach(order -> order.elected &= order.instrument != instrument);
            }
            if (Contract.ALL.get(instrument).isStrategy()) {
                reached.add("a strategy " + TradingState.get((short) books.states[instrument]));
            }
        } else if (header == BandsPublishedWords.HEADER) {
            books.setY(
                    BandsPublishedWords.instrument(event),
                    BandsPublishedWords.yLow(event),
                    BandsPublishedWords.yHigh(event));
        } else {
            assertTrue(
                    header == ChangeAppliedWords.HEADER
                            || header == IndicativePriceWords.HEADER
                            || header == MassCancelledWords.HEADER,
                    "an event is out of place");
        }
    }

    private void accepted(long[] event) {
        Order.Ref ref = new Order.Ref(OrderAcceptedWords.firm(event), OrderAcceptedWords.clientOrderId(event));
        Order order = new Order(ref, OrderAcceptedWords.instrument(event), OrderAcceptedWords.side(event), terms);
        order.price = OrderAcceptedWords.price(event);
        order.open = OrderAcceptedWords.quantity(event);
        if (terms.market()) {
            assertEquals(books.bestPrice(order.instrument, 1 - order.side), order.price, "a market order's price");
        }
        books.add(order);
        order.orderId = OrderAcceptedWords.orderId(event);
        trades.arrives(
                order,
                OrderAcceptedWords.time(event),
                ref.id() < 0 ? "a quote" : terms.prearranged() ? "a prearranged order" : "an order");
    }

    private void amended(long[] event) {
        Order order = books.get(OrderAmendedWords.firm(event), OrderAmendedWords.clientOrderId(event));
        boolean keepsPlace =
                order.price == OrderAmendedWords.price(event) && OrderAmendedWords.quantity(event) <= order.open;
        order.price = OrderAmendedWords.price(event);
        order.open = OrderAmendedWords.quantity(event);
        if (keepsPlace) {
            order.shown = Math.min(order.shown, order.open);
        } else {
            trades.arrives(order, OrderAmendedWords.time(event), "an amend");
        }
    }

    private void repriced(long[] event) {
        Order order = books.get(OrderRepricedWords.firm(event), OrderRepricedWords.clientOrderId(event));
        long price = OrderRepricedWords.price(event);
        assertEquals(order.open, OrderRepricedWords.quantity(event), "the quantity repriced");
        assertTrue(
                order.price == NONE || Order.rank(order.side, price) > Order.rank(order.side, order.price),
                "an order is repriced past its limit");
        order.since = OrderRepricedWords.time(event);
        order.price = price;
        order.waiting = false;
        trades.toTheBack(order);
        reached.add("repriced");
    }
}
