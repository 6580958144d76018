package dev.carnet.settlement;

import dev.carnet.alerts.Alerts;
import dev.carnet.operators.Role;
import dev.carnet.rules.Montreal;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Change;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.util.List;
import java.util.Optional;

/** Settles each product at its time, takes officials' rulings, and makes each price the next day's control price. */
public final class DailySettlement implements Extension {
    @Override
    public List<Verb> verbs() {
        return List.of(
                Verb.of("settlements", Role.VIEWER, Inquiries::list),
                Verb.of("explain", Role.VIEWER, Inquiries::explain),
                Verb.of("settle", Role.SUPERVISOR, Official::settle),
                Verb.of("resettle", Role.SUPERVISOR, Official::resettle),
                Verb.of("front-month", Role.SUPERVISOR, Official::chooseFront),
                Verb.of("exclude", Role.SUPERVISOR, Official::exclude));
    }

    @Override
    public void timeReached(Venue venue) {
        Rounds.of(venue).settleWhatIsDue();
    }

    @Override
    public void changing(Venue venue, Change change) {
        Rounds.of(venue).planAgain();
    }

    @Override
    public void corrected(Venue venue, Trade trade, long priceBefore) {
        Day day = new Day(venue.store(), Montreal.date(trade.time()));
        for (int outright : Official.outrightsOf(venue.listings().get(trade.instrument()))) {
            day.settlement(outright)
                    .filter(settlement -> settlement.uses(trade))
                    .ifPresent(settlement -> {
                        day.put(settlement.flagged(List.of(trade.id())));
                        Alerts.raise(
                                venue,
                                "SETTLEMENT_AFFECTED",
                                alert -> alert.with("symbol", settlement.symbol())
                                        .with("trade", trade.name())
                                        .with("date", day.date().toString())
                                        .with(
                                                "cause",
                                                "its settlement counted " + trade.name() + ", which has been "
                                                        + (trade.isCancelled() ? "cancelled" : "adjusted")));
                    });
        }
    }

    @Override
    public void dayStarting(Venue venue) {
        Day ended = Rounds.of(venue).turnDay();
        for (Settlement settlement : ended.settlements()) {
            Listing listing = venue.listings().get(settlement.instrument());
            if (listing.contract().isFuture() && !venue.sessions().hasExpired(listing)) {
                // An override that came after the settlement was meant for the next day.
                Optional<String> control = Closing.control(listing);
                boolean overriddenSince = control.isPresent()
                        && ended.closing(listing.id())
                                .filter(closing -> !closing.control().equals(control))
                                .isPresent();
                settlement.price().ifPresent(price -> venue.settling().carry(listing, price, overriddenSince));
            }
        }
        Settlements.of(venue).today().forgetEarlier();
    }
}
