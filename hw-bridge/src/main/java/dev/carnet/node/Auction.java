package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;
import static dev.carnet.sbe.SideCode.BUY;
import static dev.carnet.sbe.SideCode.SELL;

import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradeKindCode;
import dev.carnet.sbe.TradingStateCode;
import dev.carnet.sbe.device.FillModeCode;
import dev.carnet.sbe.device.LevelReadWords;

/** Uncrosses a book. Each side fills its {@code open} or {@code close} orders, then by price, then by time. */
final class Auction {
    private final AuctionPrice result;
    private final LiveOrders orders;
    private final Parked parked;
    private final Executions executions;
    private final Trades trades;
    private final Primitives device;
    private final Reports reports;

    /** By side, the order being filled and what it has left. */
    private final int[] slots = new int[SideCode.COUNT];

    private final int[] open = new int[SideCode.COUNT];

    Auction(
            AuctionPrice result,
            LiveOrders orders,
            Parked parked,
            Executions executions,
            Trades trades,
            Primitives device,
            Reports reports) {
        this.result = result;
        this.orders = orders;
        this.parked = parked;
        this.executions = executions;
        this.trades = trades;
        this.device = device;
        this.reports = reports;
    }

    /** The kind of parked order that takes part in the auction which ends a state. */
    static int kindIn(int state) {
        return state == TradingStateCode.PRE_CLOSE ? Parked.ON_CLOSE : Parked.ON_OPEN;
    }

    /** Runs an opening or volatility auction and elects stops, unless its price is outside Y. Says whether it ran. */
    boolean open(Instrument instrument) {
        if (!result.find(instrument, Parked.ON_OPEN)) {
            cancelAll(instrument, Parked.ON_OPEN, ReasonCode.NO_MARKET);
            return true;
        }
        if (!insideY(instrument)) {
            return false;
        }
        uncross(instrument, Parked.ON_OPEN);
        for (int queue = Parked.ON_OPEN; queue < Parked.ON_OPEN + SideCode.COUNT; queue++) {
            for (int slot = parked.first(instrument, queue); slot != NO_SLOT; slot = parked.first(instrument, queue)) {
                parked.remove(instrument, slot, device.openQuantity(slot));
                executions.reprice(slot, result.price());
            }
        }
        parked.elect(instrument, instrument.lastTrade, trades.lastId());
        return true;
    }

    /** Runs a closing auction. No book is left for a stop to enter, and no time for a second try. */
    void close(Instrument instrument) {
        boolean crosses = result.find(instrument, Parked.ON_CLOSE) && insideY(instrument);
        if (crosses) {
            uncross(instrument, Parked.ON_CLOSE);
        }
        cancelAll(instrument, Parked.ON_CLOSE, crosses ? ReasonCode.EXPIRED : ReasonCode.NO_MARKET);
    }

    private boolean insideY(Instrument instrument) {
        return instrument.limits.insideY(instrument.wire(result.price()));
    }

    private void uncross(Instrument instrument, int kind) {
        long price = instrument.wire(result.price());
        instrument.lastTrade = price;
        open[BUY] = 0;
        open[SELL] = 0;
        for (long left = result.volume(); left > 0; ) {
            int quantity = Math.min(next(instrument, kind, BUY), next(instrument, kind, SELL));
            fill(instrument, kind, BUY, quantity);
            fill(instrument, kind, SELL, quantity);
            trades.agreed(instrument, price, quantity, TradeKindCode.AUCTION);
            retire(instrument, BUY);
            retire(instrument, SELL);
            left -= quantity;
        }
    }

    /** What the first order of a side has left. */
    private int next(Instrument instrument, int kind, int side) {
        if (open[side] == 0) {
            int slot = parked.first(instrument, kind + side);
            slots[side] = slot != NO_SLOT ? slot : LevelReadWords.first(device.readLevel(instrument, side, NO_SLOT));
            open[side] = device.openQuantity(slots[side]);
        }
        return open[side];
    }

    private void fill(Instrument instrument, int kind, int side, int quantity) {
        reports.stamp(device.fill(slots[side], quantity, FillModeCode.AUCTION));
        open[side] -= quantity;
        trades.party(side).of(orders, slots[side], open[side]);
        if (orders.parked(slots[side])) {
            instrument.queueTotals[kind + side] -= quantity;
        }
    }

    private void retire(Instrument instrument, int side) {
        if (open[side] == 0) {
            if (orders.parked(slots[side])) {
                parked.remove(instrument, slots[side], 0);
            }
            orders.remove(slots[side]);
        }
    }

    private void cancelAll(Instrument instrument, int kind, int reason) {
        for (int queue = kind; queue < kind + SideCode.COUNT; queue++) {
            while (parked.first(instrument, queue) != NO_SLOT) {
                executions.remove(parked.first(instrument, queue), reason);
            }
        }
    }
}
