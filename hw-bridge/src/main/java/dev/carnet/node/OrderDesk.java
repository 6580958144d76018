package dev.carnet.node;

import static dev.carnet.client.Prices.NONE;
import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.device.Device;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.device.AmendFieldsBits;
import dev.carnet.sbe.device.AmendWords;
import dev.carnet.sbe.device.CancelWords;
import dev.carnet.sbe.device.EnterWords;
import dev.carnet.sbe.device.OrderReadWords;
import dev.carnet.sbe.orders.AccountTypeCode;
import dev.carnet.sbe.orders.AmendOrderWords;
import dev.carnet.sbe.orders.CancelOrderWords;
import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.sbe.orders.OrderFlagsBits;
import dev.carnet.sbe.orders.OrderTypeCode;
import dev.carnet.sbe.orders.ReplaceOrderWords;
import dev.carnet.sbe.orders.RequestCode;
import dev.carnet.sbe.orders.TimeInForceCode;

/** Turns firms' requests into the device's commands. It makes only the checks that need a firm's own ids. */
final class OrderDesk {
    private static final int NO_INSTRUMENT = -1;
    private static final int CONDITIONS = OrderFlagsBits.ALL_OR_NONE | OrderFlagsBits.MINIMUM_QUANTITY;
    private static final int[] TRAITS_OF_TYPE = {0, TraitsBits.MARKET, TraitsBits.ON_OPEN, TraitsBits.ON_CLOSE};
    private static final int[] TRAITS_OF_TIME_IN_FORCE = {
        0, TraitsBits.FILL_AND_KILL, TraitsBits.GOOD_TILL, TraitsBits.GOOD_TILL
    };

    private final long[] command = new long[Device.BEAT_WORDS];
    private final Instruments instruments;
    private final LiveOrders orders;
    private final Parked parked;
    private final CrossTags tags;
    private final Implieds implieds;
    private final Liquidations liquidations;
    private final Executions executions;
    private final Primitives device;
    private final Reports reports;
    private final Counters counters;

    OrderDesk(
            Instruments instruments,
            LiveOrders orders,
            Parked parked,
            CrossTags tags,
            Implieds implieds,
            Liquidations liquidations,
            Executions executions,
            Primitives device,
            Reports reports,
            Counters counters) {
        this.instruments = instruments;
        this.orders = orders;
        this.parked = parked;
        this.tags = tags;
        this.implieds = implieds;
        this.liquidations = liquidations;
        this.executions = executions;
        this.device = device;
        this.reports = reports;
        this.counters = counters;
    }

    static boolean hasKnownValues(long[] order) {
        return NewOrderWords.side(order) < SideCode.COUNT
                && NewOrderWords.orderType(order) < OrderTypeCode.COUNT
                && NewOrderWords.timeInForce(order) < TimeInForceCode.COUNT
                && NewOrderWords.account(order) < AccountTypeCode.COUNT
                && (NewOrderWords.flags(order) & ~OrderFlagsBits.ALL) == 0;
    }

    /**
     * Enters an order that has these traits beside those that its message gives it.
     *
     * @param veto the reason to refuse it if the device finds none, or none
     * @return the slot that it was given, or none if it was refused
     */
    int enter(long[] order, int origin, int veto) {
        int firm = NewOrderWords.firm(order);
        long id = NewOrderWords.clientOrderId(order);
        Instrument instrument = instruments.find(NewOrderWords.instrument(order));
        if (instrument == null || orders.find(firm, id) != NO_SLOT) {
            int reason = instrument == null ? ReasonCode.UNKNOWN_INSTRUMENT : ReasonCode.DUPLICATE_ID;
            reports.refused(firm, id, NewOrderWords.instrument(order), reason, RequestCode.NEW);
            return NO_SLOT;
        }
        int type = NewOrderWords.orderType(order);
        long show = NewOrderWords.show(order);
        long stopPrice = NewOrderWords.stopPrice(order);
        int traits = origin
                | TRAITS_OF_TYPE[type]
                | TRAITS_OF_TIME_IN_FORCE[NewOrderWords.timeInForce(order)]
                | (show != NONE ? TraitsBits.HIDDEN : 0)
                | (stopPrice != NONE ? TraitsBits.STOP : 0)
                | ((NewOrderWords.flags(order) & CONDITIONS) != 0 ? TraitsBits.CONDITIONAL : 0);
        EnterWords.write(
                command,
                instrument.id,
                firm,
                traits,
                type == OrderTypeCode.LIMIT ? instrument.grains(NewOrderWords.price(order)) : 0,
                narrow(NewOrderWords.quantity(order)),
                show != NONE ? narrow(show) : 0,
                stopPrice != NONE ? instrument.grains(stopPrice) : 0,
                NewOrderWords.side(order),
                veto == ReasonCode.NONE && liquidations.inForce() ? judge(instrument, order) : veto);
        int slot = executions.enter(command);
        if (liquidations.inForce() && slot != NO_SLOT && orders.isLive(slot)) {
            liquidations.count(slot);
        }
        if ((traits & Parked.TRAITS & ~TraitsBits.COMMITTED) != 0 && slot != NO_SLOT) {
            parked.add(instrument, slot, traits, EnterWords.stopPrice(command), EnterWords.quantity(command));
        }
        return slot;
    }

