package dev.carnet.settlement;

import dev.carnet.sbe.Side;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** The steps that read a month's trades. */
final class Averages {
    private Averages() {}

    static Attempt average(Working work, Step step) {
        return averageOf(work.trades(work.month, step.window()), work, step);
    }

    /** The average of exactly the last so many contracts in the window. */
    static Attempt lastContracts(Working work, Step step) {
        Instant from = work.start(step.window());
        return averageOf(work.sheet.trades(work.month, from, work.time, work.volume(step), Long.MAX_VALUE), work, step);
    }

    /** If some traded but too few, the booked orders at the best bid and offer join them. */
    static Attempt withOrders(Working work, Step step) {
        Tally tally = work.trades(work.month, step.window());
        if (!tally.isEmpty() && !tally.reaches(work.volume(step))) {
            tally = Stream.of(Side.BUY, Side.SELL)
                    .flatMap(side -> work.sheet.best(work.month, side).stream())
                    .filter(order -> work.isBooked(order, step))
                    .map(Tally::of)
                    .reduce(tally, Tally::plus);
        }
        return averageOf(tally, work, step);
    }

    /** The month's own trades, and at their weights those of strategies whose other legs are settled. */
    static Attempt withStrategies(Working work, Step step) {
        Tally tally = work.trades(work.month, step.window());
        for (Instrument strategy : work.strategies()) {
            Tally traded = work.trades(strategy, step.window()).weighing(work.procedure.weight(strategy));
            if (!traded.isEmpty()) {
                Optional<BigDecimal> others = work.sumOfOtherLegs(strategy);
                if (others.isPresent()) {
                    work.otherLegs(strategy).forEach(work::restOn);
                    tally = tally.plus(traded.forLeg(strategy.ratioOf(work.month), others.get()));
                }
                work.missingLeg(strategy).ifPresent(work::misses);
            }
        }
        return averageOf(tally, work, step);
    }

    static Attempt lastTrade(Working work, Step step) {
        Tally last = work.sheet.lastTrade(work.month);
        return last.isEmpty()
                ? step.fails("no trade today")
                : step.gives(work.month.nearest(last.average()), "the day's last trade", last);
    }

    private static Attempt averageOf(Tally tally, Working work, Step step) {
        String finding = tally + " in the last " + Step.written(step.window());
        if (tally.reaches(work.volume(step))) {
            return step.gives(work.month.nearest(tally.average()), finding, tally);
        }
        return step.fails(tally.isEmpty() ? finding : finding + ", short of " + work.volume(step), tally);
    }
}
