package dev.carnet.client;

import dev.carnet.sbe.MessageHeaderDecoder;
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
import dev.carnet.sbe.notices.AllocatedDecoder;
import dev.carnet.sbe.notices.EmergencyMeasureDecoder;
import dev.carnet.sbe.notices.GuaranteeAnnouncedDecoder;
import dev.carnet.sbe.notices.GuaranteeEndedDecoder;
import dev.carnet.sbe.notices.GuaranteeTakenDecoder;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.notices.ReportStatusDecoder;
import dev.carnet.sbe.notices.ReviewStatusDecoder;
import dev.carnet.sbe.notices.SettledDecoder;
import dev.carnet.sbe.notices.StrategyDefinedDecoder;
import dev.carnet.sbe.notices.TradeCorrectedDecoder;
import dev.carnet.sbe.orders.FrameRejectedDecoder;
import dev.carnet.sbe.orders.LegFilledDecoder;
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
import dev.carnet.sbe.session.LabelledDecoder;
import dev.carnet.sbe.session.ReceiptDecoder;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.sbe.MessageDecoderFlyweight;

/** Decodes the node's frames for a listener. It passes over kinds of event that a later release has added. */
public final class EventReader implements FrameSink {
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final Int2ObjectHashMap<Route<?>> routes = new Int2ObjectHashMap<>();

    private record Route<D extends MessageDecoderFlyweight>(D decoder, Consumer<D> handler) {
        void deliver(DirectBuffer buffer, int offset, MessageHeaderDecoder header) {
            decoder.wrap(buffer, offset + header.encodedLength(), header.blockLength(), header.version());
            handler.accept(decoder);
        }
    }

    public EventReader(NodeListener listener) {
        route(new OrderAcceptedDecoder(), listener::onOrderAccepted);
        route(new OrderRejectedDecoder(), listener::onOrderRejected);
        route(new OrderAmendedDecoder(), listener::onOrderAmended);
        route(new OrderRepricedDecoder(), listener::onOrderRepriced);
        route(new OrderCancelledDecoder(), listener::onOrderCancelled);
        route(new OrderFilledDecoder(), listener::onOrderFilled);
        route(new OrderTriggeredDecoder(), listener::onOrderTriggered);
        route(new MassCancelledDecoder(), listener::onMassCancelled);
        route(new OrderStatusDecoder(), listener::onOrderStatus);
        route(new FrameRejectedDecoder(), listener::onFrameRejected);
        route(new TradedDecoder(), listener::onTraded);
        route(new StateChangedDecoder(), listener::onStateChanged);
        route(new BandsPublishedDecoder(), listener::onBandsPublished);
        route(new IndicativePriceDecoder(), listener::onIndicativePrice);
        route(new DepthLevelDecoder(), listener::onDepthLevel);
        route(new InstrumentStatusDecoder(), listener::onInstrumentStatus);
        route(new StoredDecoder(), listener::onStored);
        route(new ReceiptDecoder(), listener::onReceipt);
        route(new ChangeAppliedDecoder(), listener::onChangeApplied);
        route(new ChangeRefusedDecoder(), listener::onChangeRefused);
        route(new LegFilledDecoder(), listener::onLegFilled);
        route(new ReferredDecoder(), listener::onReferred);
        route(new LegTradedDecoder(), listener::onLegTraded);
        route(new ImpliedLevelDecoder(), listener::onImpliedLevel);
        route(new TapeRecordDecoder(), listener::onTapeRecord);
        route(new RestingOrderDecoder(), listener::onRestingOrder);
        route(new RejectionCountDecoder(), listener::onRejectionCount);
        route(new BandsHeldDecoder(), listener::onBandsHeld);
        route(new TapeReadDecoder(), listener::onTapeRead);
        route(new ReportStatusDecoder(), listener::onReportStatus);
        route(new GuaranteeAnnouncedDecoder(), listener::onGuaranteeAnnounced);
        route(new GuaranteeTakenDecoder(), listener::onGuaranteeTaken);
        route(new GuaranteeEndedDecoder(), listener::onGuaranteeEnded);
        route(new ReferralRefusedDecoder(), listener::onReferralRefused);
        route(new AllocatedDecoder(), listener::onAllocated);
        route(new SettledDecoder(), listener::onSettled);
        route(new EmergencyMeasureDecoder(), listener::onEmergencyMeasure);
        route(new ReviewStatusDecoder(), listener::onReviewStatus);
        route(new TradeCorrectedDecoder(), listener::onTradeCorrected);
        route(new StrategyDefinedDecoder(), listener::onStrategyDefined);
        if (listener instanceof SessionListener own) {
            route(new LabelledDecoder(), label -> own.onLabelled(label.buffer(), label.offset()));
        }
    }

    @Override
    public void send(DirectBuffer buffer, int offset, int length) {
        header.wrap(buffer, offset);
        Route<?> route = routes.get(key(header.schemaId(), header.templateId()));
        if (route != null) {
            route.deliver(buffer, offset, header);
        }
    }

    <D extends MessageDecoderFlyweight> void route(D decoder, Consumer<D> handler) {
        routes.put(key(decoder.sbeSchemaId(), decoder.sbeTemplateId()), new Route<>(decoder, handler));
    }

    private static int key(int schemaId, int templateId) {
        return schemaId << Short.SIZE | templateId;
    }
}
