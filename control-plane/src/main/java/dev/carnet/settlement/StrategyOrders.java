package dev.carnet.settlement;

import dev.carnet.client.Leg;
import dev.carnet.rules.PriceGrid;
import dev.carnet.sbe.Side;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Moves a family's prices until they respect the orders in strategies: a straddle bid at 0.98 means that the call and
 * the put come to 0.98 or more. Legs move a tick at a time and in turn, those with the weakest prices first.
 */
final class StrategyOrders {
    /** Weakest first. An official's price never moves. */
    private static final List<Set<Method>> MOVABLE = List.of(
            EnumSet.of(Method.THEORETICAL),
            EnumSet.of(Method.THEORETICAL, Method.VWAP_EXTENDED),
            EnumSet.complementOf(EnumSet.of(Method.MANUAL, Method.FINAL)));

    /** An order further than this from the legs' prices is for an official to judge. */
    private static final int MOST_TICKS = 100_000;

    private final Sheet sheet;
    private final List<Instrument> family;
    private final Map<Integer, BigDecimal> moved = new HashMap<>();
    private final Map<Integer, Limits> limits = new HashMap<>();

    private record Limits(Optional<Order> bid, Optional<Order> offer) {
        /** How far a price is under the bid, or, as a negative number, over the offer. */
        BigDecimal shortfall(BigDecimal price) {
            BigDecimal under = bid.map(order -> order.price().subtract(price)).orElse(BigDecimal.ZERO);
            BigDecimal over = offer.map(order -> order.price().subtract(price)).orElse(BigDecimal.ZERO);
            return under.signum() > 0 ? under : over.min(BigDecimal.ZERO);
        }
    }

    StrategyOrders(Sheet sheet, List<Instrument> family) {
        this.sheet = sheet;
        this.family = family;
    }

    void respect() {
        family.stream()
                .flatMap(leg -> sheet.strategiesOn(leg).stream())
                .distinct()
                .forEach(this::respect);
    }

    private void respect(Instrument strategy) {
        int direction = shortfall(strategy).signum();
        if (direction == 0) {
            return;
        }
        Order order = (direction > 0 ? limits(strategy).bid : limits(strategy).offer).orElseThrow();
        List<Instrument> legs = strategy.legs().stream()
                .map(sheet::instrument)
                .filter(leg -> leg.family().equals(family.get(0).family()))
                .toList();
        for (Set<Method> methods : MOVABLE) {
            List<Instrument> movable = legs.stream()
                    .filter(leg -> methods.contains(settlement(leg).method()))
                    .toList();
            boolean moving = true;
            for (int ticks = 0; moving && ticks < MOST_TICKS; ticks++) {
                moving = false;
                for (Instrument leg : movable) {
                    moving |= shortfall(strategy).signum() == direction
                            && move(leg, direction * strategy.ratioOf(leg) > 0);
                }
            }
        }
        legs.stream().filter(leg -> moved.containsKey(leg.id())).forEach(leg -> keep(leg, strategy, order));
        moved.clear();
    }

    /** Moves a leg by a tick, unless that takes it or any strategy further outside its orders. */
    private boolean move(Instrument leg, boolean up) {
        BigDecimal from = price(leg).orElseThrow();
        PriceGrid grid = leg.grid();
        BigDecimal to = up ? from.add(grid.tickAt(from)) : from.subtract(grid.tickAt(from.subtract(grid.grain())));
        List<Instrument> books = new ArrayList<>(sheet.strategiesOn(leg));
        books.add(leg);
        List<BigDecimal> before =
                books.stream().map(book -> shortfall(book).abs()).toList();
        moved.put(leg.id(), to);
        boolean allowed = to.signum() > 0
                && IntStream.range(0, books.size())
                        .allMatch(i -> shortfall(books.get(i)).abs().compareTo(before.get(i)) <= 0);
        moved.put(leg.id(), allowed ? to : from);
        return allowed;
    }

    private void keep(Instrument leg, Instrument strategy, Order order) {
        Settlement was = settlement(leg);
        Optional<BigDecimal> price = price(leg).map(leg.grid()::price);
        int change = price.orElseThrow().compareTo(was.price().orElseThrow());
        if (change != 0) {
            String finding = strategy.symbol() + " is " + (order.side() == Side.BUY ? "bid" : "offered") + " at "
                    + order.price().toPlainString();
            List<Attempt> steps = new ArrayList<>(was.steps());
            steps.add(new Attempt("strategy-orders", finding, price, List.of(), List.of(order)));
            Set<Integer> restsOn = new TreeSet<>(was.restsOn());
            strategy.legs().stream()
                    .map(Leg::instrument)
                    .filter(id -> id != leg.id())
                    .forEach(restsOn::add);
            sheet.put(new Settlement(
                    leg.id(),
                    leg.symbol(),
                    was.time(),
                    price,
                    change > 0 ? Method.BOOKED_BID : Method.BOOKED_ASK,
                    List.copyOf(steps),
                    List.copyOf(restsOn),
                    Optional.empty(),
                    List.of()));
        }
    }

    /** Zero for a strategy with a leg that has no price. */
    private BigDecimal shortfall(Instrument book) {
        return price(book).map(limits(book)::shortfall).orElse(BigDecimal.ZERO);
    }

    private Optional<BigDecimal> price(Instrument book) {
        if (book.isOutright()) {
            return Optional.ofNullable(moved.get(book.id())).or(() -> sheet.price(book));
        }
        Optional<BigDecimal> sum = Optional.of(BigDecimal.ZERO);
        for (Leg leg : book.legs()) {
            BigDecimal ratio = BigDecimal.valueOf(leg.ratio());
            sum = sum.flatMap(total -> price(sheet.instrument(leg)).map(price -> total.add(price.multiply(ratio))));
        }
        return sum;
    }

    private Limits limits(Instrument book) {
        return limits.computeIfAbsent(
                book.id(),
                unused -> new Limits(
                        sheet.orders(book, Side.BUY).stream().findFirst(),
                        sheet.orders(book, Side.SELL).stream().findFirst()));
    }

    private Settlement settlement(Instrument leg) {
        return sheet.settlement(leg).orElseThrow();
    }
}
