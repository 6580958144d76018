package org.example.trading;

import static dev.carnet.client.Prices.fromWire;
import static dev.carnet.client.Prices.toWire;

import dev.carnet.client.Listing;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import java.util.function.Consumer;

/** Bids through a session whose listener it is, and tells what becomes of each bid. */
public final class Buyer implements SessionListener {
    private final Consumer<String> log;

    public Buyer(Consumer<String> log) {
        this.log = log;
    }

    /** Returns once the venue has answered. The id must differ from those of the firm's live orders. */
    public void bid(Session session, long id, String symbol, long quantity, String price) {
        Listing listing = session.listings().stream()
                .filter(each -> each.symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(symbol + " is not listed"));
        session.orders()
                .order(session.firm(), id, listing.instrument(), Side.BUY, quantity, toWire(price))
                .send();
        session.sync();
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder event) {
        log.accept("accepted");
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder event) {
        log.accept("rejected: " + event.reason());
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder event) {
        log.accept("bought " + event.quantity() + " at " + fromWire(event.price()));
    }
}
