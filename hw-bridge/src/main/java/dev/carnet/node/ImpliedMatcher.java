package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.sbe.SelfTradePreventionCode;
import dev.carnet.sbe.TradeKindCode;
import dev.carnet.sbe.device.FillModeCode;
import dev.carnet.sbe.device.OrderReadWords;
import dev.carnet.sbe.device.TradeWords;

/** Trades an order with an implied one: three orders in three books, all filled before any is reported. */
final class ImpliedMatcher {
    private final long[] prices = new long[Route.BOOKS];
    private final int[] slots = new int[Route.BOOKS];
    private final int[] open = new int[Route.BOOKS];
    private final long[] tradeIds = new long[Route.BOOKS];
    private final Instruments instruments;
    private final Implieds implieds;
    private final LiveOrders orders;
    private final Firms firms;
    private final Parked parked;
    private final Trades trades;
    private final Primitives device;
    private final Reports reports;

    ImpliedMatcher(
            Instruments instruments,
            Implieds implieds,
            LiveOrders orders,
            Firms firms,
            Parked parked,
            Trades trades,
            Primitives device,
            Reports reports) {
        this.instruments = instruments;
        this.implieds = implieds;
        this.orders = orders;
        this.firms = firms;
        this.parked = parked;
        this.trades = trades;
        this.device = device;
        this.reports = reports;
    }

    /**
     * Makes one match between an order and the best implied order, which it is known to reach.
     *
     * @return no slot; or, with nothing traded, the order that self-trade prevention cancels
     */
    int match(int slot) {
        Top top = instruments.get(orders.instrument(slot)).top(orders.side(slot));
        Route route = implieds.firstAt(top, implieds.bestBelow(top, Long.MAX_VALUE));
        route.price(prices);
        int quantity = Integer.MAX_VALUE;
        for (int place = 0; place < Route.BOOKS; place++) {
            slots[place] = place == route.target ? slot : route.tops[place].first();
            quantity = Math.min(quantity, OrderReadWords.shown(device.readOrder(slots[place])));
        }
        for (int leg = 0; leg < Route.STRATEGY; leg++) {
            int prevented = prevented(slots[leg], slots[Route.STRATEGY], slot);
            if (prevented != NO_SLOT) {
                return prevented;
            }
        }
        for (int place = 0; place < Route.BOOKS; place++) {
            long[] fill = device.fill(slots[place], quantity, FillModeCode.CONTINUOUS);
            reports.stamp(fill);
            open[place] = TradeWords.open(fill);
            implieds.touch(route.tops[place].book);
        }
        report(route, quantity);
        for (int place = 0; place < Route.BOOKS; place++) {
            if (open[place] == 0) {
                orders.remove(slots[place]);
            }
        }
        return NO_SLOT;
    }

    /** A resting order that reaches an implied one, or none. Strategies are tried in order, each before its legs. */
    int nextCrossed() {
        for (int id = implieds.knots.nextSetBit(0); id >= 0; id = implieds.knots.nextSetBit(id + 1)) {
            boolean crossed = false;
            for (Top top : instruments.get(id).tops) {
                if (top.routes.length > 0 && Top.exists(top.worth()) && top.worth() + top.routes[0].worth() >= 0) {
                    crossed = true;
                    int slot = reaching(top.routes[0].tops);
                    if (slot != NO_SLOT) {
                        return slot;
                    }
                }
            }
            implieds.knots.set(id, crossed);
        }
        return NO_SLOT;
    }

    private int reaching(Top[] tops) {
        for (int i = 0; i < Route.BOOKS; i++) {
            Top top = tops[(Route.STRATEGY + i) % Route.BOOKS];
            if (top.worth() + implieds.bestBelow(top, Long.MAX_VALUE) >= 0) {
                return top.first();
            }
        }
        return NO_SLOT;
    }

    /** In a leg, the leg's order trades with the strategy's. The later of the two counts as incoming. */
    private int prevented(int leg, int strategy, int incoming) {
        int firm = orders.firm(leg);
        if (firm != orders.firm(strategy) || orders.prearranged(leg) || orders.prearranged(strategy)) {
            return NO_SLOT;
        }
        boolean legIsLater = leg == incoming || (strategy != incoming && orders.isOlder(strategy, leg));
        return switch (firms.prevention(firm)) {
            case SelfTradePreventionCode.INCOMING -> legIsLater ? leg : strategy;
            case SelfTradePreventionCode.RESTING -> legIsLater ? strategy : leg;
            default -> NO_SLOT;
        };
    }

    private void report(Route route, int quantity) {
        report(route, route.target, quantity);
        for (int place = 0; place < Route.BOOKS; place++) {
            if (place != route.target) {
                report(route, place, quantity);
            }
        }
        for (int leg = 0; leg < Route.STRATEGY; leg++) {
            Top top = route.tops[leg];
            Party party = trades.party(top.side ^ 1).of(orders, slots[Route.STRATEGY], 0);
            reports.trading(top.book, tradeIds[leg], prices[leg], quantity, TradeKindCode.BOOK);
            reports.legFilled(party, tradeIds[Route.STRATEGY]);
        }
    }

    private void report(Route route, int place, int quantity) {
        Top top = route.tops[place];
        boolean incoming = place == route.target;
        trades.party(top.side).of(orders, slots[place], open[place]);
        trades.party(top.side ^ 1).of(orders, slots[Route.STRATEGY], 0);
        tradeIds[place] = trades.implied(top.book, prices[place], quantity, top.side, incoming, slots[route.target]);
        top.book.lastTrade = prices[place];
        parked.elect(top.book, prices[place], tradeIds[place]);
    }
}
