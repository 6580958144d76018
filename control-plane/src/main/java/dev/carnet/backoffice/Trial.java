package dev.carnet.backoffice;

import dev.carnet.settlement.Rulings;
import dev.carnet.settlement.SettlementRules;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Values;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask what a price would have been. */
final class Trial {
    private static final Duration LONGEST = Duration.ofDays(1);

    @Option(names = "--window", paramLabel = "TIME", description = "Another closing window, such as 5m or 30s.")
    private @Nullable String window;

    @Option(names = "--exclude", paramLabel = "TRADE", split = ",", description = "Leave out these trades, as T3,T7.")
    private List<String> excluded = new ArrayList<>();

    SettlementRules applyTo(SettlementRules rules) {
        return window == null ? rules : rules.withWindow(value("--window", window, Trial::length));
    }

    Rulings applyTo(Rulings rulings) {
        Set<Long> trades = new HashSet<>(rulings.trades());
        trades.addAll(excluded());
        return new Rulings(rulings.prices(), rulings.fronts(), trades, rulings.orders());
    }

    /** A mistyped id must not pass for a trade that made no difference. */
    void requireExcludedOn(Tape tape) {
        for (long id : excluded()) {
            if (tape.find(id).isEmpty()) {
                throw new BadInputException("--exclude: there is no trade " + Trade.name(id));
            }
        }
    }

    private List<Long> excluded() {
        return excluded.stream()
                .map(id -> value("--exclude", id.strip(), TradeFile::id))
                .toList();
    }

    private static Duration length(String text) {
        Duration length = Values.duration(text);
        if (length.toMillis() < 1 || length.compareTo(LONGEST) > 0) {
            throw new BadInputException("a window is from 1ms to 24h");
        }
        return length;
    }

    static <T> T value(String option, String text, Function<String, T> parser) {
        return BadInputException.within(option, () -> parser.apply(text));
    }
}
