package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.carnet.client.Leg;
import dev.carnet.linked.Priority.Part;
import dev.carnet.sbe.ImpliedBits;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.TradeKindCode;
import dev.carnet.sbe.control.TradeMarksBits;
import dev.carnet.sbe.market.LegTradedWords;
import dev.carnet.sbe.market.TradedWords;
import dev.carnet.sbe.orders.LegFilledWords;
import dev.carnet.sbe.orders.OrderFilledWords;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges each trade against the books as they stood just before it. */
final class Trades {
    /** What the tape must say of a trade or a leg. */
    record Taped(
            long id, int instrument, long price, long quantity, int kind, Order.Ref buy, Order.Ref sell, int marks) {}

    final List<Taped> tape = new ArrayList<>();
    private final long[] netPositions = new long[Contract.ALL.size()];
    private final Books books;
    private final Set<String> reached;
    private final Priority priority;
    private @Nullable Order incoming;
    private String cause = "";
    private long places;
    private long lastTradeId;

    Trades(Books books, Set<String> reached) {
        this.books = books;
        this.reached = reached;
        priority = new Priority(books, reached);
    }

    void arrives(Order order, long time, String as) {
        order.since = time;
        incoming = order;
        cause = as;
        toTheBack(order);
    }

    void toTheBack(Order order) {
        order.place = ++places;
        order.showAfresh();
    }

    void cancelled(Order order, Reason reason) {
        if (reason == Reason.SELF_TRADE) {
            assertTrue(Contract.prevention(order.ref.firm()) != SelfTradePrevention.OFF, "the firm did not ask");
            if (incoming != null && incoming.instrument != order.instrument) {
                reached.add("a self-trade prevented across books");
            }
        }
    }

    void endOfInput() {
        incoming = null;
        assertArrayEquals(new long[netPositions.length], netPositions, "positions sum to zero in each outright");
    }

    /** Takes all the events of the trade, or the implied match, that comes next. */
    void judge(Deque<long[]> events) {
        long[] fill = events.remove();
        if (events.element()[0] == OrderFilledWords.HEADER) {
            direct(fill, events.remove(), next(events, TradedWords.HEADER), events);
        } else {
            events.push(fill);
            implied(List.of(part(events), part(events), part(events)), events);
        }
    }

    private void direct(long[] buy, long[] sell, long[] traded, Deque<long[]> events) {
        int kind = TradedWords.kind(traded);
        Contract contract = Contract.ALL.get(TradedWords.instrument(traded));
        assertEquals(++lastTradeId, TradedWords.tradeId(traded), "the trade's id");
        assertEquals(0, TradedWords.implied(traded), "the implied side");
        agree(buy, traded, SideCode.BUY);
        agree(sell, traded, SideCode.SELL);
        if (kind == TradeKindCode.BOOK) {
            boolean buying = TradedWords.aggressor(traded) == SideCode.BUY;
            Order taker = order(buying ? buy : sell);
            Order maker = order(buying ? sell : buy);
            assertEquals(incoming, taker, "the aggressor");
            priority.direct(taker, maker, traded);
            noSelfTrade(taker, maker);
        }
        if (kind <= TradeKindCode.COMMITTED) {
            fill(order(buy), buy);
            fill(order(sell), sell);
        }
        tape(traded, ref(buy), ref(sell), 0);
        reached.add(TradeKind.get((short) kind) + (contract.isStrategy() ? " in a strategy" : " in an outright"));
        if (contract.isStrategy()) {
            legs(contract, buy, sell, traded, events);
        }
    }

