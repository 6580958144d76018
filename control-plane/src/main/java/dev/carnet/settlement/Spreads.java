package dev.carnet.settlement;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The steps that go from another contract's price. */
final class Spreads {
    private Spreads() {}

    static Attempt standardContract(Working work, Step step) {
        YearMonth month = YearMonth.from(work.month.expiry());
        return work.family.rules().standard().stream()
                .flatMap(product -> work.sheet.futures(product).stream())
                .filter(future -> YearMonth.from(future.expiry()).equals(month))
                .findFirst()
                .map(standard -> work.from(
                        standard,
                        step,
                        Tally.NOTHING,
                        price -> step.gives(
                                work.month.grid().price(price), "the price of " + standard.symbol(), Tally.NOTHING)))
                .orElseGet(() -> step.fails("no standard contract is listed for the month"));
    }

    static Attempt withFront(Working work, Step step) {
        return withFront(work, step, Duration.ZERO);
    }

    /** Its window ends where that of {@code front-spread} begins. */
    static Attempt earlierWithFront(Working work, Step step) {
        Duration closing = work.procedure.steps().stream()
                .filter(other -> other.kind() == Step.Kind.FRONT_SPREAD)
                .map(Step::window)
                .findFirst()
                .orElse(Duration.ZERO);
        return withFront(work, step, closing);
    }

    /** The price that one strategy's average gives. Of several, it is the one whose legs are nearest. */
    static Attempt nearestStrategy(Working work, Step step) {
        List<Instrument> nearestFirst = work.strategies().stream()
                .sorted(comparing(strategy -> lastDays(work, strategy), Arrays::compare))
                .toList();
        for (Instrument strategy : nearestFirst) {
            Tally traded = work.trades(strategy, step.window());
            if (traded.reaches(work.volume(step))) {
                Optional<BigDecimal> others = work.sumOfOtherLegs(strategy);
                if (others.isPresent()) {
                    work.otherLegs(strategy).forEach(work::restOn);
                    BigDecimal price = legPrice(strategy, work.month, strategy.nearest(traded.average()), others.get());
                    String finding = strategy.symbol() + ": " + traded + " in the last " + Step.written(step.window());
                    return step.gives(work.month.nearest(price), finding, traded);
                }
                Optional<Instrument> missing = work.missingLeg(strategy);
                if (missing.isPresent()) {
                    return work.waitFor(missing.get(), step, traded);
                }
            }
        }
        return step.fails("no strategy with settled legs traded " + work.volume(step) + " in the last "
                + Step.written(step.window()));
    }

    static Attempt gapToFront(Working work, Step step) {
        return otherFront(work)
                .map(front -> gapTo(front, work, step))
                .orElseGet(() -> step.fails("no front month to go from"));
    }

    /** The nearest month has none before it, and goes from the front month if that is another. */
    static Attempt gapToMonthBefore(Working work, Step step) {
        int place = work.family.months().indexOf(work.month);
        Optional<Instrument> before =
                place == 0 ? otherFront(work) : Optional.of(work.family.months().get(place - 1));
        return before.map(month -> gapTo(month, work, step)).orElseGet(() -> step.fails("no month before it"));
    }

    /** A leg's price, if its strategy has one price and the other legs come to a sum. */
    static BigDecimal legPrice(Instrument strategy, Instrument leg, BigDecimal price, BigDecimal others) {
        return price.subtract(others).divide(BigDecimal.valueOf(strategy.ratioOf(leg)), MathContext.DECIMAL128);
    }

    private static Attempt withFront(Working work, Step step, Duration before) {
        if (otherFront(work).isEmpty()) {
            return step.fails("no front month to go from");
        }
        Instrument front = otherFront(work).get();
        Instrument near = Collections.min(List.of(front, work.month), Sheet.NEAREST_FIRST);
        List<Instrument> spreads = work.strategies().stream()
                .filter(strategy -> strategy.isSpread() && strategy.ratioOf(front) != 0)
                .toList();
        Instant from = work.start(before.plus(step.window()));
        // Whichever way round a spread was listed, it counts as near less far.
        Tally traded = spreads.stream()
                .map(spread -> work.sheet
                        .trades(spread, from, work.start(before), Long.MAX_VALUE, Long.MAX_VALUE)
                        .forLeg(spread.ratioOf(near), BigDecimal.ZERO))
                .reduce(Tally.NOTHING, Tally::plus);
        String finding = "the spread with " + front.symbol() + ": " + traded + " in the "
                + (before.isZero()
                        ? "last " + Step.written(step.window())
                        : Step.written(step.window()) + " before the last " + Step.written(before));
        if (!traded.reaches(work.volume(step))) {
            return step.fails(finding, traded);
        }
        BigDecimal spread = spreads.get(0).nearest(traded.average());
        return work.from(
                front,
                step,
                traded,
                price -> step.gives(
                        work.month.nearest(near.id() == front.id() ? price.subtract(spread) : price.add(spread)),
                        finding,
                        traded));
    }

    private static Attempt gapTo(Instrument other, Working work, Step step) {
        BigDecimal gap = work.month.previous().subtract(other.previous());
        String finding = "yesterday's difference to " + other.symbol() + " was " + Tally.plain(gap);
        return work.from(
                other,
                step,
                Tally.NOTHING,
                price -> step.gives(work.month.nearest(price.add(gap)), finding, Tally.NOTHING));
    }

    private static Optional<Instrument> otherFront(Working work) {
        return work.family.front().filter(front -> front.id() != work.month.id());
    }

    private static long[] lastDays(Working work, Instrument strategy) {
        return strategy.legs().stream()
                .mapToLong(leg -> work.sheet.instrument(leg).expiry().toEpochDay())
                .sorted()
                .toArray();
    }
}
