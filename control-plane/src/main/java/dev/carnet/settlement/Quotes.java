package dev.carnet.settlement;

import static java.util.Comparator.comparing;

import dev.carnet.client.Leg;
import dev.carnet.sbe.Side;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The bids and offers that give a month a price, or replace the one that a step gave. */
final class Quotes {
    private Quotes() {}

    /** A bid or an offer, with the regular orders that make it. */
    record Quote(BigDecimal price, BigDecimal size, List<Order> orders) {
        static Quote of(Order order) {
            return new Quote(order.price(), BigDecimal.valueOf(order.shown()), List.of(order));
        }

        Quote plus(Quote other) {
            return new Quote(
                    price,
                    size.add(other.size),
                    Stream.concat(orders.stream(), other.orders.stream()).toList());
        }

        Quote weighing(BigDecimal weight) {
            return new Quote(price, size.multiply(weight), orders);
        }
    }

    static Comparator<BigDecimal> bestFirst(Side side) {
        return side == Side.BUY ? Comparator.reverseOrder() : Comparator.naturalOrder();
    }

    /** The regular bid or offer nearer to the previous settlement; the bid on a tie. */
    static Attempt nearest(Working work, Step step) {
        BigDecimal previous = work.month.previous();
        return Stream.of(Side.BUY, Side.SELL)
                .flatMap(side -> work.sheet.orders(work.month, side).stream().limit(1))
                .sorted(comparing(order -> order.price().subtract(previous).abs()))
                .findFirst()
                .map(order -> step.gives(
                        work.month.grid().price(order.price()),
                        "the " + (order.side() == Side.BUY ? "bid" : "offer")
                                + " is nearest to the previous settlement, "
                                + work.month.grid().price(previous).toPlainString(),
                        Tally.of(order)))
                .orElseGet(() -> step.fails("no regular bid or offer"));
    }

    /** A higher bid, or else a lower offer, of the kind that a step keeps to. */
    static Optional<Quote> betterThan(BigDecimal price, Working work, Step step) {
        return Stream.of(Side.BUY, Side.SELL)
                .flatMap(side ->
                        bound(work, step, side)
                                .filter(quote -> bestFirst(side).compare(quote.price, price) < 0)
                                .stream())
                .findFirst();
    }

    static String describe(Working work, Step step) {
        return switch (step.keptTo().orElseThrow()) {
            case BOOKED ->
                "regular order" + (step.size() > 1 ? " of " + step.size() + " or more" : "")
                        + (step.booked().isZero() ? "" : ", booked " + Step.written(step.booked()));
            case BEST -> "bid or offer";
            case WEIGHTED -> "bid or offer with a weighted size of " + work.procedure.threshold(work.month);
        };
    }

    /** The best bid or offer, regular or implied. */
    static Optional<Quote> best(Sheet sheet, Instrument outright, Side side) {
        return Stream.concat(
                        sheet.orders(outright, side).stream().limit(1).map(Quote::of),
                        sheet.strategiesOn(outright).stream()
                                .flatMap(each -> implied(sheet, each, outright, side).stream()))
                .sorted(comparing(Quote::price, bestFirst(side)))
                .findFirst();
    }

    private static Optional<Quote> bound(Working work, Step step, Side side) {
        return switch (step.keptTo().orElseThrow()) {
            case BOOKED ->
                work.sheet.orders(work.month, side).stream()
                        .filter(order -> order.shown() >= step.size() && work.isBooked(order, step))
                        .findFirst()
                        .map(Quote::of);
            case BEST -> best(work.sheet, work.month, side);
            case WEIGHTED -> weighted(work, side);
        };
    }

    private static Optional<Quote> weighted(Working work, Side side) {
        Map<BigDecimal, Quote> levels = new TreeMap<>(bestFirst(side));
        Stream.concat(
                        work.sheet.orders(work.month, side).stream().map(Quote::of),
                        work.strategies().stream()
                                .flatMap(strategy -> fromStrategy(work, strategy, side)
                                        .map(quote -> quote.weighing(work.procedure.weight(strategy)))))
                .forEach(quote -> levels.merge(quote.price, quote, Quote::plus));
        BigDecimal threshold = BigDecimal.valueOf(work.procedure.threshold(work.month));
        return levels.values().stream()
                .filter(level -> level.size.compareTo(threshold) >= 0)
                .findFirst();
    }

    /** A strategy's orders at the prices that its settled legs give. Until they are settled, its implied order. */
    private static Stream<Quote> fromStrategy(Working work, Instrument strategy, Side side) {
        Optional<BigDecimal> others = work.sumOfOtherLegs(strategy);
        if (others.isEmpty()) {
            return implied(work.sheet, strategy, work.month, side).stream();
        }
        return work.sheet.orders(strategy, sideFor(strategy.ratioOf(work.month), side)).stream()
                .map(order -> new Quote(
                        work.month.behind(Spreads.legPrice(strategy, work.month, order.price(), others.get()), side),
                        BigDecimal.valueOf(order.shown()),
                        List.of(order)));
    }

    /** The order that a strategy's best and its other leg's best imply in a leg. */
    private static Optional<Quote> implied(Sheet sheet, Instrument strategy, Instrument leg, Side side) {
        if (!strategy.implied()) {
            return Optional.empty();
        }
        Leg other = strategy.legs().get(strategy.legs().get(0).instrument() == leg.id() ? 1 : 0);
        Side inStrategy = sideFor(strategy.ratioOf(leg), side);
        Optional<Quote> facing = level(sheet, sheet.instrument(other), sideFor(-other.ratio(), inStrategy));
        return level(sheet, strategy, inStrategy)
                .flatMap(whole -> facing.map(part -> new Quote(
                        leg.behind(
                                Spreads.legPrice(
                                        strategy,
                                        leg,
                                        whole.price,
                                        part.price.multiply(BigDecimal.valueOf(other.ratio()))),
                                side),
                        whole.size.min(part.size),
                        whole.plus(part).orders)))
                .filter(quote -> quote.price.signum() > 0);
    }

    private static Optional<Quote> level(Sheet sheet, Instrument book, Side side) {
        return sheet.best(book, side).stream().map(Quote::of).reduce(Quote::plus);
    }

    private static Side sideFor(int ratio, Side side) {
        return (ratio > 0) == (side == Side.BUY) ? Side.BUY : Side.SELL;
    }
}
