package dev.carnet.node;

import dev.carnet.client.Leg;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.control.SetLegWords;
import dev.carnet.sbe.control.SetStrategyWords;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Defines strategies, and lays the routes between the books of those that make implied orders. */
final class Strategies {
    private final Instruments instruments;
    private final Implieds implieds;
    private final Primitives device;

    Strategies(Instruments instruments, Implieds implieds, Primitives device) {
        this.instruments = instruments;
        this.implieds = implieds;
        this.device = device;
    }

    /** By strategy, the legs that a change gives it. */
    static Map<Integer, List<Leg>> legsIn(Change change) {
        Map<Integer, List<Leg>> legs = new HashMap<>();
        for (long[] leg : change.settings(SetLegWords.HEADER)) {
            legs.computeIfAbsent(SetLegWords.instrument(leg), strategy -> new ArrayList<>())
                    .add(new Leg(SetLegWords.leg(leg), SetLegWords.ratio(leg)));
        }
        return legs;
    }

    /** The first strategy that a change sets wrongly, if any. All the instruments that it names are known to exist. */
    static Change.@Nullable Fault fault(Change change, Instruments instruments) {
        Map<Integer, List<Leg>> drafts = legsIn(change);
        Set<Integer> set = new HashSet<>();
        for (long[] setting : change.settings(SetStrategyWords.HEADER)) {
            int id = SetStrategyWords.instrument(setting);
            Instrument listed = instruments.find(id);
            List<Leg> known = listed == null ? List.of() : listed.legs();
            List<Leg> legs = drafts.getOrDefault(id, known);
            boolean sound = (listed == null || legs.equals(known))
                    && isSound(legs)
                    && (SetStrategyWords.implied(setting) == 0 || canImply(legs))
                    && legs.stream().allMatch(leg -> isOutright(leg.instrument(), drafts, instruments));
            if (!sound) {
                return new Change.Fault(id, SetStrategyWords.TEMPLATE_ID, ReasonCode.BAD_SETTING);
            }
            set.add(id);
        }
        return drafts.keySet().stream()
                .filter(id -> !set.contains(id))
                .min(Comparator.naturalOrder())
                .map(id -> new Change.Fault(id, SetLegWords.TEMPLATE_ID, ReasonCode.BAD_SETTING))
                .orElse(null);
    }

    /** The legs are read only if the instrument is not yet a strategy. */
    Strategy set(Instrument book, List<Leg> legs, boolean implied) {
        Strategy strategy = book.strategy == null ? define(book, legs) : book.strategy;
        if (implied && !strategy.implied) {
            layRoutes(book, strategy);
        } else if (!implied && strategy.implied) {
            removeRoutes(book, strategy);
        }
        strategy.implied = implied;
        return strategy;
    }

    private Strategy define(Instrument book, List<Leg> legs) {
        Strategy strategy = new Strategy(
                legs.stream().map(leg -> instruments.get(leg.instrument())).toArray(Instrument[]::new),
                legs.stream().mapToInt(Leg::ratio).toArray());
        book.strategy = strategy;
        link(book);
        for (Instrument leg : strategy.legs) {
            link(leg);
            leg.strategies.add(book);
        }
        return strategy;
    }

    private void link(Instrument book) {
        if (!book.linked()) {
            book.tops = new Top[] {new Top(book, SideCode.BUY, device), new Top(book, SideCode.SELL, device)};
            implieds.begin();
        }
    }

    /** The strategy's buyer buys a leg of positive ratio, so it meets that leg's offers. */
    private void layRoutes(Instrument book, Strategy strategy) {
        for (int side = 0; side < SideCode.COUNT; side++) {
            Top[] tops = new Top[Route.BOOKS];
            tops[Route.STRATEGY] = book.top(side);
            for (int leg = 0; leg < Route.STRATEGY; leg++) {
                tops[leg] = strategy.legs[leg].top(strategy.ratios[leg] > 0 ? side ^ 1 : side);
            }
            for (int place = 0; place < Route.BOOKS; place++) {
                tops[place].routes = Stream.concat(Stream.of(tops[place].routes), Stream.of(new Route(tops, place)))
                        .sorted(Comparator.comparingInt(route -> route.strategy().id))
                        .toArray(Route[]::new);
            }
        }
        implieds.reconsider(book);
    }

    private void removeRoutes(Instrument book, Strategy strategy) {
        for (Instrument each : List.of(book, strategy.legs[0], strategy.legs[1])) {
            for (Top top : each.tops) {
                top.routes = Stream.of(top.routes)
                        .filter(route -> route.strategy() != book)
                        .toArray(Route[]::new);
            }
            implieds.touch(each);
        }
    }

    private static boolean isOutright(int id, Map<Integer, List<Leg>> drafts, Instruments instruments) {
        Instrument listed = instruments.find(id);
        return !drafts.containsKey(id) && (listed == null || listed.strategy == null);
    }

    private static boolean isSound(List<Leg> legs) {
        return legs.size() >= 2
                && legs.size() <= Leg.MAX_LEGS
                && legs.stream().map(Leg::instrument).distinct().count() == legs.size()
                && legs.stream().allMatch(leg -> leg.ratio() != 0 && Math.abs((long) leg.ratio()) <= Leg.MAX_RATIO)
                && legs.stream()
                        .map(leg -> BigInteger.valueOf(leg.ratio()))
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .equals(BigInteger.ONE);
    }

    private static boolean canImply(List<Leg> legs) {
        return legs.size() == 2 && legs.stream().allMatch(leg -> Math.abs(leg.ratio()) == 1);
    }
}
