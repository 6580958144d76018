package dev.carnet.node;

import static dev.carnet.client.Prices.NONE;
import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.QuoteSheet;
import dev.carnet.sbe.GroupSizeEncodingDecoder;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.orders.AccountTypeCode;
import dev.carnet.sbe.orders.BulkQuoteDecoder;
import dev.carnet.sbe.orders.BulkQuoteDecoder.EntriesDecoder;
import dev.carnet.sbe.orders.BulkQuoteWords;
import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.sbe.orders.OrderTypeCode;
import dev.carnet.sbe.orders.RequestCode;
import dev.carnet.sbe.orders.TimeInForceCode;
import org.agrona.DirectBuffer;

/** Takes market makers' bulk quotes (Art. 3.112): withdraws the last quote, then enters the bid and the offer. */
final class QuoteDesk {
    private static final int GROUP_OFFSET = BulkQuoteWords.WORDS * Long.BYTES;
    private static final int ENTRIES_OFFSET = GROUP_OFFSET + GroupSizeEncodingDecoder.ENCODED_LENGTH;

    private final BulkQuoteDecoder quote = new BulkQuoteDecoder();
    private final GroupSizeEncodingDecoder group = new GroupSizeEncodingDecoder();
    private final Instruments instruments;
    private final Firms firms;
    private final LiveOrders orders;
    private final States states;
    private final Sweep sweep;
    private final OrderDesk desk;
    private final Assists assists;
    private final Reports reports;

    QuoteDesk(
            Instruments instruments,
            Firms firms,
            LiveOrders orders,
            States states,
            Sweep sweep,
            OrderDesk desk,
            Assists assists,
            Reports reports) {
        this.instruments = instruments;
        this.firms = firms;
        this.orders = orders;
        this.states = states;
        this.sweep = sweep;
        this.desk = desk;
        this.assists = assists;
        this.reports = reports;
    }

    /** The reason to reject a frame that has a bulk quote's header, or none. */
    int fault(DirectBuffer buffer, int offset, int length) {
        if (length < ENTRIES_OFFSET) {
            return ReasonCode.TRUNCATED_FRAME;
        }
        group.wrap(buffer, offset + GROUP_OFFSET);
        int whole = ENTRIES_OFFSET + group.numInGroup() * EntriesDecoder.sbeBlockLength();
        if (group.numInGroup() > QuoteSheet.MAX_ENTRIES) {
            return ReasonCode.OVERSIZED_FRAME;
        }
        if (length < whole || group.blockLength() < EntriesDecoder.sbeBlockLength()) {
            return ReasonCode.TRUNCATED_FRAME;
        }
        return length > whole || group.blockLength() > EntriesDecoder.sbeBlockLength()
                ? ReasonCode.OVERSIZED_FRAME
                : ReasonCode.NONE;
    }

    /** Takes a sound frame. Each side is written to {@code order} and entered from there. */
    void take(DirectBuffer buffer, int offset, long[] order) {
        quote.wrap(buffer, offset + Long.BYTES, BulkQuoteDecoder.BLOCK_LENGTH, BulkQuoteDecoder.SCHEMA_VERSION);
        int firm = quote.firm();
        EntriesDecoder entry = quote.entries();
        while (entry.hasNext()) {
            int instrument = entry.next().instrument();
            int bid = lastQuote(firm, instrument, Side.BUY);
            int ask = lastQuote(firm, instrument, Side.SELL);
            int reason = judge(firm, entry, bid != NO_SLOT || ask != NO_SLOT);
            if (reason != ReasonCode.NONE) {
                reports.refused(firm, QuoteSheet.orderId(instrument, Side.BUY), instrument, reason, RequestCode.QUOTE);
                continue;
            }
            withdraw(bid);
            withdraw(ask);
            enter(order, firm, instrument, Side.BUY, entry.bidQuantity(), entry.bidPrice());
            enter(order, firm, instrument, Side.SELL, entry.askQuantity(), entry.askPrice());
        }
    }

    /** An order in another instrument is no quote of this one, whatever id its firm gave it. */
    private int lastQuote(int firm, int instrument, Side side) {
        int slot = orders.find(firm, QuoteSheet.orderId(instrument, side));
        return slot != NO_SLOT && orders.instrument(slot) == instrument ? slot : NO_SLOT;
    }

    /** What would refuse both sides is found before the old quote is withdrawn, so that the entry changes nothing. */
    private int judge(int firm, EntriesDecoder entry, boolean replaces) {
        Instrument instrument = instruments.find(entry.instrument());
        boolean bids = entry.bidQuantity() != NONE;
        boolean offers = entry.askQuantity() != NONE;
        int enters = bids || offers ? TraitsBits.QUOTE | TraitsBits.ENTER : 0;
        if (instrument == null) {
            return ReasonCode.UNKNOWN_INSTRUMENT;
        }
        if (!firms.enabled(firm)) {
            return ReasonCode.FIRM_DISABLED;
        }
        if (!firms.marketMaker(firm)) {
            return ReasonCode.NOT_ELIGIBLE;
        }
        if (states.refuses(instrument, enters | (replaces || enters == 0 ? TraitsBits.CANCEL : 0))) {
            return ReasonCode.BAD_STATE;
        }
        if ((instrument.limits.disabled() & enters) != 0) {
            return ReasonCode.TYPE_NOT_ALLOWED;
        }
        return bids && offers && entry.bidPrice() >= entry.askPrice() ? ReasonCode.BAD_PRICE : ReasonCode.NONE;
    }

    private void withdraw(int slot) {
        if (slot != NO_SLOT) {
            sweep.cancel(slot, ReasonCode.REPLACED);
        }
    }

    private void enter(long[] order, int firm, int instrument, Side side, long quantity, long price) {
        if (quantity == NONE) {
            return;
        }
        NewOrderWords.write(
                order,
                QuoteSheet.orderId(instrument, side),
                price,
                quantity,
                NONE,
                NONE,
                instrument,
                0,
                firm,
                side.value(),
                OrderTypeCode.LIMIT,
                TimeInForceCode.DAY,
                AccountTypeCode.FIRM,
                0);
        desk.enter(order, TraitsBits.QUOTE, ReasonCode.NONE);
        assists.workOffStops();
    }
}
