package dev.carnet.recovery;

import dev.carnet.client.NodeListener;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.control.ChangeAppliedDecoder;
import dev.carnet.sbe.market.LegTradedDecoder;
import dev.carnet.sbe.market.TradedDecoder;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.notices.StrategyDefinedDecoder;
import dev.carnet.sbe.orders.FrameRejectedDecoder;
import dev.carnet.sbe.orders.MassCancelledDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.orders.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the node did with one record, as a scenario would expect it. */
final class Outcome implements NodeListener {
    final List<String> expectations = new ArrayList<>();
    boolean committed;

    /** It changed nothing, for a reason that a scenario would not find again. */
    boolean moot;

    /** What a firm was told, if its referral changed nothing. */
    Optional<String> refusal = Optional.empty();

    /** The strategy that a firm was told of, or -1. */
    int defined = -1;

    private final Directory names;
    private String buyer = "";
    private String seller = "";

    Outcome(Directory names) {
        this.names = names;
    }

    void clear() {
        expectations.clear();
        committed = false;
        moot = false;
        refusal = Optional.empty();
        defined = -1;
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder fill) {
        String order = names.label(fill.clientOrderId(), fill.firm());
        String firm = names.firm(fill.firm()).orElseThrow();
        if (fill.side() == Side.BUY) {
            buyer = " buy=" + order + " buyer=" + firm;
        } else {
            seller = " sell=" + order + " seller=" + firm;
        }
    }

    @Override
    public void onTraded(TradedDecoder trade) {
        expectations.add("expect trade" + terms(trade.instrument(), trade.quantity(), trade.price())
                + (trade.implied().buy() ? " buy=implied" : buyer)
                + (trade.implied().sell() ? " sell=implied" : seller)
                + " kind=" + trade.kind());
    }

    @Override
    public void onLegTraded(LegTradedDecoder leg) {
        expectations.add("expect leg" + terms(leg.instrument(), leg.quantity(), leg.price()));
    }

    @Override
    public void onReferralRefused(ReferralRefusedDecoder notice) {
        refusal = Optional.of("referral " + notice.reference() + " of "
                + names.firm(notice.firm()).orElseThrow() + " was refused: " + notice.reason());
    }

    @Override
    public void onStrategyDefined(StrategyDefinedDecoder notice) {
        defined = notice.instrument();
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder rejection) {
        if (rejection.request() == Request.QUOTE && rejection.reason() == Reason.UNKNOWN_INSTRUMENT) {
            return;
        }
        // A scenario's device is made large enough.
        moot |= rejection.reason() == Reason.CAPACITY;
        expectations.add("expect rejected reason=" + rejection.reason());
    }

    @Override
    public void onMassCancelled(MassCancelledDecoder end) {
        moot = end.cancelled() == 0;
    }

    @Override
    public void onFrameRejected(FrameRejectedDecoder rejection) {
        moot = true;
    }

    @Override
    public void onChangeApplied(ChangeAppliedDecoder change) {
        committed = true;
    }

    private String terms(int instrument, long quantity, long price) {
        return " symbol=" + names.symbol(instrument).orElseThrow() + " qty=" + quantity + " price="
                + OrderLines.price(price);
    }
}
