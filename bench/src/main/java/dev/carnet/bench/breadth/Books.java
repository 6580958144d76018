package dev.carnet.bench.breadth;

import dev.carnet.bench.flow.Recording;
import dev.carnet.client.ControlWriter;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Prices;
import dev.carnet.device.Capacity;
import dev.carnet.node.Node;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.ChangeRefusedWords;
import dev.carnet.sbe.control.TobSides;
import dev.carnet.sbe.market.TradedWords;
import dev.carnet.sbe.orders.OrderRejectedWords;
import dev.carnet.sbe.orders.TimeInForce;
import dev.carnet.sim.SimDevice;
import java.util.SplittableRandom;

/** A node with many books of one depth, and a flow that picks any of them with equal chance. */
final class Books {
    static final int DEPTH = 20;

    private static final int FIRMS = 16;
    private static final int LEVELS = 8;
    private static final int LOTS = 1_000_000;
    private static final long TICK = Prices.toWire("0.01");
    private static final int MIDDLE = 12_000;
    private static final int PRICES = 1_000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final int instruments;
    private final Node node;
    /** The id of each book's orders, bids at the even places. */
    private final long[] resting;

    private long lastId;
    private long takers;
    private long trades;
    private long refusals;

    Books(int instruments) {
        this.instruments = instruments;
        resting = new long[instruments * DEPTH];
        Capacity capacity = new Capacity(instruments, FIRMS, resting.length + 1, 4 * instruments + 1);
        node = new Node(new SimDevice(capacity), this::count);
        list(new ControlWriter((buffer, offset, length) -> node.onControlFrame(buffer, offset, length, 1)));
        Recording opening = new Recording(resting.length);
        OrderWriter orders = new OrderWriter(opening);
        for (int place = 0; place < resting.length; place++) {
            enter(orders, place);
        }
        play(opening);
    }

    /** Plays about so many commands, and gives the nanoseconds that each took. */
    double round(int commands) {
        Recording frames = new Recording(commands + 1);
        OrderWriter orders = new OrderWriter(frames);
        while (frames.frames() < commands) {
            step(orders, random.nextInt(resting.length));
        }
        long startNs = System.nanoTime();
        play(frames);
        long tookNs = System.nanoTime() - startNs;
        if (refusals > 0 || trades != takers) {
            throw new IllegalStateException(
                    refusals + " commands were refused, and " + takers + " made " + trades + " trades");
        }
        return (double) tookNs / frames.frames();
    }

    private void step(OrderWriter orders, int place) {
        int draw = random.nextInt(100);
        if (draw < 3) {
            long through = price(place, LEVELS);
            orders.order(0, ++lastId, place / DEPTH, place % 2 == 0 ? Side.SELL : Side.BUY, 1, through)
                    .timeInForce(TimeInForce.FILL_AND_KILL)
                    .send();
            takers++;
        } else if (draw < 20) {
            orders.cancel(firm(resting[place]), resting[place]);
            enter(orders, place);
        } else {
            orders.amend(firm(resting[place]), resting[place], Prices.NONE, price(place, 1 + random.nextInt(LEVELS)));
        }
    }

    private void enter(OrderWriter orders, int place) {
        resting[place] = ++lastId;
        Side side = place % 2 == 0 ? Side.BUY : Side.SELL;
        orders.order(firm(lastId), lastId, place / DEPTH, side, LOTS, price(place, 1 + random.nextInt(LEVELS)))
                .send();
    }

    private void list(ControlWriter control) {
        control.setStateRule(TradingState.OPEN, 0);
        for (int firm = 0; firm < FIRMS; firm++) {
            control.setFirm(firm, true, SelfTradePrevention.OFF);
        }
        for (int instrument = 0; instrument < instruments; instrument++) {
            long middle = middle(instrument);
            long width = 100 * TICK;
            InstrumentLimits.Bands bands = new InstrumentLimits.Bands(
                    middle,
                    middle - 2 * width,
                    middle + 2 * width,
                    middle - width,
                    middle + width,
                    width,
                    TobSides.AGGRESSIVE);
            control.setInstrument(
                    instrument, new InstrumentLimits(InstrumentLimits.Ticks.outright(TICK), bands, LOTS, 0));
            control.setState(instrument, TradingState.OPEN);
        }
        control.commit(1);
    }

    private void play(Recording frames) {
        boolean more = true;
        while (more) {
            more = frames.playBatch(node);
        }
    }

    private void count(long[] event, int words) {
        trades += event[0] == TradedWords.HEADER ? 1 : 0;
        refusals += event[0] == OrderRejectedWords.HEADER || event[0] == ChangeRefusedWords.HEADER ? 1 : 0;
    }

    private static long price(int place, int ticksAway) {
        return middle(place / DEPTH) + (place % 2 == 0 ? -ticksAway : ticksAway) * TICK;
    }

    private static long middle(int instrument) {
        return (MIDDLE + instrument % PRICES) * TICK;
    }

    private static int firm(long id) {
        return (int) (id % FIRMS);
    }
}
