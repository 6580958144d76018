package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.carnet.client.Leg;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradingStateCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The books as the events describe them, and the implied orders that the rules make of them, found by brute force. */
final class Books {
    /** An implied order, from the first orders of two other books. */
    record Implied(int strategy, long price, long shown, Order one, Order other) {
        Order younger() {
            return Order.BY_AGE.compare(one, other) > 0 ? one : other;
        }
    }

    final Map<Order.Ref, Order> live = new LinkedHashMap<>();
    final int[] states = new int[Contract.ALL.size()];
    final boolean[] implying = new boolean[Contract.ALL.size()];
    private final long[] yLow = new long[Contract.ALL.size()];
    private final long[] yHigh = new long[Contract.ALL.size()];
    private final List<List<Order>> sides = Stream.<List<Order>>generate(ArrayList::new)
            .limit(2L * Contract.ALL.size())
            .toList();

    Books() {
        Contract.ALL.forEach(contract -> implying[contract.id()] = contract.mayImply());
    }

    void add(Order order) {
        assertTrue(live.put(order.ref, order) == null, "two live orders have one id");
        side(order.instrument, order.side).add(order);
    }

    void remove(Order order) {
        live.remove(order.ref);
        side(order.instrument, order.side).remove(order);
    }

    Order get(int firm, long id) {
        return Objects.requireNonNull(live.get(new Order.Ref(firm, id)), "an event names an order that is not live");
    }

    void setY(int instrument, long low, long high) {
        yLow[instrument] = low;
        yHigh[instrument] = high == NONE ? Long.MAX_VALUE : high;
    }

    boolean insideY(int instrument, long price) {
        return price >= yLow[instrument] && price <= yHigh[instrument];
    }

    boolean isOpen(int instrument) {
        return states[instrument] == TradingStateCode.OPEN;
    }

    /** Whether a strategy and its legs make implied orders now. */
    boolean linked(Contract strategy) {
        return implying[strategy.id()]
                && isOpen(strategy.id())
                && isOpen(strategy.legs().get(0).instrument())
                && isOpen(strategy.legs().get(1).instrument());
    }

    @Nullable
    Order first(int instrument, int side) {
        Order first = null;
        for (Order order : side(instrument, side)) {
            if (!order.waiting && (first == null || ahead(order, first))) {
                first = order;
            }
        }
        return first;
    }

    /** Regular or implied, or none. */
    long bestPrice(int instrument, int side) {
        TreeMap<Long, Long> levels = depth(instrument, side);
        levels.putAll(impliedDepth(instrument, side));
        return levels.isEmpty() ? NONE : levels.firstKey();
    }

    /** Marks the stops that a book trade reaches. */
    void elect(int instrument, long price) {
        for (Order order : live.values()) {
            long stop = order.terms.stopPrice();
            order.elected |= order.instrument == instrument
                    && order.waiting
                    && stop != NONE
                    && Order.rank(order.side, price) <= Order.rank(order.side, stop);
        }
    }

    /** Shown quantity by price, best first. */
    TreeMap<Long, Long> depth(int instrument, int side) {
        TreeMap<Long, Long> levels = levels(side);
        for (Order order : side(instrument, side)) {
            if (!order.waiting) {
                levels.merge(order.price, order.shown, Long::sum);
            }
        }
        return levels;
    }

    TreeMap<Long, Long> impliedDepth(int instrument, int side) {
        TreeMap<Long, Long> levels = levels(side);
        implieds(instrument, side).forEach(implied -> levels.merge(implied.price(), implied.shown(), Long::sum));
        return levels;
    }

    List<Implied> implieds(int instrument, int side) {
        List<Implied> found = new ArrayList<>();
        for (Contract strategy : Contract.ALL) {
            if (linked(strategy)) {
                Implied implied = strategy.id() == instrument ? in(strategy, side) : out(strategy, instrument, side);
                if (implied != null) {
                    found.add(implied);
                }
            }
        }
        return found;
    }

    void requireNoImpliedInReach(Order order) {
        long rank = Order.rank(order.side, order.price);
        for (Implied implied : implieds(order.instrument, 1 - order.side)) {
            assertTrue(rank > Order.rank(order.side, implied.price()), () -> order + " crosses " + implied);
        }
    }

    /** The side of a leg that a strategy's order is on. */
    static int sideIn(Leg leg, int strategySide) {
        return leg.ratio() > 0 ? strategySide : 1 - strategySide;
    }

    private @Nullable Implied in(Contract strategy, int side) {
        Leg a = strategy.legs().get(0);
        Leg b = strategy.legs().get(1);
        Order one = first(a.instrument(), sideIn(a, side));
        Order other = first(b.instrument(), sideIn(b, side));
        if (one == null || other == null) {
            return null;
        }
        long sum = a.ratio() * one.price + b.ratio() * other.price;
        boolean allowed = insideY(one.instrument, one.price)
                && insideY(other.instrument, other.price)
                && insideY(strategy.id(), sum);
        long price = away(strategy, side, sum);
        return allowed && insideY(strategy.id(), price) ? implied(strategy, price, one, other) : null;
    }

    private @Nullable Implied out(Contract strategy, int instrument, int side) {
        int index = strategy.legs().get(0).instrument() == instrument ? 0 : 1;
        Leg own = strategy.legs().get(index);
        Leg far = strategy.legs().get(1 - index);
        if (own.instrument() != instrument) {
            return null;
        }
        int strategySide = sideIn(own, side);
        Order spread = first(strategy.id(), strategySide);
        Order other = first(far.instrument(), 1 - sideIn(far, strategySide));
        if (spread == null || other == null) {
            return null;
        }
        long price = away(Contract.ALL.get(instrument), side, own.ratio() * (spread.price - far.ratio() * other.price));
        boolean allowed = price > 0
                && insideY(instrument, price)
                && insideY(other.instrument, other.price)
                && insideY(strategy.id(), own.ratio() * price + far.ratio() * other.price);
        return allowed ? implied(strategy, price, spread, other) : null;
    }

    private Implied implied(Contract strategy, long price, Order one, Order other) {
        return new Implied(strategy.id(), price, Math.min(shownWith(one), shownWith(other)), one, other);
    }

    private long shownWith(Order first) {
        long shown = 0;
        for (Order order : side(first.instrument, first.side)) {
            shown += !order.waiting && order.price == first.price ? order.shown : 0;
        }
        return shown;
    }

    /** Rounds to the tick, away from the market. */
    private static long away(Contract contract, int side, long exact) {
        long price = exact;
        while (!contract.onTick(price)) {
            price += side == SideCode.BUY ? -Contract.UNIT : Contract.UNIT;
        }
        return price;
    }

    private static boolean ahead(Order order, Order of) {
        return order.price == of.price
                ? order.place < of.place
                : Order.rank(order.side, order.price) < Order.rank(of.side, of.price);
    }

    private static TreeMap<Long, Long> levels(int side) {
        return new TreeMap<>(side == SideCode.BUY ? Comparator.<Long>reverseOrder() : Comparator.<Long>naturalOrder());
    }

    private List<Order> side(int instrument, int side) {
        return sides.get(2 * instrument + side);
    }
}
