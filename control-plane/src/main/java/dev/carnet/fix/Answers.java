package dev.carnet.fix;

import dev.carnet.client.EventReader;
import dev.carnet.client.Listing;
import dev.carnet.client.NodeListener;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.notices.StrategyDefinedDecoder;
import dev.carnet.sbe.orders.MassCancelledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.orders.ReferredDecoder;
import dev.carnet.venue.OrderIds;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.field.MsgType;

/**
 * Hears what one shard says to mass cancels, quotes and strategy definitions. An {@link Errand} that is waiting gathers
 * it. If none is, as after a crash, the firm is told from the reports alone.
 */
final class Answers implements NodeListener {
    /** The SecurityReqIDs of the strategies that the control plane has yet to judge, oldest first. */
    private final List<String> referred = new ArrayList<>();

    private final EventReader reader = new EventReader(this);
    private final Lane lane;
    private final Outbox outbox;
    private Label label = Label.NONE;
    private @Nullable Errand errand;

    Answers(Lane lane, Outbox outbox) {
        this.lane = lane;
        this.outbox = outbox;
    }

    void gather(Errand waiting, Runnable asking) {
        errand = waiting;
        try {
            asking.run();
        } finally {
            errand = null;
        }
    }

    /** Takes every report, with the label of the request that caused it, and whether it is that request's first. */
    void hear(Label itsLabel, boolean first, DirectBuffer report) {
        label = itsLabel;
        boolean ours = isOfQuotes() || label.is(MsgType.ORDER_MASS_CANCEL_REQUEST) || isOfStrategy();
        if (ours && first && !Quoting.hasSequel(label)) {
            outbox.used.add(Errand.key(label, lane), lane.today().toEpochDay());
            if (isOfQuotes() && errand == null) {
                tell(new QuoteAck(outbox.version(), label).message());
            }
        }
        if (ours || !referred.isEmpty()) {
            reader.send(report, 0, report.capacity());
        }
    }

    /** The request was kept from the node. */
    void refused(Refused why) {
        if (errand != null) {
            errand.refused = why;
        }
    }

    @Override
    public void onMassCancelled(MassCancelledDecoder e) {
        if (!label.is(MsgType.ORDER_MASS_CANCEL_REQUEST)) {
            return;
        }
        if (errand == null) {
            tell(MassCancelling.report(label, e.cancelled(), e.refused()));
        } else {
            errand.cancelled += e.cancelled();
            errand.kept += e.refused();
        }
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder e) {
        Refused why = new Refused(e.reason());
        if (isOfStrategy()) {
            tell(Securities.refusal(outbox.version(), label.id(), why));
        } else if (isOfQuotes() && e.reason() != Reason.UNKNOWN_ORDER) {
            Listing listing = lane.listing(e.instrument());
            String symbol = listing == null ? Integer.toString(e.instrument()) : listing.symbol();
            if (errand == null) {
                QuoteAck ack = new QuoteAck(outbox.version(), label);
                ack.refuse(QuoteAck.Entry.of(symbol), why);
                tell(ack.message());
            } else {
                errand.refusedQuotes.putIfAbsent(symbol, why);
            }
        }
    }

    @Override
    public void onReferred(ReferredDecoder e) {
        if (isOfStrategy()) {
            referred.add(label.id());
        }
    }

    @Override
    public void onStrategyDefined(StrategyDefinedDecoder e) {
        judged(e.reference()).ifPresent(id -> tell(Securities.defined(outbox.version(), id, lane, e.instrument())));
    }

    @Override
    public void onReferralRefused(ReferralRefusedDecoder e) {
        judged(e.reference())
                .ifPresent(id -> tell(Securities.refusal(outbox.version(), id, new Refused(e.reason(), e.cause()))));
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(referred.size());
        for (String id : referred) {
            out.writeUTF(id);
        }
    }

    void restore(DataInput in) throws IOException {
        referred.clear();
        for (int count = in.readInt(); count > 0; count--) {
            referred.add(in.readUTF());
        }
    }

    private Optional<String> judged(long reference) {
        Optional<String> id =
                referred.stream().filter(each -> OrderIds.of(each) == reference).findFirst();
        id.ifPresent(referred::remove);
        return id;
    }

    private boolean isOfQuotes() {
        return label.is(MsgType.MASS_QUOTE) || label.is(MsgType.QUOTE_CANCEL);
    }

    private boolean isOfStrategy() {
        return label.is(MsgType.SECURITY_DEFINITION_REQUEST);
    }

    /** Another of the firm's sessions may have asked, in 4.4, and a 4.2 client that did not may not know the answer's type. */
    private void tell(Message answer) {
        boolean foreign = outbox.version() == Version.FIX42 && MassCancelling.isOfFix44(label);
        if (!outbox.isCopy() && !foreign) {
            outbox.report(answer, true);
        }
    }
}
