package dev.carnet.client;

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
import dev.carnet.sbe.session.ReceiptDecoder;

/** Hears the node's events, in order. A decoder is good only until the call returns. */
public interface NodeListener {
    default void onOrderAccepted(OrderAcceptedDecoder event) {}

    default void onOrderRejected(OrderRejectedDecoder event) {}

    default void onOrderAmended(OrderAmendedDecoder event) {}

    default void onOrderRepriced(OrderRepricedDecoder event) {}

    default void onOrderCancelled(OrderCancelledDecoder event) {}

    default void onOrderFilled(OrderFilledDecoder event) {}

    default void onOrderTriggered(OrderTriggeredDecoder event) {}

    default void onMassCancelled(MassCancelledDecoder event) {}

    default void onOrderStatus(OrderStatusDecoder event) {}

    default void onFrameRejected(FrameRejectedDecoder event) {}

    default void onTraded(TradedDecoder event) {}

    default void onStateChanged(StateChangedDecoder event) {}

    default void onBandsPublished(BandsPublishedDecoder event) {}

    default void onIndicativePrice(IndicativePriceDecoder event) {}

    default void onDepthLevel(DepthLevelDecoder event) {}

    default void onInstrumentStatus(InstrumentStatusDecoder event) {}

    default void onStored(StoredDecoder event) {}

    default void onReceipt(ReceiptDecoder event) {}

    default void onChangeApplied(ChangeAppliedDecoder event) {}

    default void onChangeRefused(ChangeRefusedDecoder event) {}

    default void onLegFilled(LegFilledDecoder event) {}

    default void onReferred(ReferredDecoder event) {}

    default void onLegTraded(LegTradedDecoder event) {}

    default void onImpliedLevel(ImpliedLevelDecoder event) {}

    default void onTapeRecord(TapeRecordDecoder event) {}

    default void onRestingOrder(RestingOrderDecoder event) {}

    default void onTapeRead(TapeReadDecoder event) {}

    default void onRejectionCount(RejectionCountDecoder event) {}

    default void onBandsHeld(BandsHeldDecoder event) {}

    default void onReportStatus(ReportStatusDecoder event) {}

    default void onGuaranteeAnnounced(GuaranteeAnnouncedDecoder event) {}

    default void onGuaranteeTaken(GuaranteeTakenDecoder event) {}

    default void onGuaranteeEnded(GuaranteeEndedDecoder event) {}

    default void onReferralRefused(ReferralRefusedDecoder event) {}

    default void onAllocated(AllocatedDecoder event) {}

    default void onSettled(SettledDecoder event) {}

    default void onEmergencyMeasure(EmergencyMeasureDecoder event) {}

    default void onReviewStatus(ReviewStatusDecoder event) {}

    default void onTradeCorrected(TradeCorrectedDecoder event) {}

    default void onStrategyDefined(StrategyDefinedDecoder event) {}
}