    void amend(long[] amend) {
        int slot = live(AmendOrderWords.firm(amend), AmendOrderWords.clientOrderId(amend), RequestCode.AMEND);
        if (slot == NO_SLOT) {
            return;
        }
        long price = AmendOrderWords.price(amend);
        long quantity = AmendOrderWords.quantity(amend);
        if (orders.prearranged(slot)) {
            noteAmend(slot, price, quantity);
        }
        AmendWords.write(
                command,
                slot,
                orders.generation(slot),
                (price != NONE ? AmendFieldsBits.PRICE : 0) | (quantity != NONE ? AmendFieldsBits.QUANTITY : 0),
                liquidations.inForce() && quantity != NONE ? judge(slot, quantity) : ReasonCode.NONE,
                price != NONE ? instruments.get(orders.instrument(slot)).grains(price) : 0,
                quantity != NONE ? narrow(quantity) : 0);
        executions.run(command, RequestCode.AMEND, slot);
    }

    /** A replace starts as an amend does, and becomes one once what has traded meanwhile is taken off. */
    void replace(long[] replace) {
        int firm = ReplaceOrderWords.firm(replace);
        long id = ReplaceOrderWords.clientOrderId(replace);
        long quantity = ReplaceOrderWords.quantity(replace);
        int slot = orders.find(firm, id);
        if (slot != NO_SLOT && quantity != NONE) {
            int open = device.openQuantity(slot);
            long traded = Math.max(ReplaceOrderWords.openBefore(replace), open) - open;
            if (quantity <= traded) {
                reports.refused(firm, id, orders.instrument(slot), ReasonCode.TOO_LATE, RequestCode.AMEND);
                return;
            }
            ReplaceOrderWords.quantity(replace, quantity - traded);
        }
        amend(replace);
    }

    void cancel(long[] cancel) {
        int slot = live(CancelOrderWords.firm(cancel), CancelOrderWords.clientOrderId(cancel), RequestCode.CANCEL);
        if (slot != NO_SLOT) {
            CancelWords.write(command, slot, orders.generation(slot));
            executions.run(command, RequestCode.CANCEL, slot);
        }
    }

    private int judge(Instrument book, long[] order) {
        return liquidations.judge(
                book,
                NewOrderWords.firm(order),
                NewOrderWords.account(order),
                NewOrderWords.side(order),
                NewOrderWords.quantity(order),
                NO_SLOT);
    }

    private int judge(int slot, long quantity) {
        Instrument book = instruments.get(orders.instrument(slot));
        return liquidations.judge(book, orders.firm(slot), orders.account(slot), orders.side(slot), quantity, slot);
    }

    private void noteAmend(int slot, long price, long quantity) {
        Instrument book = instruments.get(orders.instrument(slot));
        tags.amending(
                quantity,
                implieds.isAtMarket(
                        book, price != NONE ? price : book.wire(OrderReadWords.price(device.readOrder(slot)))));
    }

    /** The order's slot; if it has none, the request has been rejected. */
    private int live(int firm, long clientOrderId, int request) {
        int slot = orders.find(firm, clientOrderId);
        if (slot == NO_SLOT) {
            reports.refused(firm, clientOrderId, NO_INSTRUMENT, ReasonCode.UNKNOWN_ORDER, request);
        }
        return slot;
    }

    /** A quantity too large for the device becomes zero, which it refuses in its turn among the checks. */
    int narrow(long quantity) {
        if (quantity == (int) quantity) {
            return (int) quantity;
        }
        counters.increment(NodeCounter.OVERFLOWS);
        return 0;
    }
}
