package dev.carnet.alerts;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Venue;
import java.time.Duration;

/**
 * Alerts when a firm's own or professional order takes its client's before others have had time to.
 *
 * <p>In an implied match each leg's order trades with the strategy's, and the leg's record names both.
 */
public final class ClientExposure implements Extension {
    @Override
    public void traded(Venue venue, Trade trade) {
        Duration required = venue.rules().deadlines().clientExposure();
        if (trade.rested().compareTo(required) < 0 && !trade.isLeg() && !trade.isPrearranged()) {
            trade.aggressor().ifPresent(side -> check(venue, trade, side));
        }
    }

    private static void check(Venue venue, Trade trade, Side aggressor) {
        Trade.Party taker = aggressor == Side.BUY ? trade.buyer() : trade.seller();
        Trade.Party client = aggressor == Side.BUY ? trade.seller() : trade.buyer();
        if (taker.firm() != client.firm()
                || taker.account() == AccountType.CLIENT
                || client.account() != AccountType.CLIENT) {
            return;
        }
        long restedMs = trade.rested().toMillis();
        Alerts.raise(
                venue,
                trade.time(),
                "CLIENT_EXPOSURE",
                alert -> alert.with("trade", trade.name())
                        .with("symbol", venue.listings().get(trade.instrument()).symbol())
                        .with("firm", venue.firms().name(taker.firm()))
                        .with("qty", trade.quantity())
                        .with("rested-ms", restedMs)
                        .with(
                                "cause",
                                "the firm traded against its client's order after " + restedMs + " ms in the book"));
    }
}
