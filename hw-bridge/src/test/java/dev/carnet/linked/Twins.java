package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.OrderWriter;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.sbe.orders.LegFilledWords;
import dev.carnet.sbe.orders.OrderAcceptedWords;
import dev.carnet.sbe.orders.OrderAmendedWords;
import dev.carnet.sbe.orders.OrderCancelledWords;
import dev.carnet.sbe.orders.OrderFilledWords;
import dev.carnet.sbe.orders.OrderRejectedWords;
import dev.carnet.sbe.orders.OrderRepricedWords;
import dev.carnet.sbe.orders.OrderTriggeredWords;
import dev.carnet.sim.SimDevice;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Two nodes that take the same frames, and must give the same events. The second is reloaded now and then. */
final class Twins {
    final OrderWriter orders;
    final ControlWriter control;
    private final Capacity capacity;
    private final Desk steady;
    private final Desk reloaded;
    private final Map<Integer, List<Long>> steadyQuotes = new TreeMap<>();
    private final Map<Integer, List<Long>> reloadedQuotes = new TreeMap<>();

    Twins(Device device) {
        capacity = device.capacity();
        steady = new Desk(device);
        reloaded = new Desk(new SimDevice(capacity));
        orders = new OrderWriter((buffer, offset, length) -> {
            steady.orderFrame(buffer, offset, length);
            reloaded.orderFrame(buffer, offset, length);
        });
        control = new ControlWriter((buffer, offset, length) -> {
            steady.controlFrame(buffer, offset, length);
            reloaded.controlFrame(buffer, offset, length);
        });
    }

    List<long[]> take() {
        List<long[]> events = steady.take();
        List<long[]> others = reloaded.take();
        assertEquals(events.size(), others.size(), "the events of the reloaded node");
        for (int i = 0; i < events.size(); i++) {
            assertArrayEquals(withoutCycles(events.get(i)), withoutCycles(others.get(i)), "the reloaded node's event");
        }
        return events;
    }

    void reload() {
        byte[] saved = steady.save();
        assertArrayEquals(saved, reloaded.save(), "the snapshot of the node that was reloaded");
        reloaded.load(saved, new SimDevice(capacity));
        reloadedQuotes.clear();
        assertArrayEquals(saved, reloaded.save(), "the snapshot just loaded");
    }

    /** The price and quantity of each side's best implied order, as a feed would have them. */
    Map<Integer, List<Long>> impliedQuotes() {
        drain(steady, steadyQuotes);
        drain(reloaded, reloadedQuotes);
        assertEquals(steadyQuotes, reloadedQuotes, "the reloaded node's implied quotes");
        return steadyQuotes;
    }

    private static void drain(Desk desk, Map<Integer, List<Long>> quotes) {
        desk.node
                .impliedQuotes()
                .drain((instrument, side, price, shown) -> quotes.compute(
                        2 * instrument + side, (key, old) -> price == NONE ? null : List.of(price, shown)));
    }

    /** A new device counts its cycles from zero. Reports on an order all have them in the same place. */
    private static long[] withoutCycles(long[] event) {
        long header = event[0];
        if (header == OrderAcceptedWords.HEADER
                || header == OrderRejectedWords.HEADER
                || header == OrderAmendedWords.HEADER
                || header == OrderRepricedWords.HEADER
                || header == OrderCancelledWords.HEADER
                || header == OrderFilledWords.HEADER
                || header == OrderTriggeredWords.HEADER
                || header == LegFilledWords.HEADER) {
            long[] report = Arrays.copyOf(event, OrderFilledWords.WORDS);
            OrderFilledWords.cycle(report, 0);
            OrderFilledWords.elapsed(report, 0);
            return report;
        }
        return event;
    }
}
