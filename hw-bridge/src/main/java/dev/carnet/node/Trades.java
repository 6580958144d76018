package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.Leg;
import dev.carnet.device.Capacity;
import dev.carnet.sbe.ImpliedBits;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradeKindCode;
import dev.carnet.sbe.control.TapeRecordWords;
import dev.carnet.sbe.control.TradeMarksBits;

/** Gives trades their ids, and reports each to its parties, the market and the tape. Callers set both parties first. */
final class Trades {
    private static final int NO_AGGRESSOR = Side.NULL_VAL.value();
    private static final long NANOS_A_MICRO = 1000;

    private final Party buyer = new Party(SideCode.BUY);
    private final Party seller = new Party(SideCode.SELL);
    private final long[] legPrices = new long[Leg.MAX_LEGS];
    private final long[] record = new long[TapeRecordWords.WORDS];
    private final LiveOrders orders;
    private final Reports reports;
    private final Tape tape;
    private final Liquidations liquidations;
    private long lastId;

    // The run of trades that one order, or one auction, is making in one input.
    private long runInput;
    private long runCause;
    private long runStart;

    // The last stop to be triggered, and the trade that did it.
    private long stopInput;
    private long stopOrderId;
    private long stopTrigger;

    private int answered = NO_SLOT;

    Trades(LiveOrders orders, Reports reports, Tape tape, Liquidations liquidations) {
        this.orders = orders;
        this.reports = reports;
        this.tape = tape;
        this.liquidations = liquidations;
    }

    long lastId() {
        return lastId;
    }

    void lastId(long id) {
        lastId = id;
    }

    Party party(int side) {
        return side == SideCode.BUY ? buyer : seller;
    }

    /** Notes which trade triggered the stop that is about to enter. */
    void triggered(int slot, long tradeId) {
        stopInput = reports.sequence();
        stopOrderId = orders.orderId(slot);
        stopTrigger = tradeId;
    }

    /** Notes the slot of the first prearranged order while its second enters, and none after that. */
    void answering(int slot) {
        answered = slot;
    }

    /** An incoming order has met a resting one. */
    void inBook(Instrument book, long price, int quantity, int aggressor) {
        report(book, price, quantity, TradeKindCode.BOOK, aggressor);
    }

    /** A trade of a kind that has no aggressor. */
    void agreed(Instrument book, long price, long quantity, int kind) {
        if (book.strategy != null) {
            book.strategy.readMarkets();
        }
        report(book, price, quantity, kind, NO_AGGRESSOR);
    }

    /** One of an implied match's three trades, in which only one side has an order. Gives its id. */
    long implied(Instrument book, long price, int quantity, int side, boolean first, int incoming) {
        int aggressor = first ? side : side ^ 1;
        reports.trading(book, ++lastId, price, quantity, TradeKindCode.BOOK);
        reports.filled(party(side));
        follow(book, quantity);
        reports.traded(aggressor, side == SideCode.BUY ? ImpliedBits.SELL : ImpliedBits.BUY);
        if (tape.isKept()) {
            int marks = (side == SideCode.BUY ? TradeMarksBits.IMPLIED_SELL : TradeMarksBits.IMPLIED_BUY)
                    | (first ? 0 : TradeMarksBits.CONTINUES);
            record(book, price, quantity, TradeKindCode.BOOK, aggressor, marks, orders.orderId(incoming));
        }
        return lastId;
    }

    private void report(Instrument book, long price, long quantity, int kind, int aggressor) {
        reports.trading(book, ++lastId, price, quantity, kind);
        reports.filled(buyer);
        reports.filled(seller);
        follow(book, quantity);
        reports.traded(aggressor, 0);
        if (tape.isKept()) {
            long cause = aggressor != NO_AGGRESSOR
                    ? orders.orderId(party(aggressor).slot)
                    : kind == TradeKindCode.AUCTION ? ~book.id : ~(lastId + Capacity.MAX_INSTRUMENTS);
            record(book, price, quantity, kind, aggressor, 0, cause);
        }
        if (book.strategy != null) {
            reportLegs(book.strategy, price, quantity, kind, aggressor);
        }
    }

    private void reportLegs(Strategy strategy, long price, long quantity, int kind, int aggressor) {
        strategy.priceLegs(price, legPrices);
        boolean swapped = false;
        for (int i = 0; i < strategy.legs.length; i++) {
            if (swapped != strategy.ratios[i] < 0) {
                swapped = !swapped;
                buyer.swapWith(seller);
            }
            long contracts = quantity * Math.abs(strategy.ratios[i]);
            reports.trading(strategy.legs[i], lastId, legPrices[i], contracts, kind);
            reports.legFilled(buyer, lastId);
            reports.legFilled(seller, lastId);
            reports.legTraded();
            follow(strategy.legs[i], contracts);
            if (tape.isKept()) {
                int itsAggressor = swapped && aggressor != NO_AGGRESSOR ? aggressor ^ 1 : aggressor;
                record(strategy.legs[i], legPrices[i], contracts, kind, itsAggressor, TradeMarksBits.LEG, runCause);
            }
        }
    }

    private void follow(Instrument book, long quantity) {
        if (book.restricted()) {
            liquidations.traded(book, buyer, quantity);
            liquidations.traded(book, seller, quantity);
        }
    }

    /** The cause is the incoming order's id, or a negative number for each auction or agreed trade. */
    private void record(Instrument book, long price, long quantity, int kind, int aggressor, int marks, long cause) {
        long input = reports.sequence();
        if (cause != runCause || input != runInput) {
            runCause = cause;
            runInput = input;
            runStart = lastId;
        }
        long restedMicros = aggressor == NO_AGGRESSOR
                ? Integer.MAX_VALUE
                : (reports.time() - orders.since(party(aggressor ^ 1).slot)) / NANOS_A_MICRO;
        TapeRecordWords.write(
                record,
                lastId,
                reports.time(),
                price,
                quantity,
                buyer.clientOrderId,
                seller.clientOrderId,
                book.id,
                (int) Math.min(restedMicros, Integer.MAX_VALUE),
                (int) (lastId - runStart),
                cause == stopOrderId && input == stopInput ? (int) (lastId - stopTrigger) : 0,
                buyer.firm,
                seller.firm,
                buyer.account,
                seller.account,
                buyer.flags,
                seller.flags,
                kind,
                aggressor,
                marks | (isPair(buyer, seller) || isPair(seller, buyer) ? TradeMarksBits.PREARRANGED : 0));
        tape.add(record);
    }

    private boolean isPair(Party first, Party second) {
        return answered != NO_SLOT
                && first.slot == answered
                && second.slot != NO_SLOT
                && orders.prearranged(second.slot);
    }
}
