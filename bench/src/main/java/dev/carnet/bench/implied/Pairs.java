package dev.carnet.bench.implied;

import dev.carnet.bench.report.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/** The times a command of two nodes, round by round. */
final class Pairs {
    private record Pair(double baseNs, double otherNs) {}

    private final List<Pair> pairs = new ArrayList<>();

    /** Plays a round on each. They take turns to go first, and a round under zero is warm-up. */
    void play(int round, DoubleSupplier base, DoubleSupplier other) {
        boolean baseFirst = round % 2 == 0;
        double first = (baseFirst ? base : other).getAsDouble();
        double second = (baseFirst ? other : base).getAsDouble();
        if (round >= 0) {
            pairs.add(baseFirst ? new Pair(first, second) : new Pair(second, first));
        }
    }

    BigDecimal baseNs() {
        return median(Pair::baseNs, 1);
    }

    BigDecimal otherNs() {
        return median(Pair::otherNs, 1);
    }

    /** The other's throughput over the base's. The two of a pair met the same noise, so pairs are compared. */
    BigDecimal ratio() {
        return median(pair -> pair.baseNs / pair.otherNs, 3);
    }

    private BigDecimal median(ToDoubleFunction<Pair> figure, int decimals) {
        return Figures.round(pairs.stream().mapToDouble(figure).sorted().toArray()[pairs.size() / 2], decimals);
    }
}
