package dev.carnet.server;

import static dev.carnet.client.Prices.toWire;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.NodeLink;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Prices;
import dev.carnet.device.Capacity;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.TobSides;
import dev.carnet.session.Credential;

/**
 * An endless run of one firm's requests, for warming a node up or measuring it. Of each twenty, two trade with each
 * other; the rest enter an order, move it and cancel it. Each is answered by an acceptance, an amend or a cancel.
 */
public final class Drill {
    public static final String FIRM = "DRILL";
    public static final Capacity CAPACITY = new Capacity(1, 1, 1_024, 64);
    public static final long PRICE = toWire("120.00");
    public static final long TICK = toWire("0.01");

    private static final int CYCLE = 20;
    private static final int TRADING_STEPS = 2;
    private static final int STEPS_AN_ORDER = 3;

    private Drill() {}

    /** Opens instrument 0 to firm 0, with all three bands on and a tape, and gives the firm's secret. */
    public static String open(NodeLink node) {
        InstrumentLimits.Bands bands = new InstrumentLimits.Bands(
                PRICE, toWire("108"), toWire("132"), toWire("114"), toWire("126"), toWire("1"), TobSides.AGGRESSIVE);
        String secret = Credential.newSecret();
        ControlWriter control = node.control();
        control.setStateRule(TradingState.OPEN, 0);
        control.setFirm(0, true, SelfTradePrevention.OFF);
        control.setInstrument(0, new InstrumentLimits(InstrumentLimits.Ticks.outright(TICK), bands, 1_000, 0));
        control.setState(0, TradingState.OPEN);
        control.keepTape(0, 1 << 16);
        control.put(Credential.key(FIRM), Credential.of(0, secret).toBytes());
        control.commit(0);
        node.sync();
        return secret;
    }

    /** Sends the request of a number, counted from 0. */
    public static void send(OrderWriter orders, int firm, int instrument, long number) {
        int step = (int) (number % CYCLE);
        long id = orderOf(number);
        if (step < TRADING_STEPS) {
            orders.order(firm, id, instrument, step == 0 ? Side.SELL : Side.BUY, 1, PRICE)
                    .send();
            return;
        }
        Side side = id % 2 == 0 ? Side.BUY : Side.SELL;
        long price = PRICE + (side == Side.BUY ? -step : step) * TICK;
        switch ((int) (number - id)) {
            case 0 -> orders.order(firm, id, instrument, side, 1, price).send();
            case 1 -> orders.amend(firm, id, Prices.NONE, price);
            default -> orders.cancel(firm, id);
        }
    }

    /** The id of the order that a request is about. */
    public static long orderOf(long number) {
        int step = (int) (number % CYCLE);
        return step < TRADING_STEPS ? number : number - (step - TRADING_STEPS) % STEPS_AN_ORDER;
    }

    /** The trades that the first so many requests make. */
    public static long trades(long requests) {
        return (requests + CYCLE - TRADING_STEPS) / CYCLE;
    }
}
