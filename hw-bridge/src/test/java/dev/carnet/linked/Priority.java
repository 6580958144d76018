package dev.carnet.linked;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.carnet.sbe.market.TradedWords;
import java.util.List;
import java.util.Set;

/** Judges whether a trade was with the order that was first in line, regular or implied, for all that it could be. */
final class Priority {
    /** One of an implied match's three trades. */
    record Part(Order order, long[] fill, long[] traded) {
        long price() {
            return TradedWords.price(traded);
        }
    }

    private final Books books;
    private final Set<String> reached;

    Priority(Books books, Set<String> reached) {
        this.books = books;
        this.reached = reached;
    }

    void direct(Order taker, Order maker, long[] traded) {
        assertEquals(books.first(maker.instrument, maker.side), maker, "the first in the queue");
        assertEquals(maker.price, TradedWords.price(traded), "the resting order's price");
        assertEquals(Math.min(taker.open, maker.shown), TradedWords.quantity(traded), "the quantity");
        assertTrue(books.insideY(maker.instrument, maker.price), "a trade is outside Y");
        for (Books.Implied implied : books.implieds(maker.instrument, maker.side)) {
            assertTrue(maker.rank(implied.price()) >= maker.rank(maker.price), "a better implied is passed over");
            if (implied.price() == maker.price) {
                reached.add("regular before implied");
            }
        }
    }

    /** The match is the best that the aggressor could have, with the first orders of the other two books. */
    void implied(List<Part> parts, Contract strategy, boolean arriving) {
        Order taker = parts.get(0).order();
        int side = 1 - taker.side;
        List<Books.Implied> implieds = books.implieds(taker.instrument, side);
        Books.Implied hit = implieds.stream()
                .filter(implied -> implied.strategy() == strategy.id())
                .findAny()
                .orElseThrow(() -> new AssertionError("there was no such implied order"));
        assertEquals(
                Set.of(hit.one(), hit.other()),
                Set.of(parts.get(1).order(), parts.get(2).order()),
                "the sources");
        long rank = Order.rank(side, hit.price());
        Order regular = books.first(taker.instrument, side);
        assertTrue(regular == null || regular.rank(regular.price) > rank, "a regular order is passed over");
        for (Books.Implied other : implieds) {
            assertTrue(Order.rank(side, other.price()) >= rank, "a better implied is passed over");
            if (other.price() == hit.price() && !other.equals(hit)) {
                assertTrue(
                        Order.BY_AGE.compare(other.younger(), hit.younger()) >= 0, "an older implied is passed over");
                reached.add("two implieds at one price");
            }
        }
        long quantity = Math.min(arriving ? taker.open : taker.shown, Math.min(hit.one().shown, hit.other().shown));
        for (Part part : parts) {
            assertEquals(quantity, TradedWords.quantity(part.traded()), "the quantity of each trade");
            if (part.order().instrument != strategy.id()) {
                assertEquals(
                        part.order().equals(taker) ? hit.price() : part.order().price, part.price(), "a leg's price");
            }
            if (!part.order().equals(taker) && quantity == part.order().shown && quantity < part.order().open) {
                reached.add("a hidden source");
            }
        }
    }
}
