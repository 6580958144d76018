package dev.carnet.watch;

import static dev.carnet.operators.Role.VIEWER;

import dev.carnet.trades.Trade;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.util.List;

/** The verbs that a screen polls. Each gives the market as it stands, at a cost to the node that its page bounds. */
public final class MarketWatch implements Extension {
    @Override
    public List<Verb> verbs() {
        return List.of(
                Verb.of("overview", VIEWER, Overview::parse),
                Verb.of("ladder", VIEWER, Ladder::parse),
                Verb.of("chart", VIEWER, Chart::parse));
    }

    @Override
    public void corrected(Venue venue, Trade trade, long priceBefore) {
        Candles.forget(venue, trade.instrument());
    }
}
