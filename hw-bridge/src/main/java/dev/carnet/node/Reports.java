package dev.carnet.node;

import dev.carnet.device.Beats;
import dev.carnet.sbe.control.ChangeAppliedWords;
import dev.carnet.sbe.control.ChangeRefusedWords;
import dev.carnet.sbe.market.BandsPublishedWords;
import dev.carnet.sbe.market.DepthLevelWords;
import dev.carnet.sbe.market.IndicativePriceWords;
import dev.carnet.sbe.market.LegTradedWords;
import dev.carnet.sbe.market.StateChangedWords;
import dev.carnet.sbe.market.TradedWords;
import dev.carnet.sbe.orders.FrameRejectedWords;
import dev.carnet.sbe.orders.LegFilledWords;
import dev.carnet.sbe.orders.MassCancelledWords;
import dev.carnet.sbe.orders.OrderAcceptedWords;
import dev.carnet.sbe.orders.OrderAmendedWords;
import dev.carnet.sbe.orders.OrderCancelledWords;
import dev.carnet.sbe.orders.OrderFilledWords;
import dev.carnet.sbe.orders.OrderRejectedWords;
import dev.carnet.sbe.orders.OrderRepricedWords;
import dev.carnet.sbe.orders.OrderTriggeredWords;
import dev.carnet.sbe.orders.PongWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Writes the node's events. Nearly all start alike, so the input's sequence number, the venue's time and the device's
 * cycles stay in place between one event and the next.
 */
final class Reports {
    private final long[] order = new long[OrderFilledWords.WORDS];
    private final long[] words = new long[BandsPublishedWords.WORDS];
    private final Outlet outlet;
    private final LiveOrders orders;
    private final Diaries diaries;

    Reports(Outlet outlet, LiveOrders orders, Diaries diaries) {
        this.outlet = outlet;
        this.orders = orders;
        this.diaries = diaries;
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(sequence());
        out.writeLong(time());
    }

    void load(DataInput in) throws IOException {
        OrderFilledWords.sequence(order, in.readLong());
        OrderFilledWords.time(order, in.readLong());
    }

    void nextInput() {
        OrderFilledWords.sequence(order, sequence() + 1);
    }

    void advanceTo(long timeNs) {
        OrderFilledWords.time(order, Math.max(time(), timeNs));
    }

    /** Reports carry the cycles of this event of the device until the next. */
    void stamp(long[] event) {
        OrderFilledWords.cycle(order, Beats.cycle(event));
        OrderFilledWords.elapsed(order, Beats.elapsed(event));
    }

    /** The reports that follow are the host's own work. */
    void noCycles() {
        OrderFilledWords.elapsed(order, 0);
    }

    void accepted(int slot, long price, long quantity) {
        long[] report = about(slot);
        OrderAcceptedWords.begin(report);
        OrderAcceptedWords.orderId(report, orders.orderId(slot));
        OrderAcceptedWords.price(report, price);
        OrderAcceptedWords.quantity(report, quantity);
        OrderAcceptedWords.firm(report, orders.firm(slot));
        OrderAcceptedWords.side(report, orders.side(slot));
        outlet.publish(report, OrderAcceptedWords.WORDS);
    }

    /** A rejection by the host, on which the device spent no cycle. */
    void refused(int firm, long clientOrderId, int instrument, int reason, int request) {
        noCycles();
        rejected(firm, clientOrderId, instrument, reason, request);
    }

    void rejected(int firm, long clientOrderId, int instrument, int reason, int request) {
        diaries.rejected(instrument, reason);
        long[] report = about(clientOrderId, instrument);
        OrderRejectedWords.begin(report);
        OrderRejectedWords.firm(report, firm);
        OrderRejectedWords.reason(report, reason);
        OrderRejectedWords.request(report, request);
        outlet.publish(report, OrderRejectedWords.WORDS);
    }

    void amended(int slot, long price, long open) {
        long[] report = about(slot);
        OrderAmendedWords.begin(report);
        OrderAmendedWords.price(report, price);
        OrderAmendedWords.quantity(report, open);
        OrderAmendedWords.firm(report, orders.firm(slot));
        outlet.publish(report, OrderAmendedWords.WORDS);
    }

    void repriced(int slot, long price, long open) {
        long[] report = about(slot);
        OrderRepricedWords.begin(report);
        OrderRepricedWords.price(report, price);
        OrderRepricedWords.quantity(report, open);
        OrderRepricedWords.firm(report, orders.firm(slot));
        outlet.publish(report, OrderRepricedWords.WORDS);
    }

    void cancelled(int slot, long open, int reason) {
        long[] report = about(slot);
        OrderCancelledWords.begin(report);
        OrderCancelledWords.quantity(report, open);
        OrderCancelledWords.firm(report, orders.firm(slot));
        OrderCancelledWords.reason(report, reason);
        outlet.publish(report, OrderCancelledWords.WORDS);
    }

