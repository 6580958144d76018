package dev.carnet.feed;

import static dev.carnet.client.OrderWriter.ANY;
import static dev.carnet.client.Prices.NONE;
import static dev.carnet.feed.FedNode.TICK;

import dev.carnet.client.OrderTicket;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.Expiry;
import dev.carnet.sbe.orders.OrderType;
import dev.carnet.sbe.orders.TimeInForce;
import java.util.List;
import java.util.SplittableRandom;

/** Every kind of request, in narrow books that keep passing through auctions. */
final class RandomDay {
    private static final List<TradingState> CYCLE =
            List.of(TradingState.PRE_OPEN, TradingState.OPEN, TradingState.PRE_CLOSE, TradingState.CLOSED);

    private final SplittableRandom dice;
    private final int[] moves;

    RandomDay(long seed) {
        this(seed, FedNode.INSTRUMENTS);
    }

    /** Books past the outrights are strategies, and with them come crosses. */
    RandomDay(long seed, int books) {
        dice = new SplittableRandom(seed);
        moves = new int[books];
    }

    void play(FedNode venue, int requests) {
        for (int i = 0; i < requests; i++) {
            int instrument = dice.nextInt(moves.length);
            int firm = dice.nextInt(FedNode.FIRMS);
            long id = dice.nextInt(60);
            int kind = dice.nextInt(200);
            if (kind < 30 && moves.length > FedNode.INSTRUMENTS) {
                arrange(venue, firm, id, instrument);
            } else if (kind < 110) {
                enter(venue, firm, id, instrument);
            } else if (kind < 150) {
                venue.orders.amend(
                        firm, id, dice.nextBoolean() ? quantity() : NONE, dice.nextBoolean() ? price() : NONE);
            } else if (kind < 175) {
                venue.orders.cancel(firm, id);
            } else if (kind < 193) {
                long bid = price();
                venue.orders
                        .quote(firm)
                        .add(instrument, quantity(), bid, quantity(), bid + 3 * TICK)
                        .send();
            } else if (kind == 193) {
                venue.orders.massCancel(firm, instrument, ANY);
            } else {
                move(venue, instrument);
            }
        }
    }

    private void enter(FedNode venue, int firm, long id, int instrument) {
        long quantity = quantity();
        Side side = dice.nextBoolean() ? Side.BUY : Side.SELL;
        OrderTicket order = venue.orders.order(firm, id, instrument, side, quantity, price());
        switch (dice.nextInt(14)) {
            case 0, 1, 2, 3 -> order.show(1 + dice.nextLong(quantity));
            case 4, 5 -> order.stop(price());
            case 6 -> order.type(OrderType.MARKET);
            case 7 -> order.type(dice.nextBoolean() ? OrderType.OPEN : OrderType.CLOSE);
            case 8 -> order.timeInForce(TimeInForce.FILL_AND_KILL);
            case 9 -> order.timeInForce(TimeInForce.GOOD_TILL_CANCELLED);
            default -> {}
        }
        order.send();
    }

    private void arrange(FedNode venue, int firm, long id, int instrument) {
        long quantity = dice.nextInt(3, 12);
        long price = price() / (3 * TICK) * TICK;
        if (dice.nextInt(3) == 0) {
            venue.orders.cross(cross -> cross.clientOrderId(id)
                    .instrument(instrument)
                    .buyer(firm)
                    .seller(firm)
                    .quantity(quantity)
                    .price(price));
            return;
        }
        boolean committed = dice.nextBoolean();
        for (Side side : List.of(Side.BUY, Side.SELL).subList(0, dice.nextInt(1, 3))) {
            int own = firm ^ side.value();
            OrderTicket order = venue.orders.order(own, 60 + id, instrument, side, quantity, price);
            (committed ? order.committedTo(own ^ 1) : order.prearranged(id)).send();
        }
    }

    /** A book stays open for three moves in every six. */
    private void move(FedNode venue, int instrument) {
        if (instrument >= FedNode.INSTRUMENTS) {
            venue.move(instrument, dice.nextInt(6) == 0 ? TradingState.HALTED : TradingState.OPEN);
            return;
        }
        int step = moves[instrument]++ % 6;
        TradingState state = CYCLE.get(step <= 1 ? step : Math.max(1, step - 2));
        if (state == TradingState.CLOSED && dice.nextBoolean()) {
            venue.control.expireOrders(instrument, moves[instrument], Expiry.SESSION);
        }
        venue.move(instrument, state);
    }

    private long quantity() {
        return 1 + dice.nextInt(30);
    }

    private long price() {
        return dice.nextInt(-10, 11) * TICK;
    }
}
