package dev.carnet.settlement;

import dev.carnet.client.Prices;
import dev.carnet.rules.Cell;
import dev.carnet.rules.Table;
import dev.carnet.rules.TableName;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * How a family of products settles: in which order its months go, and the chain of steps that each tries.
 *
 * @param thresholds by the last quarterly rank for which each holds
 * @param respectsStrategies whether prices are then moved to fit the orders in strategies
 */
record Procedure(
        Turn turn,
        BigDecimal spreadWeight,
        BigDecimal butterflyWeight,
        BigDecimal otherWeight,
        boolean respectsStrategies,
        NavigableMap<Integer, Long> thresholds,
        List<Step> steps) {

    /** Which month is the front, and how the others follow. */
    enum Turn {
        MOST_OPEN_INTEREST,
        NEAREST,
        FIRST_TWO,
        /** Then the later months outward, and then the earlier ones. */
        FIRST_TWO_QUARTERLY,
        /** No front: no month tries a step while an earlier step can still settle one. */
        STEP_BY_STEP,
        /** No front, and no month leans on another. */
        EACH_ALONE
    }

    static Procedure of(Table.Row row, NavigableMap<Integer, Long> thresholds, List<Step> steps) {
        row.require(!steps.isEmpty(), "it has no row in " + TableName.SETTLEMENT_STEPS.file());
        row.require(
                !thresholds.isEmpty() || steps.stream().noneMatch(Step::usesThreshold),
                "its steps need a row in " + TableName.SETTLEMENT_THRESHOLDS.file());
        return new Procedure(
                row.get("turn", name -> Names.choose(name, Turn.class)),
                row.optional("spread-weight", Procedure::fraction).orElse(BigDecimal.ONE),
                row.optional("butterfly-weight", Procedure::fraction).orElse(BigDecimal.ONE),
                row.optional("other-weight", Procedure::fraction).orElse(BigDecimal.ONE),
                row.get("respect-strategies", Values::yesOrNo),
                thresholds,
                steps);
    }

    boolean hasFront() {
        return turn != Turn.STEP_BY_STEP && turn != Turn.EACH_ALONE;
    }

    /** A serial month has the first, and a month past the last has the last. */
    long threshold(Instrument month) {
        Map.Entry<Integer, Long> row =
                thresholds.ceilingEntry(month.quarterlyRank().orElse(1));
        return (row == null ? thresholds.lastEntry() : row).getValue();
    }

    BigDecimal weight(Instrument strategy) {
        return strategy.isSpread() ? spreadWeight : strategy.isButterfly() ? butterflyWeight : otherWeight;
    }

    Procedure closingIn(Duration window) {
        List<Step> changed = steps.stream().map(step -> step.closingIn(window)).toList();
        return new Procedure(turn, spreadWeight, butterflyWeight, otherWeight, respectsStrategies, thresholds, changed);
    }

    private static BigDecimal fraction(String text) {
        BigDecimal weight = text.endsWith("%")
                ? Cell.number(text.substring(0, text.length() - 1).strip()).movePointLeft(2)
                : Cell.number(text);
        if (weight.signum() < 0 || weight.compareTo(BigDecimal.ONE) > 0 || weight.scale() > Prices.SCALE) {
            throw new BadInputException(Names.quote(text) + " is not from 0% to 100%, with at most 7 decimals");
        }
        return weight;
    }
}
