package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.carnet.client.ControlWriter;
import dev.carnet.client.OrderTicket;
import dev.carnet.client.OrderWriter;
import dev.carnet.device.Beats;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.node.ImpliedQuotes;
import dev.carnet.node.Node;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.device.EventFlagsBits;
import dev.carnet.sbe.market.TradedWords;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.orders.CrossEncoder;
import dev.carnet.sbe.orders.LegFilledWords;
import dev.carnet.sim.SimDevice;
import java.lang.management.ManagementFactory;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What linked books cost the order path. */
class LinkedPathTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int ROUNDS = 500;
    private static final int ATTEMPTS = 5;

    private final Node node = new Node(new Tapped(), (words, count) -> see(words));
    private final OrderWriter orders = new OrderWriter((b, offset, length) -> node.onOrderFrame(b, offset, length, 1));
    private final ControlWriter control =
            new ControlWriter((b, offset, length) -> node.onControlFrame(b, offset, length, 1));
    private final ImpliedQuotes.Listener feed = (instrument, side, price, shown) -> this.quotes++;
    private final Consumer<CrossEncoder> cross =
            fields -> fields.instrument(3).buyer(0).seller(1).quantity(5).price(OpenMarket.price(3, 0));
    private long lastId;
    private long traps;
    private long trades;
    private long legFills;
    private long quotes;

    LinkedPathTest() {
        Contract.stageAll(control);
        control.keepTape(0, 1_000);
        control.commit(0);
    }

    @Test
    void allocatesNothingUnderLiquidationOnly() {
        // The far month stays free, since each firm here both buys and sells it.
        for (int book : new int[] {0, 2, 3}) {
            control.setLiquidation(book, book, 0);
            control.setPosition(book, 0, AccountType.FIRM, -1_000_000);
            control.setPosition(book, 1, AccountType.FIRM, 1_000_000);
        }
        control.commit(1);
        allocatesNothing();
    }

    @Test
    void allocatesNothing() {
        // Loading and compiling classes allocates a little, and so does the tape until it is full.
        long bytes = -1;
        for (int attempt = 0; attempt < ATTEMPTS && bytes != 0; attempt++) {
            trades = 0;
            legFills = 0;
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < ROUNDS; i++) {
                everyKindOfTrade();
            }
            bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
            assertThat(trades).isEqualTo(ROUNDS * 10);
            assertThat(legFills).isEqualTo(ROUNDS * 10);
        }
        assertThat(quotes).isPositive();
        assertThat(bytes).isZero();
    }

    @Test
    void anOrderWithNoImpliedPriceInReachDoesNotTrap() {
        order(0, Side.SELL, 5, 3).send();
        order(1, Side.BUY, 5, -3).send();
        order(6, Side.BUY, 5, 5).send();
        orders.amend(0, lastId, NONE, OpenMarket.price(6, 4));
        order(6, Side.SELL, 1, 4).send();
        order(0, Side.BUY, 1, 3).send();
        orders.cancel(0, 3);
        assertThat(trades).isEqualTo(2);
        assertThat(traps).isZero();

        order(6, Side.BUY, 1, 6).send();
        assertThat(trades).isEqualTo(5);
        assertThat(traps).isEqualTo(1);
    }

    /** Implied in and out, a butterfly, a cross, and committed and prearranged orders. It leaves the books empty. */
    private void everyKindOfTrade() {
        order(0, Side.SELL, 2, 0).show(1).send();
        order(1, Side.BUY, 1, 0).send();
        node.impliedQuotes().drain(feed);
        order(6, Side.BUY, 2, 0).send();
        order(1, Side.BUY, 1, 0).send();
        node.impliedQuotes().drain(feed);
        order(12, Side.BUY, 1, 1).send();
        order(12, Side.SELL, 1, 1).send();
        orders.cross(cross);
        order(2, Side.BUY, 5, 0).committedTo(1).send();
        order(2, Side.SELL, 5, 0).committedTo(0).send();
        long tag = lastId;
        order(2, Side.BUY, 9, 0).prearranged(tag).send();
        order(2, Side.SELL, 9, 0).prearranged(tag).send();
    }

    private OrderTicket order(int instrument, Side side, long quantity, int ticks) {
        return orders.order(side.value(), ++lastId, instrument, side, quantity, OpenMarket.price(instrument, ticks));
    }

    private void see(long[] event) {
        trades += event[0] == TradedWords.HEADER ? 1 : 0;
        legFills += event[0] == LegFilledWords.HEADER ? 1 : 0;
    }

    /** A simulator whose traps are counted. */
    private final class Tapped implements Device {
        private final Device simulator = new SimDevice(Contract.ROOMY);
        private EventSink host = event -> {};
        private final EventSink tap = event -> {
            traps += (Beats.flags(event) & EventFlagsBits.TRAP) != 0 ? 1 : 0;
            host.onEvent(event);
        };

        @Override
        public Capacity capacity() {
            return simulator.capacity();
        }

        @Override
        public void execute(long[] command, EventSink sink) {
            host = sink;
            simulator.execute(command, tap);
        }

        @Override
        public void close() {
            simulator.close();
        }
    }
}
