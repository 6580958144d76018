package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.CrossRules;
import dev.carnet.client.Prices;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.device.OrderReadWords;
import dev.carnet.sbe.orders.AccountTypeCode;
import dev.carnet.sbe.orders.ArrangedOrderWords;
import dev.carnet.sbe.orders.OrderTypeCode;
import org.jspecify.annotations.Nullable;

/** Judges prearranged orders: the second must match the first, and leave the market its delay in which to trade. */
final class PrearrangedDesk {
    private final LiveOrders orders;
    private final CrossTags tags;
    private final Implieds implieds;
    private final OrderDesk desk;
    private final Trades trades;
    private final Primitives device;
    private final Reports reports;

    PrearrangedDesk(
            LiveOrders orders,
            CrossTags tags,
            Implieds implieds,
            OrderDesk desk,
            Trades trades,
            Primitives device,
            Reports reports) {
        this.orders = orders;
        this.tags = tags;
        this.implieds = implieds;
        this.desk = desk;
        this.trades = trades;
        this.device = device;
        this.reports = reports;
    }

    void take(Instrument book, long[] order) {
        // The device refuses a conditional order in its turn among the checks, which is what any other type needs.
        int traits = TraitsBits.PREARRANGED
                | (ArrangedOrderWords.orderType(order) == OrderTypeCode.MARKET ? TraitsBits.CONDITIONAL : 0);
        CrossTags.Tag first = tags.find(book.id, ArrangedOrderWords.crossTag(order));
        if (book.crossRules.delayNs() == Prices.NONE) {
            desk.enter(order, traits, ReasonCode.NOT_ELIGIBLE);
        } else if (first == null || isFree(first, ArrangedOrderWords.side(order))) {
            enterFirst(book, order, traits, first);
        } else {
            enterSecond(book, order, traits, first);
        }
    }

    /** A tag can be used again once its first order has gone, unless the other side may still be on its way. */
    private boolean isFree(CrossTags.Tag first, int side) {
        return (first.answered || first.side == side) && tags.slot(first) == NO_SLOT;
    }

    private void enterFirst(Instrument book, long[] order, int traits, CrossTags.@Nullable Tag free) {
        boolean atMarket = implieds.isAtMarket(book, ArrangedOrderWords.price(order));
        int veto = free != null || tags.hasRoom() ? ReasonCode.NONE : ReasonCode.CAPACITY;
        if (desk.enter(order, traits, veto) != NO_SLOT) {
            CrossTags.Tag first = free == null ? tags.add() : free;
            first.tag = ArrangedOrderWords.crossTag(order);
            first.instrument = book.id;
            first.orderId = orders.lastOrderId();
            first.clientOrderId = ArrangedOrderWords.clientOrderId(order);
            first.firm = ArrangedOrderWords.firm(order);
            first.side = ArrangedOrderWords.side(order);
            first.quantity = ArrangedOrderWords.quantity(order);
            first.atMarket = atMarket;
            first.answered = false;
        }
    }

    private void enterSecond(Instrument book, long[] order, int traits, CrossTags.Tag first) {
        trades.answering(tags.slot(first));
        first.answered |= desk.enter(order, traits, judgeSecond(book, order, first)) != NO_SLOT;
        trades.answering(NO_SLOT);
    }

    private int judgeSecond(Instrument book, long[] order, CrossTags.Tag first) {
        int slot = tags.slot(first);
        if (slot == NO_SLOT || first.side == ArrangedOrderWords.side(order)) {
            return ReasonCode.CROSS_MISMATCH;
        }
        long[] resting = device.readOrder(slot);
        if (book.wire(OrderReadWords.price(resting)) != ArrangedOrderWords.price(order)
                || OrderReadWords.open(resting) < ArrangedOrderWords.quantity(order)) {
            return ReasonCode.CROSS_MISMATCH;
        }
        CrossRules rules = book.crossRules;
        boolean noDelay = first.atMarket && rules.noDelayFrom() != Prices.NONE && first.quantity >= rules.noDelayFrom();
        if (!noDelay && reports.time() - orders.since(slot) < rules.delayNs()) {
            return ReasonCode.CROSS_TOO_EARLY;
        }
        boolean clientSecond = ArrangedOrderWords.account(order) == AccountTypeCode.CLIENT
                && orders.account(slot) != AccountTypeCode.CLIENT;
        return rules.clientFirst() && clientSecond ? ReasonCode.CLIENT_FIRST : ReasonCode.NONE;
    }
}