    void triggered(int slot) {
        long[] report = about(slot);
        OrderTriggeredWords.begin(report);
        OrderTriggeredWords.firm(report, orders.firm(slot));
        outlet.publish(report, OrderTriggeredWords.WORDS);
    }

    void massCancelled(int firm, int cancelled, int refused) {
        MassCancelledWords.write(words, sequence(), time(), cancelled, refused, firm);
        outlet.publish(words, MassCancelledWords.WORDS);
    }

    /** Sets the trade, or the leg, of which the next fills and the next report to the market speak. */
    void trading(Instrument book, long tradeId, long price, long quantity, int kind) {
        OrderFilledWords.begin(order);
        OrderFilledWords.instrument(order, book.id);
        OrderFilledWords.tradeId(order, tradeId);
        OrderFilledWords.price(order, price);
        OrderFilledWords.quantity(order, quantity);
        OrderFilledWords.kind(order, kind);
    }

    void filled(Party party) {
        OrderFilledWords.open(order, party.open);
        publishFill(party);
    }

    /** LegFilled is laid out as OrderFilled is, but for one field. */
    void legFilled(Party party, long strategyTradeId) {
        order[0] = LegFilledWords.HEADER;
        LegFilledWords.strategyTradeId(order, strategyTradeId);
        publishFill(party);
    }

    void traded(int aggressor, int implied) {
        TradedWords.write(
                words,
                sequence(),
                time(),
                OrderFilledWords.tradeId(order),
                OrderFilledWords.price(order),
                OrderFilledWords.quantity(order),
                OrderFilledWords.instrument(order),
                OrderFilledWords.kind(order),
                aggressor,
                implied);
        outlet.publish(words, TradedWords.WORDS);
    }

    void legTraded() {
        LegTradedWords.write(
                words,
                sequence(),
                time(),
                LegFilledWords.tradeId(order),
                LegFilledWords.price(order),
                LegFilledWords.quantity(order),
                LegFilledWords.instrument(order),
                LegFilledWords.kind(order));
        outlet.publish(words, LegTradedWords.WORDS);
    }

    private void publishFill(Party party) {
        OrderFilledWords.clientOrderId(order, party.clientOrderId);
        OrderFilledWords.firm(order, party.firm);
        OrderFilledWords.side(order, party.side);
        OrderFilledWords.account(order, party.account);
        OrderFilledWords.flags(order, party.flags);
        outlet.publish(order, OrderFilledWords.WORDS);
    }

    private long[] about(int slot) {
        return about(orders.clientOrderId(slot), orders.instrument(slot));
    }

    private long[] about(long clientOrderId, int instrument) {
        OrderFilledWords.clientOrderId(order, clientOrderId);
        OrderFilledWords.instrument(order, instrument);
        return order;
    }

    long sequence() {
        return OrderFilledWords.sequence(order);
    }

    long cycle() {
        return OrderFilledWords.cycle(order);
    }

    int elapsed() {
        return OrderFilledWords.elapsed(order);
    }

    long time() {
        return OrderFilledWords.time(order);
    }

    void state(Instrument instrument) {
        diaries.moved(instrument, time());
        StateChangedWords.write(words, sequence(), time(), instrument.id, instrument.state);
        outlet.publish(words, StateChangedWords.WORDS);
    }

    void bands(Instrument instrument) {
        diaries.banded(instrument, time());
        Limits.Bands b = instrument.limits.bands();
        BandsPublishedWords.write(
                words, sequence(), time(), b.control(), b.xLow(), b.xHigh(), b.yLow(), b.yHigh(), instrument.id);
        outlet.publish(words, BandsPublishedWords.WORDS);
    }

    void indicative(Instrument instrument) {
        IndicativePriceWords.write(words, sequence(), time(), instrument.indicative, instrument.id);
        outlet.publish(words, IndicativePriceWords.WORDS);
    }

    void depth(Instrument instrument, int side, int price, long shown) {
        DepthLevelWords.write(words, sequence(), time(), instrument.wire(price), shown, instrument.id, side);
        outlet.publish(words, DepthLevelWords.WORDS);
    }

    void changeApplied(long changeId) {
        ChangeAppliedWords.write(words, sequence(), time(), changeId);
        outlet.publish(words, ChangeAppliedWords.WORDS);
    }

    void changeRefused(long changeId, Change.Fault fault) {
        ChangeRefusedWords.write(
                words, sequence(), time(), changeId, fault.subject(), fault.templateId(), fault.reason());
        outlet.publish(words, ChangeRefusedWords.WORDS);
    }

    void frameRejected(int source, int length, int templateId, int reason) {
        FrameRejectedWords.write(words, sequence(), time(), source, length, templateId, reason);
        outlet.publish(words, FrameRejectedWords.WORDS);
    }

    void pong(long token) {
        PongWords.write(words, token, sequence(), time());
        outlet.publish(words, PongWords.WORDS);
    }
}
