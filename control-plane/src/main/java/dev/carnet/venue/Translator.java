package dev.carnet.venue;

import dev.carnet.client.NodeListener;
import dev.carnet.client.Prices;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.market.BandsPublishedDecoder;
import dev.carnet.sbe.market.IndicativePriceDecoder;
import dev.carnet.sbe.market.LegTradedDecoder;
import dev.carnet.sbe.market.StateChangedDecoder;
import dev.carnet.sbe.market.TradedDecoder;
import dev.carnet.sbe.orders.FrameRejectedDecoder;
import dev.carnet.sbe.orders.MassCancelledDecoder;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderAmendedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.orders.OrderRepricedDecoder;
import dev.carnet.sbe.orders.OrderTriggeredDecoder;
import dev.carnet.sbe.orders.Request;
import dev.carnet.text.Names;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.function.Consumer;

/** Turns the node's messages, which speak in numbers, into events that speak in symbols, firms and labels. */
final class Translator implements NodeListener {
    private static final String IMPLIED = "implied";

    private final Listings listings;
    private final Firms firms;
    private final Labels labels;
    private final Consumer<Event> sink;

    private Fill buy = new Fill("", "", 0);
    private Fill sell = buy;

    private record Fill(String label, String firm, long cycle) {}

    Translator(Venue venue) {
        listings = venue.listings();
        firms = venue.firms();
        labels = venue.labels();
        sink = venue::report;
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder order) {
        Event event = order(Event.Kind.ACCEPTED, order.time(), order.clientOrderId(), order.firm(), order.instrument())
                .with("side", Names.of(order.side()))
                .with("qty", order.quantity());
        if (order.price() != Prices.NONE) {
            event.with("price", listings.get(order.instrument()).grid().price(order.price()));
        }
        emit(event, order.firm(), order.sequence());
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder order) {
        Event event = order.request() == Request.QUOTE
                ? withSymbol(event(Event.Kind.REJECTED, order.time()), order.instrument())
                : order(Event.Kind.REJECTED, order.time(), order.clientOrderId(), order.firm(), order.instrument());
        emit(event.with("reason", order.reason()), order.firm(), order.sequence());
    }

    @Override
    public void onOrderAmended(OrderAmendedDecoder order) {
        Event event = order(Event.Kind.AMENDED, order.time(), order.clientOrderId(), order.firm(), order.instrument())
                .with("qty", order.quantity())
                .with("price", listings.get(order.instrument()).grid().price(order.price()));
        emit(event, order.firm(), order.sequence());
    }

    @Override
    public void onOrderRepriced(OrderRepricedDecoder order) {
        Event event = order(Event.Kind.REPRICED, order.time(), order.clientOrderId(), order.firm(), order.instrument())
                .with("qty", order.quantity())
                .with("price", listings.get(order.instrument()).grid().price(order.price()));
        emit(event, order.firm(), order.sequence());
    }

    @Override
    public void onOrderCancelled(OrderCancelledDecoder order) {
        Event event = order(Event.Kind.CANCELLED, order.time(), order.clientOrderId(), order.firm(), order.instrument())
                .with("qty", order.quantity())
                .with("reason", order.reason());
        emit(event, order.firm(), order.sequence());
    }

    @Override
    public void onOrderTriggered(OrderTriggeredDecoder order) {
        Event event =
                order(Event.Kind.TRIGGERED, order.time(), order.clientOrderId(), order.firm(), order.instrument());
        emit(event, order.firm(), order.sequence());
    }

    @Override
    public void onMassCancelled(MassCancelledDecoder answer) {
        sink.accept(event(Event.Kind.MASS_CANCELLED, answer.time())
                .with("cancelled", (long) answer.cancelled())
                .with("refused", (long) answer.refused())
                .with("sequence", answer.sequence()));
    }

    @Override
    public void onIndicativePrice(IndicativePriceDecoder auction) {
        Listing listing = listings.get(auction.instrument());
        sink.accept(event(Event.Kind.INDICATIVE, auction.time())
                .with("symbol", listing.symbol())
                .with(
                        "price",
                        auction.price() == Prices.NONE ? "none" : listing.grid().price(auction.price()))
                .with("sequence", auction.sequence()));
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder order) {
        Fill fill = new Fill(labels.text(order.clientOrderId(), order.firm()), firms.name(order.firm()), order.cycle());
        if (order.side() == Side.BUY) {
            buy = fill;
        } else {
            sell = fill;
        }
    }

    /** A trade's fills have come just before it. An implied side has none, and no firm. */
    @Override
    public void onTraded(TradedDecoder trade) {
        Listing listing = listings.get(trade.instrument());
        BigDecimal price = listing.grid().price(trade.price());
        if (trade.implied().buy()) {
            buy = new Fill(IMPLIED, "", sell.cycle());
        } else if (trade.implied().sell()) {
            sell = new Fill(IMPLIED, "", buy.cycle());
        }
        sink.accept(event(Event.Kind.TRADE, trade.time())
                .with("trade", "T" + trade.tradeId())
                .with("symbol", listing.symbol())
                .with("qty", trade.quantity())
                .with("price", price)
                .with("buy", buy.label())
                .with("sell", sell.label())
                .with("kind", trade.kind())
                .with("buyer", buy.firm())
                .with("seller", sell.firm())
                .with("cycle", sell.cycle())
                .with("sequence", trade.sequence()));
    }

    @Override
    public void onLegTraded(LegTradedDecoder leg) {
        Listing listing = listings.get(leg.instrument());
        sink.accept(event(Event.Kind.LEG, leg.time())
                .with("trade", "T" + leg.tradeId())
                .with("symbol", listing.symbol())
                .with("qty", leg.quantity())
                .with("price", listing.grid().price(leg.price()))
                .with("sequence", leg.sequence()));
    }

    @Override
    public void onStateChanged(StateChangedDecoder change) {
        sink.accept(event(Event.Kind.STATE, change.time())
                .with("symbol", listings.get(change.instrument()).symbol())
                .with("state", change.state())
                .with("sequence", change.sequence()));
    }

    @Override
    public void onBandsPublished(BandsPublishedDecoder bands) {
        Listing listing = listings.get(bands.instrument());
        sink.accept(event(Event.Kind.BANDS_PUBLISHED, bands.time())
                .with("symbol", listing.symbol())
                .with("control", listing.grid().price(bands.control()))
                .with("x-low", listing.grid().price(bands.xLow()))
                .with("x-high", listing.grid().price(bands.xHigh()))
                .with("y-low", listing.grid().priceOrOff(bands.yLow()))
                .with("y-high", listing.grid().priceOrOff(bands.yHigh()))
                .with("sequence", bands.sequence()));
    }

    @Override
    public void onFrameRejected(FrameRejectedDecoder frame) {
        sink.accept(event(Event.Kind.REJECTED, frame.time())
                .with("reason", frame.reason())
                .with("sequence", frame.sequence()));
    }

    private Event order(Event.Kind kind, long epochNs, long clientOrderId, int firm, int instrument) {
        return withSymbol(event(kind, epochNs).with("id", labels.text(clientOrderId, firm)), instrument);
    }

    private Event withSymbol(Event event, int instrument) {
        return listings.has(instrument)
                ? event.with("symbol", listings.get(instrument).symbol())
                : event;
    }

    private void emit(Event event, int firm, long sequence) {
        sink.accept(event.with("firm", firms.name(firm)).with("sequence", sequence));
    }

    private static Event event(Event.Kind kind, long epochNs) {
        return new Event(kind, Instant.ofEpochSecond(0, epochNs));
    }
}
