package dev.carnet.settlement;

import dev.carnet.sbe.TradeKind;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The trades that a step counted in one book: a stretch of the tape, so that a busy window takes no more room.
 *
 * @param firstQuantity how much of the first was counted
 * @param leftOut the ids of those within it that had been cancelled or excluded
 * @param weight of its volume, as a fraction
 */
public record Span(
        int instrument, long firstId, long lastId, long firstQuantity, List<Long> leftOut, BigDecimal weight) {
    private static final Set<TradeKind> COUNTED =
            EnumSet.of(TradeKind.BOOK, TradeKind.AUCTION, TradeKind.COMMITTED, TradeKind.CROSS, TradeKind.GUARANTEE);

    /** Those that the tape still has, latest first. */
    public Stream<Trade> on(Tape tape) {
        return tape.backwards(instrument)
                .takeWhile(trade -> trade.id() >= firstId)
                .filter(this::holds);
    }

    /** How much of one of its trades was counted. */
    public long quantity(Trade trade) {
        return trade.id() == firstId ? firstQuantity : trade.quantity();
    }

    /** Trades off the book do not count, and a strategy's trade counts in its own book. */
    static boolean canCount(Trade trade) {
        return !trade.isLeg() && COUNTED.contains(trade.kind());
    }

    boolean holds(Trade trade) {
        return trade.instrument() == instrument
                && trade.id() >= firstId
                && trade.id() <= lastId
                && canCount(trade)
                && !leftOut.contains(trade.id());
    }

    Span weighing(BigDecimal fraction) {
        return new Span(instrument, firstId, lastId, firstQuantity, leftOut, fraction);
    }
}
