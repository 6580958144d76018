package dev.carnet.basis;

import dev.carnet.trades.Trade;
import dev.carnet.venue.Change;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Basis trade on close: allocates each trade of a basis book to its future, at once and again at the close. */
public final class BasisTrades implements Extension {
    @Override
    public void started(Venue venue) {
        Rounds.ask(venue);
    }

    @Override
    public void traded(Venue venue, Trade trade) {
        if (venue.listings().get(trade.instrument()).contract().isBasis()) {
            BookDay.of(venue, trade).add(trade);
            Rounds.ask(venue);
        }
    }

    @Override
    public void corrected(Venue venue, Trade trade, long priceBefore) {
        if (venue.listings().get(trade.instrument()).contract().isBasis()) {
            BookDay.of(venue, trade).reallocate(trade);
        }
    }

    @Override
    public void priced(Venue venue, String underlying, LocalDate day, boolean correction) {
        if (correction) {
            BigDecimal close = venue.underlyings().closes().on(underlying, day).orElseThrow();
            BookDay.all(venue).filter(each -> each.isOf(underlying, day)).forEach(each -> each.correct(close));
        }
    }

    /** A price may free held trades, and a change of a table or a day may move the calculation time. */
    @Override
    public void changing(Venue venue, Change change) {
        Rounds.ask(venue);
    }

    @Override
    public void dayStarting(Venue venue) {
        Rounds.ask(venue);
    }

    @Override
    public void forgetting(Venue venue, long position) {
        BookDay.all(venue).forEach(day -> day.keepBefore(position));
    }
}