    private void legs(Contract strategy, long[] buy, long[] sell, long[] traded, Deque<long[]> events) {
        long sum = 0;
        for (Leg leg : strategy.legs()) {
            long[] buyer = leg.ratio() > 0 ? buy : sell;
            long[] seller = leg.ratio() > 0 ? sell : buy;
            long price = legFill(events, leg, buyer, SideCode.BUY, lastTradeId);
            assertEquals(price, legFill(events, leg, seller, SideCode.SELL, lastTradeId), "a leg's two prices");
            long[] print = next(events, LegTradedWords.HEADER);
            long quantity = Math.abs(leg.ratio()) * TradedWords.quantity(traded);
            int kind = TradedWords.kind(traded);
            assertEquals(leg.instrument(), LegTradedWords.instrument(print), "the leg");
            assertEquals(price, LegTradedWords.price(print), "the leg's public price");
            assertEquals(quantity, LegTradedWords.quantity(print), "the leg's public quantity");
            tape.add(new Taped(
                    lastTradeId, leg.instrument(), price, quantity, kind, ref(buyer), ref(seller), TradeMarksBits.LEG));
            sum += leg.ratio() * price;
        }
        assertEquals(TradedWords.price(traded), sum, "leg prices add up");
        reached.add("legs of " + strategy.legs().stream().map(Leg::ratio).toList());
    }

    private void implied(List<Part> parts, Deque<long[]> events) {
        Part taker = parts.get(0);
        Part spread = parts.stream()
                .filter(part -> Contract.ALL.get(part.order().instrument).isStrategy())
                .findAny()
                .orElseThrow();
        Contract strategy = Contract.ALL.get(spread.order().instrument);
        boolean arriving = taker.order().equals(incoming);
        if (!arriving) {
            incoming = null;

            assertEquals(
                    books.first(taker.order().instrument, taker.order().side), taker.order(), "the first in the queue");
        }
        priority.implied(parts, strategy, arriving);
        long sum = 0;
        for (Leg leg : strategy.legs()) {
            Part part = parts.stream()
                    .filter(each -> each.order().instrument == leg.instrument())
                    .findAny()
                    .orElseThrow();
            int side = Books.sideIn(leg, spread.order().side);
            assertEquals(1 - side, part.order().side, "the side of the leg's order");
            long price = legFill(events, leg, spread.fill(), side, TradedWords.tradeId(part.traded()));
            assertEquals(part.price(), price, "the leg's price");
            noSelfTrade(spread.order(), part.order());
            sum += leg.ratio() * price;
        }
        assertEquals(spread.price(), sum, "leg prices add up");
        note(!taker.equals(spread) && sum != spread.order().price, "the strategy order gets the difference");
        note(!strategy.onTick(sum), "a strategy trades off its tick");
        reached.add(
                (taker.equals(spread) ? "implied in, by " : "implied out, by ") + (arriving ? cause : "uncrossing"));
        reached.add(
                "implied through " + strategy.legs().stream().map(Leg::ratio).toList());
        for (Part part : parts) {
            boolean buys = part.order().side == SideCode.BUY;
            int aggressor = part.equals(taker) ? part.order().side : 1 - part.order().side;
            assertEquals(aggressor, TradedWords.aggressor(part.traded()), "the aggressor");
            assertEquals(buys ? ImpliedBits.SELL : ImpliedBits.BUY, TradedWords.implied(part.traded()), "implied side");
            assertTrue(books.insideY(part.order().instrument, part.price()), "an implied trade is outside Y");
            fill(part.order(), part.fill());
            tape(
                    part.traded(),
                    buys ? part.order().ref : spread.order().ref,
                    buys ? spread.order().ref : part.order().ref,
                    (buys ? TradeMarksBits.IMPLIED_SELL : TradeMarksBits.IMPLIED_BUY)
                            | (part.equals(taker) ? 0 : TradeMarksBits.CONTINUES));
        }
    }

    private Part part(Deque<long[]> events) {
        long[] fill = next(events, OrderFilledWords.HEADER);
        long[] traded = next(events, TradedWords.HEADER);
        Order order = order(fill);
        assertEquals(++lastTradeId, TradedWords.tradeId(traded), "the trade's id");
        assertEquals(TradeKindCode.BOOK, TradedWords.kind(traded), "the kind");
        agree(fill, traded, order.side);
        return new Part(order, fill, traded);
    }

