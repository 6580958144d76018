package dev.carnet.linked;

import static dev.carnet.client.OrderWriter.ANY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.carnet.client.Leg;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.control.TapeReadWords;
import dev.carnet.sbe.control.TapeRecordWords;
import dev.carnet.sbe.control.TradeMarksBits;
import dev.carnet.sbe.market.DepthLevelWords;
import dev.carnet.sbe.market.ImpliedLevelWords;
import dev.carnet.sbe.orders.OrderStatusWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Between inputs, compares the node's answers to queries with the checker's books, and looks for crossed ones. */
final class Audit {
    private record Level(int instrument, int side, boolean implied, long price, long shown) {}

    private final Twins node;
    private final Checker checker;
    private final Books books;
    private long tapeRead;

    Audit(Twins node, Checker checker) {
        this.node = node;
        this.checker = checker;
        books = checker.books;
    }

    void nothingIsCrossed() {
        for (Contract contract : Contract.ALL) {
            if (!books.isOpen(contract.id())) {
                continue;
            }
            contract.legs().forEach(leg -> assertTrue(books.isOpen(leg.instrument()), "open with a leg that is not"));
            Order bid = books.first(contract.id(), SideCode.BUY);
            Order offer = books.first(contract.id(), SideCode.SELL);
            assertTrue(bid == null || offer == null || bid.price < offer.price, () -> bid + " crosses " + offer);
            Stream.of(bid, offer).filter(Objects::nonNull).forEach(this::reachesNoImplied);
        }
    }

    private void reachesNoImplied(Order order) {
        books.requireNoImpliedInReach(order);
        Contract contract = Contract.ALL.get(order.instrument);
        if (books.linked(contract) && crossesItsLegs(contract, order)) {
            checker.reached.add("a band keeps books crossed");
        }
    }

    private boolean crossesItsLegs(Contract strategy, Order order) {
        long sum = 0;
        for (Leg leg : strategy.legs()) {
            Order other = books.first(leg.instrument(), 1 - Books.sideIn(leg, order.side));
            if (other == null) {
                return false;
            }
            sum += leg.ratio() * other.price;
        }
        return Order.rank(order.side, order.price) <= Order.rank(order.side, sum);
    }

    void depthAndQuotes() {
        List<Level> wanted = new ArrayList<>();
        Map<Integer, List<Long>> best = new TreeMap<>();
        for (Contract contract : Contract.ALL) {
            int id = contract.id();
            node.control.queryBook(id, Integer.MAX_VALUE);
            for (int side : List.of(SideCode.BUY, SideCode.SELL)) {
                books.depth(id, side).forEach((price, shown) -> wanted.add(new Level(id, side, false, price, shown)));
            }
            for (int side : List.of(SideCode.BUY, SideCode.SELL)) {
                books.impliedDepth(id, side).forEach((price, shown) -> {
                    wanted.add(new Level(id, side, true, price, shown));
                    best.putIfAbsent(2 * id + side, List.of(price, shown));
                });
            }
        }
        List<Level> given = node.take().stream().map(Audit::level).toList();
        if (!given.equals(wanted)) {
            assertThat(given).containsExactlyElementsOf(wanted);
        }
        assertEquals(best, node.impliedQuotes(), "the best implied orders, as drained");
    }

    /** The two kinds of level have one layout. */
    private static Level level(long[] event) {
        return new Level(
                DepthLevelWords.instrument(event),
                DepthLevelWords.side(event),
                event[0] == ImpliedLevelWords.HEADER,
                DepthLevelWords.price(event),
                DepthLevelWords.shown(event));
    }

    void orders() {
        node.orders.queryOrders(ANY, ANY, ANY);
        List<long[]> statuses = node.take();
        assertEquals(books.live.size(), statuses.size(), "live orders");
        for (long[] status : statuses) {
            Order order = books.get(OrderStatusWords.firm(status), OrderStatusWords.clientOrderId(status));
            assertEquals(order.open, OrderStatusWords.open(status), order::toString);
            assertEquals(order.price, OrderStatusWords.price(status), order::toString);
        }
    }

    /** Reads what is new on the tape, and has the node forget it. */
    void tape() {
        node.control.queryTape(tapeRead, LinkedBooksTest.TAPE_RECORDS);
        List<long[]> answer = node.take();
        tapeRead = TapeReadWords.next(answer.remove(answer.size() - 1));
        assertEquals(checker.trades.tape, answer.stream().map(Audit::taped).toList(), "the tape");
        checker.trades.tape.clear();
        node.control.keepTape(tapeRead, LinkedBooksTest.TAPE_RECORDS);
        node.control.commit(0);
        checker.follow(node.take());
    }

    private static Trades.Taped taped(long[] record) {
        return new Trades.Taped(
                TapeRecordWords.tradeId(record),
                TapeRecordWords.instrument(record),
                TapeRecordWords.price(record),
                TapeRecordWords.quantity(record),
                TapeRecordWords.kind(record),
                new Order.Ref(TapeRecordWords.buyer(record), TapeRecordWords.buyOrder(record)),
                new Order.Ref(TapeRecordWords.seller(record), TapeRecordWords.sellOrder(record)),
                TapeRecordWords.marks(record) & ~TradeMarksBits.PREARRANGED);
    }
}
