package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.Prices;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradeKindCode;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.device.FillModeCode;
import dev.carnet.sbe.device.OrderReadWords;
import dev.carnet.sbe.orders.AccountTypeCode;
import dev.carnet.sbe.orders.ArrangedOrderWords;
import dev.carnet.sbe.orders.CrossWords;
import dev.carnet.sbe.orders.OrderFlagsBits;
import dev.carnet.sbe.orders.RequestCode;
import java.util.function.IntPredicate;

/** Committed orders and zero-second crosses, which trade inside the spread and never touch the book. */
final class CommittedDesk {
    private static final int SIGNED_FLAGS = OrderFlagsBits.INSIDER | OrderFlagsBits.SHAREHOLDER;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final IntPredicate meets = this::meets;
    private final Instruments instruments;
    private final Firms firms;
    private final LiveOrders orders;
    private final Parked parked;
    private final Implieds implieds;
    private final Liquidations liquidations;
    private final OrderDesk desk;
    private final Trades trades;
    private final Primitives device;
    private final Reports reports;

    // The waiting order that is being looked for.
    private int soughtFirm;
    private int soughtPrice;
    private int soughtQuantity;

    CommittedDesk(
            Instruments instruments,
            Firms firms,
            LiveOrders orders,
            Parked parked,
            Implieds implieds,
            Liquidations liquidations,
            OrderDesk desk,
            Trades trades,
            Primitives device,
            Reports reports) {
        this.instruments = instruments;
        this.firms = firms;
        this.orders = orders;
        this.parked = parked;
        this.implieds = implieds;
        this.liquidations = liquidations;
        this.desk = desk;
        this.trades = trades;
        this.device = device;
        this.reports = reports;
    }

    static boolean hasKnownValues(long[] cross) {
        return Math.max(CrossWords.buyAccount(cross), CrossWords.sellAccount(cross)) < AccountTypeCode.COUNT
                && ((CrossWords.buyFlags(cross) | CrossWords.sellFlags(cross)) & ~SIGNED_FLAGS) == 0;
    }

    void take(Instrument book, long[] order) {
        long price = ArrangedOrderWords.price(order);
        int slot = desk.enter(order, TraitsBits.COMMITTED, judge(book, price, ArrangedOrderWords.quantity(order)));
        if (slot == NO_SLOT) {
            return;
        }
        int firm = orders.firm(slot);
        soughtFirm = ArrangedOrderWords.counterparty(order);
        soughtPrice = book.grains(price);
        soughtQuantity = (int) ArrangedOrderWords.quantity(order);
        int other = parked.findCommitted(book, orders.side(slot) ^ 1, key(soughtFirm, firm), meets);
        if (other == NO_SLOT) {
            parked.addCommitted(book, slot, key(firm, soughtFirm));
            return;
        }
        parked.remove(book, other, 0);
        fill(other);
        fill(slot);
        trades.agreed(book, price, soughtQuantity, TradeKindCode.COMMITTED);
        orders.remove(other);
        orders.remove(slot);
    }

    void cross(long[] cross) {
        int buyer = CrossWords.buyer(cross);
        long id = CrossWords.clientOrderId(cross);
        int reason = judge(cross);
        if (reason != ReasonCode.NONE) {
            reports.refused(buyer, id, CrossWords.instrument(cross), reason, RequestCode.NEW);
            return;
        }
        trades.party(SideCode.BUY).of(buyer, id, CrossWords.buyAccount(cross), CrossWords.buyFlags(cross));
        trades.party(SideCode.SELL)
                .of(CrossWords.seller(cross), id, CrossWords.sellAccount(cross), CrossWords.sellFlags(cross));
        reports.noCycles();
        trades.agreed(
                instruments.get(CrossWords.instrument(cross)),
                CrossWords.price(cross),
                CrossWords.quantity(cross),
                TradeKindCode.CROSS);
    }

    private int judge(long[] cross) {
        Instrument book = instruments.find(CrossWords.instrument(cross));
        int buyer = CrossWords.buyer(cross);
        int seller = CrossWords.seller(cross);
        long id = CrossWords.clientOrderId(cross);
        if (book == null) {
            return ReasonCode.UNKNOWN_INSTRUMENT;
        }
        if (orders.find(buyer, id) != NO_SLOT || orders.find(seller, id) != NO_SLOT) {
            return ReasonCode.DUPLICATE_ID;
        }
        if (!firms.enabled(seller)) {
            return ReasonCode.FIRM_DISABLED;
        }
        long price = CrossWords.price(cross);
        long quantity = CrossWords.quantity(cross);
        int reason = device.check(book, buyer, TraitsBits.COMMITTED, book.grains(price), desk.narrow(quantity));
        if (reason == ReasonCode.NONE) {
            reason = judge(book, price, quantity);
        }
        if (reason == ReasonCode.NONE) {
            reason = liquidations.judge(book, buyer, CrossWords.buyAccount(cross), SideCode.BUY, quantity, NO_SLOT);
        }
        return reason != ReasonCode.NONE
                ? reason
                : liquidations.judge(book, seller, CrossWords.sellAccount(cross), SideCode.SELL, quantity, NO_SLOT);
    }

    /** What the device's own checks leave out. */
    private int judge(Instrument book, long price, long quantity) {
        if (!book.limits.insideY(price)) {
            return ReasonCode.OUTSIDE_Y;
        }
        if (book.crossRules.committedFrom() == Prices.NONE || book.strategy != null) {
            return ReasonCode.NOT_ELIGIBLE;
        }
        if (quantity < book.crossRules.committedFrom()) {
            return ReasonCode.BELOW_MINIMUM;
        }
        return implieds.isAtMarket(book, price - 1) && implieds.isAtMarket(book, price + 1)
                ? ReasonCode.NONE
                : ReasonCode.NOT_INSIDE_SPREAD;
    }

    /** The firm that an order names, under a hash of the rest, so that a search reads few orders that cannot match. */
    private int key(int firm, int counterparty) {
        long hash = ((soughtPrice * SCATTER + soughtQuantity) * SCATTER + firm) * SCATTER;
        return (int) (hash >>> Integer.SIZE) << Character.SIZE | counterparty;
    }

    private boolean meets(int slot) {
        long[] order = device.readOrder(slot);
        return orders.firm(slot) == soughtFirm
                && OrderReadWords.price(order) == soughtPrice
                && OrderReadWords.open(order) == soughtQuantity;
    }

    private void fill(int slot) {
        reports.stamp(device.fill(slot, soughtQuantity, FillModeCode.AUCTION));
        trades.party(orders.side(slot)).of(orders, slot, 0);
    }
}
