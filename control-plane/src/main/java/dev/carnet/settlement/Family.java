package dev.carnet.settlement;

import dev.carnet.sbe.Side;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The months of a future, or the series of an option, which settle in turn by one procedure. */
final class Family {
    private static final int CANDIDATES = 2;

    private final Sheet sheet;
    private final List<Instrument> months;
    private final SettlementRules.Row rules;
    private final Procedure procedure;
    private final Map<String, BigDecimal> volatilities = new HashMap<>();
    private Optional<Instrument> front = Optional.empty();

    Family(Sheet sheet, List<Instrument> members) {
        this.sheet = sheet;
        months = members.stream().sorted(Sheet.NEAREST_FIRST).toList();
        rules = sheet.market().rules().of(months.get(0).product());
        procedure = rules.procedure();
    }

    void settle() {
        if (procedure.hasFront()) {
            settleFromFront();
        } else {
            if (procedure.turn() == Procedure.Turn.STEP_BY_STEP) {
                settleStepByStep();
            }
            months.stream().filter(this::isOpen).forEach(this::settle);
        }
        if (procedure.respectsStrategies()) {
            new StrategyOrders(sheet, months).respect();
        }
    }

    Sheet sheet() {
        return sheet;
    }

    SettlementRules.Row rules() {
        return rules;
    }

    /** Nearest first. */
    List<Instrument> months() {
        return months;
    }

    Optional<Instrument> front() {
        return front;
    }

    /** The volatility of each month of an option, once it has been chosen. */
    Map<String, BigDecimal> volatilities() {
        return volatilities;
    }

    private void settleFromFront() {
        Instrument favourite = favourite();
        front = first(month -> sheet.rulings().fronts().contains(month.id()))
                .or(() -> Optional.of(favourite).filter(month -> canLead(month) || hasOfficialPrice(month)))
                .or(() -> first(this::hasOfficialPrice));
        if (front.isEmpty()) {
            String finding = "no month qualifies as the front month; an official chooses one, or gives one a price";
            months.forEach(month -> sheet.put(new Working(this, month).withoutFront(favourite, finding)));
            return;
        }
        int place = months.indexOf(front.get());
        List<Instrument> turns = new ArrayList<>(months);
        if (procedure.turn() == Procedure.Turn.FIRST_TWO_QUARTERLY) {
            Collections.reverse(turns.subList(0, place));
            Collections.rotate(turns, -place);
        } else {
            turns.add(0, turns.remove(place));
        }
        turns.forEach(this::settle);
    }

    /** Each price found may let an earlier step settle another month, so the search starts again. */
    private void settleStepByStep() {
        for (int depth = 0; depth <= procedure.steps().size(); ) {
            List<Step> steps = procedure.steps().subList(0, depth);
            Optional<Settlement> found = months.stream()
                    .filter(this::isOpen)
                    .map(month -> new Working(this, month).follow(steps))
                    .filter(settlement -> settlement.price().isPresent())
                    .findFirst();
            found.ifPresent(sheet::put);
            depth = found.isPresent() ? 0 : depth + 1;
        }
    }

    private void settle(Instrument month) {
        sheet.put(new Working(this, month).follow(procedure.steps()));
    }

    /** The month that is the front if it qualifies. Of two with the same open interest, it is the nearer. */
    private Instrument favourite() {
        Stream<Instrument> candidates =
                switch (procedure.turn()) {
                    case FIRST_TWO -> months.stream().limit(CANDIDATES);
                    case FIRST_TWO_QUARTERLY -> months.stream().filter(Family::isOfFirstQuarters);
                    case NEAREST -> months.stream().limit(1);
                    default -> months.stream();
                };
        return candidates
                .reduce((nearer, later) -> later.openInterest() > nearer.openInterest() ? later : nearer)
                .orElse(months.get(0));
    }

    private boolean canLead(Instrument month) {
        return switch (procedure.turn()) {
            case FIRST_TWO -> hasTradeOrOrder(month);
            case FIRST_TWO_QUARTERLY -> isOfFirstQuarters(month) && hasTradeOrOrder(month);
            default -> true;
        };
    }

    private boolean hasTradeOrOrder(Instrument month) {
        return !sheet.lastTrade(month).isEmpty()
                || Stream.of(Side.BUY, Side.SELL)
                        .anyMatch(side -> Quotes.best(sheet, month, side).isPresent());
    }

    private static boolean isOfFirstQuarters(Instrument month) {
        return month.quarterlyRank().orElse(Integer.MAX_VALUE) <= CANDIDATES;
    }

    private boolean hasOfficialPrice(Instrument month) {
        return sheet.rulings().prices().containsKey(month.id());
    }

    private boolean isOpen(Instrument month) {
        return sheet.settlement(month).isEmpty();
    }

    private Optional<Instrument> first(Predicate<Instrument> test) {
        return months.stream().filter(test).findFirst();
    }
}
