package dev.carnet.venue;

import dev.carnet.client.NodeListener;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.control.BandsHeldDecoder;
import dev.carnet.sbe.control.ChangeAppliedDecoder;
import dev.carnet.sbe.control.ChangeRefusedDecoder;
import dev.carnet.sbe.control.InstrumentStatusDecoder;
import dev.carnet.sbe.control.RejectionCountDecoder;
import dev.carnet.sbe.control.RestingOrderDecoder;
import dev.carnet.sbe.control.StoredDecoder;
import dev.carnet.sbe.control.TapeReadDecoder;
import dev.carnet.sbe.control.TapeRecordDecoder;
import dev.carnet.sbe.market.BandsPublishedDecoder;
import dev.carnet.sbe.market.DepthLevelDecoder;
import dev.carnet.sbe.market.ImpliedLevelDecoder;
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
import dev.carnet.sbe.orders.OrderStatusDecoder;
import dev.carnet.sbe.orders.OrderTriggeredDecoder;
import dev.carnet.sbe.orders.ReferredDecoder;
import dev.carnet.sbe.session.ReceiptDecoder;
import dev.carnet.trades.Trade;
import java.util.function.BooleanSupplier;

/** Keeps the venue's picture in step with the node's messages, and passes each to whoever is waiting for it. */
final class NodeEvents implements NodeListener {
    static final NodeListener NOBODY = new NodeListener() {};

    private final Venue venue;
    private final Translator translator;
    private NodeListener answers = NOBODY;
    private NodeListener verdicts = NOBODY;
    private BooleanSupplier wanted = () -> true;
    private boolean begun;

    /** A trade is its fills and then the trade itself, of which the translator must have all or none. */
    private NodeListener tradeAudience = NOBODY;

    private boolean inTrade;

    NodeEvents(Venue venue) {
        this.venue = venue;
        translator = new Translator(venue);
    }

    /** Until the listings are restored, messages about instruments mean nothing here. */
    void begin() {
        begun = true;
    }

    /** Spares the work of making events while nobody wants them. */
    void translateOnlyIf(BooleanSupplier condition) {
        wanted = condition;
    }

    void sendAnswersTo(NodeListener listener) {
        answers = listener;
    }

    void sendVerdictsTo(NodeListener listener) {
        verdicts = listener;
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder event) {
        venue.labels().opened(event.clientOrderId(), event.firm(), event.instrument());
        audience().onOrderAccepted(event);
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder event) {
        audience().onOrderRejected(event);
    }

    @Override
    public void onOrderAmended(OrderAmendedDecoder event) {
        audience().onOrderAmended(event);
    }

    @Override
    public void onOrderRepriced(OrderRepricedDecoder event) {
        audience().onOrderRepriced(event);
    }

    @Override
    public void onOrderCancelled(OrderCancelledDecoder event) {
        venue.labels().closed(event.clientOrderId(), event.firm());
        audience().onOrderCancelled(event);
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder event) {
        if (event.open() == 0 && Trade.fillsOrders(event.kind())) {
            venue.labels().closed(event.clientOrderId(), event.firm());
        }
        if (!inTrade) {
            inTrade = true;
            tradeAudience = audience(event.instrument());
        }
        tradeAudience.onOrderFilled(event);
    }

    @Override
    public void onOrderTriggered(OrderTriggeredDecoder event) {
        audience().onOrderTriggered(event);
    }

    @Override
    public void onMassCancelled(MassCancelledDecoder event) {
        audience().onMassCancelled(event);
    }

    @Override
    public void onFrameRejected(FrameRejectedDecoder event) {
        audience().onFrameRejected(event);
    }

    @Override
    public void onReferred(ReferredDecoder event) {
        venue.inbox().ring();
    }

    @Override
    public void onTapeRecord(TapeRecordDecoder event) {
        answers.onTapeRecord(event);
    }

    @Override
    public void onTapeRead(TapeReadDecoder event) {
        answers.onTapeRead(event);
    }

    @Override
    public void onTraded(TradedDecoder event) {
        venue.tapeReader().heardOfTrade();
        if (knows(event.instrument())
                && (event.kind() == TradeKind.BOOK || event.kind() == TradeKind.AUCTION)
                && venue.listings().get(event.instrument()).contract().isFuture()) {
            Listing future = venue.listings().get(event.instrument());
            venue.underlyings().traded(future.symbol(), future.grid().price(event.price()));
        }
        inTrade = false;
        tradeAudience.onTraded(event);
    }

    @Override
    public void onLegTraded(LegTradedDecoder event) {
        tradeAudience.onLegTraded(event);
    }

    @Override
    public void onImpliedLevel(ImpliedLevelDecoder event) {
        answers.onImpliedLevel(event);
    }

    @Override
    public void onStateChanged(StateChangedDecoder event) {
        if (knows(event.instrument())) {
            venue.sessions().reported(event.instrument(), event.state());
        }
        audience(event.instrument()).onStateChanged(event);
    }

    @Override
    public void onBandsPublished(BandsPublishedDecoder event) {
        audience(event.instrument()).onBandsPublished(event);
    }

    @Override
    public void onIndicativePrice(IndicativePriceDecoder event) {
        audience(event.instrument()).onIndicativePrice(event);
    }

    @Override
    public void onOrderStatus(OrderStatusDecoder event) {
        answers.onOrderStatus(event);
    }

    @Override
    public void onRestingOrder(RestingOrderDecoder event) {
        answers.onRestingOrder(event);
    }

    @Override
    public void onDepthLevel(DepthLevelDecoder event) {
        answers.onDepthLevel(event);
    }

    @Override
    public void onInstrumentStatus(InstrumentStatusDecoder event) {
        answers.onInstrumentStatus(event);
    }

    @Override
    public void onRejectionCount(RejectionCountDecoder event) {
        answers.onRejectionCount(event);
    }

    @Override
    public void onBandsHeld(BandsHeldDecoder event) {
        answers.onBandsHeld(event);
    }

    @Override
    public void onStored(StoredDecoder event) {
        answers.onStored(event);
    }

    @Override
    public void onReceipt(ReceiptDecoder event) {
        answers.onReceipt(event);
    }

    @Override
    public void onChangeApplied(ChangeAppliedDecoder event) {
        verdicts.onChangeApplied(event);
    }

    @Override
    public void onChangeRefused(ChangeRefusedDecoder event) {
        verdicts.onChangeRefused(event);
    }

    private boolean knows(int instrument) {
        return begun && venue.listings().has(instrument);
    }

    private NodeListener audience(int instrument) {
        return knows(instrument) ? audience() : NOBODY;
    }

    private NodeListener audience() {
        return begun && wanted.getAsBoolean() ? translator : NOBODY;
    }
}
