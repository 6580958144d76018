package dev.carnet.node;

import dev.carnet.device.Beats;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.orders.ArrangedOrderWords;
import dev.carnet.sbe.orders.ArrangementBits;
import dev.carnet.sbe.orders.BulkQuoteWords;
import dev.carnet.sbe.orders.CrossWords;
import dev.carnet.sbe.orders.QueryOrdersWords;
import dev.carnet.sbe.orders.ReplaceOrderWords;
import org.agrona.DirectBuffer;

/** Takes the frames of the order stream that are not a plain order, an amend or a cancel. */
final class RareRequests {
    private final Instruments instruments;
    private final OrderDesk orders;
    private final QuoteDesk quotes;
    private final PrearrangedDesk prearranged;
    private final CommittedDesk committed;
    private final MassCancels massCancels;
    private final Queries queries;
    private final Inbox inbox;

    RareRequests(
            Instruments instruments,
            OrderDesk orders,
            QuoteDesk quotes,
            PrearrangedDesk prearranged,
            CommittedDesk committed,
            MassCancels massCancels,
            Queries queries,
            Inbox inbox) {
        this.instruments = instruments;
        this.orders = orders;
        this.quotes = quotes;
        this.prearranged = prearranged;
        this.committed = committed;
        this.massCancels = massCancels;
        this.queries = queries;
        this.inbox = inbox;
    }

    /** Gives the reason why the frame could not be read, or none. An order is entered from {@code message}. */
    int take(DirectBuffer buffer, int offset, int length, long[] message) {
        long header = Frames.header(buffer, offset, length);
        boolean quote = header == BulkQuoteWords.HEADER;
        boolean referral = Inbox.isReferral(header);
        int fault = quote
                ? quotes.fault(buffer, offset, length)
                : referral ? Inbox.fault(length) : Frames.ORDERS.fault(header, length);
        if (fault != ReasonCode.NONE) {
            return fault;
        }
        if (quote) {
            quotes.take(buffer, offset, message);
        } else if (referral) {
            inbox.take(buffer, offset, length);
        } else {
            Frames.read(buffer, offset, message, length / Long.BYTES);
            if (!hasKnownValues(message)) {
                return ReasonCode.UNKNOWN_VALUE;
            }
            take(message);
        }
        return ReasonCode.NONE;
    }

    private static boolean hasKnownValues(long[] message) {
        return switch (Beats.templateId(message)) {
            case ArrangedOrderWords.TEMPLATE_ID ->
                OrderDesk.hasKnownValues(message)
                        && (ArrangedOrderWords.arrangement(message) & ~ArrangementBits.ALL) == 0;
            case CrossWords.TEMPLATE_ID -> CommittedDesk.hasKnownValues(message);
            default -> true;
        };
    }

    private void take(long[] message) {
        switch (Beats.templateId(message)) {
            case ArrangedOrderWords.TEMPLATE_ID -> takeArranged(message);
            case CrossWords.TEMPLATE_ID -> committed.cross(message);
            case ReplaceOrderWords.TEMPLATE_ID -> orders.replace(message);
            case QueryOrdersWords.TEMPLATE_ID -> queries.orders(message);
            default -> massCancels.take(message);
        }
    }

    /** An order that is both is refused by the device, and one that is neither is plain. */
    private void takeArranged(long[] order) {
        Instrument book = instruments.find(ArrangedOrderWords.instrument(order));
        int arrangement = ArrangedOrderWords.arrangement(order);
        if (book != null && arrangement == ArrangementBits.PREARRANGED) {
            prearranged.take(book, order);
        } else if (book != null && arrangement == ArrangementBits.COMMITTED) {
            committed.take(book, order);
        } else {
            orders.enter(order, arrangement == 0 ? 0 : TraitsBits.PREARRANGED | TraitsBits.COMMITTED, ReasonCode.NONE);
        }
    }
}
