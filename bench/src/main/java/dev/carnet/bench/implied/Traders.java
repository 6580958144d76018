package dev.carnet.bench.implied;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.bench.flow.Command;
import dev.carnet.bench.flow.Recording;
import dev.carnet.client.OrderWriter;
import dev.carnet.node.Node;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderFilledWords;
import dev.carnet.sbe.orders.TimeInForce;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes the strip's flow. Each trader keeps one order on one side of one book, and follows it on a node of the flow's
 * own, so that it never names an order that has traded. Every run draws the same numbers, whatever trades.
 */
final class Traders {
    private static final int SOURCE = 1;
    private static final int SEED = 6;
    private static final int COMMANDS_A_SHIFT = 2_000;
    private static final int FURTHEST_SHIFT = 40;
    private static final long IMMEDIATE_ID = -1;

    private static final class Trader {
        final Strip.Book book;
        final Side side;
        boolean resting;

        Trader(Strip.Book book, Side side) {
            this.book = book;
            this.side = side;
        }
    }

    /** What the flow's own node has traded. */
    final Tally tally = new Tally();

    private final List<Trader> traders = new ArrayList<>();
    private final Random random = new Random(SEED);
    private final Node node;
    private int shift;

    Traders(boolean linked) {
        node = Lane.start(this::see, control -> Strip.stage(control, linked));
        for (Strip.Book book : Strip.BOOKS) {
            for (int i = 0; i < tradersASide(book); i++) {
                traders.add(new Trader(book, Side.BUY));
                traders.add(new Trader(book, Side.SELL));
            }
        }
    }

    /** The near months and the spreads between neighbours are the busiest. */
    private static int tradersASide(Strip.Book book) {
        return book.isSpread() ? Math.max(2, 12 / (book.far() - book.near())) : 60 - 4 * book.near();
    }

    Recording next(int commands) {
        Recording recording = new Recording(commands);
        OrderWriter writer = new OrderWriter((buffer, offset, length) -> {
            recording.send(buffer, offset, length);
            node.onOrderFrame(buffer, offset, length, SOURCE);
        });
        for (int i = 0; i < commands; i++) {
            if (i % COMMANDS_A_SHIFT == 0) {
                shift = Math.max(-FURTHEST_SHIFT, Math.min(FURTHEST_SHIFT, shift + random.nextInt(3) - 1));
            }
            act(writer, random.nextInt(traders.size()), random.nextInt(100), random.nextInt(8), 1 + random.nextInt(50));
        }
        return recording;
    }

    private void act(OrderWriter writer, int id, int roll, int depth, int quantity) {
        Trader trader = traders.get(id);
        int firm = id % Command.FIRMS;
        if (roll < 3) {
            writer.order(firm, IMMEDIATE_ID, trader.book.id(), trader.side, quantity, price(trader, -2))
                    .timeInForce(TimeInForce.FILL_AND_KILL)
                    .send();
        } else if (!trader.resting) {
            trader.resting = true;
            writer.order(firm, id, trader.book.id(), trader.side, quantity, price(trader, depth))
                    .send();
        } else if (roll < 13) {
            trader.resting = false;
            writer.cancel(firm, id);
        } else {
            writer.amend(firm, id, NONE, price(trader, depth));
        }
    }

    /** So many ticks behind the nearest price that is on the trader's side of the book's value. */
    private long price(Trader trader, int depth) {
        int tick = trader.book.tick();
        int bid = Math.floorDiv(trader.book.value(shift), tick);
        return (trader.side == Side.BUY ? bid - depth : bid + 1 + depth) * Strip.GRAIN * tick;
    }

    private void see(long[] event, int count) {
        tally.publish(event, count);
        if (event[0] == OrderFilledWords.HEADER
                && OrderFilledWords.open(event) == 0
                && OrderFilledWords.clientOrderId(event) != IMMEDIATE_ID) {
            traders.get((int) OrderFilledWords.clientOrderId(event)).resting = false;
        }
    }
}
