package dev.carnet.backoffice;

import dev.carnet.settlement.Instrument;
import dev.carnet.settlement.Market;
import dev.carnet.settlement.Order;
import dev.carnet.settlement.Rulings;
import dev.carnet.settlement.SettlementRules;
import dev.carnet.trades.Tape;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** A market put together from a journal or from files. */
record Day(
        SettlementRules rules,
        Tape tape,
        List<Instrument> instruments,
        Function<Instrument, Instant> times,
        Function<Instrument, List<Order>> books,
        Rulings rulings)
        implements Market {
    @Override
    public Instant time(Instrument outright) {
        return times.apply(outright);
    }

    @Override
    public List<Order> orders(Instrument book) {
        return books.apply(book);
    }
}