    /** Takes the fill that a strategy's order gets in a leg, and gives its price. */
    private long legFill(Deque<long[]> events, Leg leg, long[] strategyFill, int side, long tradeId) {
        long[] fill = next(events, LegFilledWords.HEADER);
        long quantity = Math.abs(leg.ratio()) * OrderFilledWords.quantity(strategyFill);
        assertEquals(ref(strategyFill), new Order.Ref(LegFilledWords.firm(fill), LegFilledWords.clientOrderId(fill)));
        assertEquals(leg.instrument(), LegFilledWords.instrument(fill), "the leg");
        assertEquals(side, LegFilledWords.side(fill), "the side in the leg");
        assertEquals(quantity, LegFilledWords.quantity(fill), "the quantity in the leg");
        assertEquals(tradeId, LegFilledWords.tradeId(fill), "the leg's trade");
        assertEquals(OrderFilledWords.tradeId(strategyFill), LegFilledWords.strategyTradeId(fill), "the trade");
        netPositions[leg.instrument()] += side == SideCode.BUY ? quantity : -quantity;
        return LegFilledWords.price(fill);
    }

    private void agree(long[] fill, long[] traded, int side) {
        int instrument = TradedWords.instrument(traded);
        long quantity = TradedWords.quantity(traded);
        assertTrue(quantity > 0, "a trade of nothing");
        assertEquals(side, OrderFilledWords.side(fill), "the fill's side");
        assertEquals(instrument, OrderFilledWords.instrument(fill), "the fill's instrument");
        assertEquals(TradedWords.tradeId(traded), OrderFilledWords.tradeId(fill), "the fill's trade");
        assertEquals(TradedWords.price(traded), OrderFilledWords.price(fill), "the fill's price");
        assertEquals(quantity, OrderFilledWords.quantity(fill), "the fill's quantity");
        assertTrue(TradedWords.kind(traded) != TradeKindCode.BOOK || books.isOpen(instrument), "the book is not open");
        if (TradedWords.kind(traded) <= TradeKindCode.AUCTION) {
            books.elect(instrument, TradedWords.price(traded));
        }
        if (!Contract.ALL.get(instrument).isStrategy()) {
            netPositions[instrument] += side == SideCode.BUY ? quantity : -quantity;
        }
    }

    private void fill(Order order, long[] fill) {
        long quantity = OrderFilledWords.quantity(fill);
        assertTrue(
                order.price == NONE || order.rank(OrderFilledWords.price(fill)) >= order.rank(order.price),
                "an order trades worse than its limit");
        order.open -= quantity;
        order.shown -= quantity;
        assertEquals(order.open, OrderFilledWords.open(fill), "what the order has left");
        if (order.open == 0) {
            books.remove(order);
        } else if (order.equals(incoming) || OrderFilledWords.kind(fill) == TradeKindCode.AUCTION) {
            order.showAfresh();
        } else if (order.shown == 0) {
            toTheBack(order);
        }
    }

    private static void noSelfTrade(Order one, Order other) {
        assertTrue(
                one.ref.firm() != other.ref.firm()
                        || Contract.prevention(one.ref.firm()) == SelfTradePrevention.OFF
                        || one.terms.prearranged()
                        || other.terms.prearranged(),
                "a firm that prevents it trades with itself");
    }

    private void tape(long[] traded, Order.Ref buy, Order.Ref sell, int marks) {
        tape.add(new Taped(
                TradedWords.tradeId(traded),
                TradedWords.instrument(traded),
                TradedWords.price(traded),
                TradedWords.quantity(traded),
                TradedWords.kind(traded),
                buy,
                sell,
                marks));
    }

    private void note(boolean happened, String what) {
        if (happened) {
            reached.add(what);
        }
    }

    private static long[] next(Deque<long[]> events, long header) {
        assertTrue(!events.isEmpty() && events.peek()[0] == header, "a trade lacks one of its events");
        return events.remove();
    }

    private Order order(long[] fill) {
        return books.get(OrderFilledWords.firm(fill), OrderFilledWords.clientOrderId(fill));
    }

    private static Order.Ref ref(long[] fill) {
        return new Order.Ref(OrderFilledWords.firm(fill), OrderFilledWords.clientOrderId(fill));
    }
}
