package dev.carnet.settlement;

import dev.carnet.rules.Cell;
import dev.carnet.rules.Table;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;

/** A row of a procedure's chain. The first that gives a price ends the chain. */
record Step(
        Kind kind,
        Months months,
        Duration window,
        Optional<Long> volume,
        Optional<Bound> keptTo,
        long size,
        Duration booked) {
    private static final Duration LONGEST = Duration.ofDays(1);

    enum Kind {
        STANDARD_CONTRACT(Method.STANDARD_CONTRACT, false, Spreads::standardContract),
        AVERAGE(Method.VWAP, true, Averages::average),
        EXTENDED_AVERAGE(Method.VWAP_EXTENDED, true, Averages::average),
        LAST_CONTRACTS(Method.VWAP_EXTENDED, true, Averages::lastContracts),
        AVERAGE_WITH_ORDERS(Method.VWAP, true, Averages::withOrders),
        AVERAGE_WITH_STRATEGIES(Method.VWAP, true, Averages::withStrategies),
        LAST_TRADE(Method.LAST_TRADE, false, Averages::lastTrade),
        FRONT_SPREAD(Method.SPREAD, true, Spreads::withFront),
        EARLIER_FRONT_SPREAD(Method.SPREAD, true, Spreads::earlierWithFront),
        NEAREST_STRATEGY(Method.SPREAD, true, Spreads::nearestStrategy),
        GAP_TO_FRONT(Method.PREVIOUS_SPREAD, false, Spreads::gapToFront),
        GAP_TO_MONTH_BEFORE(Method.PREVIOUS_SPREAD, false, Spreads::gapToMonthBefore),
        NEAREST_QUOTE(Method.NEAREST_QUOTE, false, Quotes::nearest),
        THEORETICAL(Method.THEORETICAL, false, Theoretical::value);

        private final Method method;
        private final boolean hasWindow;

        @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
        private final BiFunction<Working, Step, Attempt> rule;

        Kind(Method method, boolean hasWindow, BiFunction<Working, Step, Attempt> rule) {
            this.method = method;
            this.hasWindow = hasWindow;
            this.rule = rule;
        }
    }

    enum Months {
        ALL,
        FRONT,
        OTHERS
    }

    /** The bids and offers that replace a step's price if they are better. */
    enum Bound {
        /** One regular order, of the step's size and time. */
        BOOKED,
        /** Any, regular or implied. */
        BEST,
        /** A price at which the orders, with strategies' at their weights, meet the threshold. */
        WEIGHTED
    }

    static Step of(Table.Row row) {
        Step step = new Step(
                row.get("step", name -> Names.choose(name, Kind.class)),
                row.get("months", name -> Names.choose(name, Months.class)),
                row.optional("window", Step::duration).orElse(Duration.ZERO),
                row.text("volume").equalsIgnoreCase("threshold")
                        ? Optional.empty()
                        : Optional.of(row.optional("volume", Step::contracts).orElse(1L)),
                row.optional("kept-to", name -> Names.choose(name, Bound.class)),
                row.optional("size", Step::contracts).orElse(1L),
                row.optional("booked", Step::duration).orElse(Duration.ZERO));
        row.require(
                step.kind.hasWindow != step.window.isZero(),
                step.name() + (step.kind.hasWindow ? " needs a window" : " has no window"));
        return step;
    }

    static long contracts(String text) {
        return Cell.wholeNumber(1, Integer.MAX_VALUE).apply(text);
    }

    String name() {
        return Names.of(kind);
    }

    Method method() {
        return kind.method;
    }

    Attempt attempt(Working month) {
        return kind.rule.apply(month, this);
    }

    boolean isFor(boolean front) {
        return months == Months.ALL || front == (months == Months.FRONT);
    }

    boolean usesThreshold() {
        return volume.isEmpty() || keptTo.equals(Optional.of(Bound.WEIGHTED));
    }

    /** The step with another closing window, if it reads that one. */
    Step closingIn(Duration other) {
        return switch (kind) {
            case AVERAGE, AVERAGE_WITH_ORDERS, AVERAGE_WITH_STRATEGIES, FRONT_SPREAD ->
                new Step(kind, months, other, volume, keptTo, size, booked);
            default -> this;
        };
    }

    Attempt gives(BigDecimal price, String finding, Tally used) {
        return new Attempt(name(), finding, Optional.of(price), used.trades(), used.orders());
    }

    Attempt fails(String finding, Tally seen) {
        return new Attempt(name(), finding, Optional.empty(), seen.trades(), seen.orders());
    }

    Attempt fails(String finding) {
        return fails(finding, Tally.NOTHING);
    }

    /** As a table would have it. */
    static String written(Duration time) {
        return time.toSecondsPart() == 0 && time.toNanosPart() == 0 && !time.isZero()
                ? time.toMinutes() + "m"
                : Tally.plain(BigDecimal.valueOf(time.toMillis(), 3)) + "s";
    }

    private static Duration duration(String text) {
        Duration time = Values.duration(text);
        if (time.isNegative() || time.compareTo(LONGEST) > 0) {
            throw new BadInputException(Names.quote(text) + " is not from 0s to 24h");
        }
        return time;
    }
}
