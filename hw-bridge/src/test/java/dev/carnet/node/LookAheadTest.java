package dev.carnet.node;

import static dev.carnet.client.OrderWriter.ANY;
import static dev.carnet.client.Prices.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.EventReader;
import dev.carnet.client.OrderWriter;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.model.Event;
import dev.carnet.model.EventLog;
import dev.carnet.sbe.Side;
import dev.carnet.sim.SimDevice;
import io.aeron.protocol.DataHeaderFlyweight;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

/** In a large book the node peeks at the frames that wait for it. That must change no event. */
class LookAheadTest extends VenueFixture {
    private static final Capacity LARGE = new Capacity(1, 2, 60_000, 200);
    private static final int RESTING = 40_000;
    private static final int REQUESTS = 30_000;
    /** What the embedded driver carries in one fragment. */
    private static final int FRAGMENT = (32 << 10) - DataHeaderFlyweight.HEADER_LENGTH;

    private final Random random = new Random(3);
    private final AtomicLong slotsExpected = new AtomicLong();
    private final AtomicLong booksExpected = new AtomicLong();

    @Override
    Device device() {
        Device simulator = new SimDevice(LARGE);
        return new Device() {
            @Override
            public Capacity capacity() {
                return LARGE;
            }

            @Override
            public void execute(long[] command, EventSink sink) {
                simulator.execute(command, sink);
            }

            @Override
            public void expect(int[] slots, int count) {
                slotsExpected.addAndGet(count);
                simulator.expect(slots, count);
            }

            @Override
            public void expect(int[] instruments, int[] sides, int[] prices, int count) {
                booksExpected.addAndGet(count);
                simulator.expect(instruments, sides, prices, count);
            }

            @Override
            public void close() {
                simulator.close();
            }
        };
    }

    @Test
    void aLargeBookGivesTheEventsOfAPlainNode() {
        List<Frame> frames = IntStream.rangeClosed(0, RESTING + REQUESTS)
                .mapToObj(this::frame)
                .toList();
        frames.forEach(frame -> frame.sendBy(client));
        client.sync();
        List<EventLog.Entry> heard = log.takeEntries();

        assertIterableEquals(fromAPlainNode(frames), heard);
        assertThat(slotsExpected).as("orders fetched ahead").hasPositiveValue();
        assertThat(booksExpected).as("books fetched ahead").hasPositiveValue();
        assertThat(heard.stream()
                        .<Class<?>>map(entry -> entry.event().getClass())
                        .distinct())
                .contains(
                        Event.Amended.class,
                        Event.Cancelled.class,
                        Event.Traded.class,
                        Event.Triggered.class,
                        Event.Rejected.class,
                        Event.FrameRejected.class);
    }

    private static List<EventLog.Entry> fromAPlainNode(List<Frame> frames) {
        EventLog said = new EventLog();
        try (Device device = new SimDevice(LARGE)) {
            Node plain = new Node(device, Outlet.of(new EventReader(said)));
            open(
                    new ControlWriter((buffer, offset, length) -> plain.onControlFrame(buffer, offset, length, 0)),
                    FUTURE);
            said.take();
            for (Frame frame : frames) {
                plain.onOrderFrame(new UnsafeBuffer(frame.bytes()), 0, Math.min(frame.length(), FRAGMENT), 0);
            }
        }
        return said.takeEntries();
    }

    /** The book is filled, worked on, and at last emptied, so that every order left is compared too. */
    private Frame frame(int number) {
        if (number < RESTING) {
            return Frame.order(w -> w.order(firm(number), number, FUTURE, side(number), 3, passive(number))
                    .send());
        }
        if (number == RESTING + REQUESTS) {
            return Frame.order(w -> w.massCancel(ANY, ANY, ANY));
        }
        Frame good = Frame.order(this::request);
        return random.nextInt(10) == 0 ? spoilt(good) : good;
    }

    /** Half name one of a few orders, so that frames that wait together free and take the same slots. */
    private void request(OrderWriter orders) {
        int id = random.nextInt(random.nextBoolean() ? 16 : 2 * RESTING);
        switch (random.nextInt(8)) {
            case 0, 1 -> orders.cancel(firm(id), id);
            case 2 -> orders.amend(firm(id), id, 1, NONE);
            case 3 -> orders.amend(firm(id), id, NONE, passive(id));
            case 4 ->
                orders.order(firm(id), id, FUTURE, side(id), 2, passive(id + 1)).send();
            case 5 ->
                orders.order(firm(id), id, FUTURE, side(id), 1, passive(id + 1))
                        .stop(PRICE)
                        .send();
            case 6 ->
                orders.quote(firm(id)).add(FUTURE, 1, passive(0), 1, passive(1)).send();
            default ->
                orders.order(firm(id), id, FUTURE, side(id), 3, passive(id)).send();
        }
    }

    private Frame spoilt(Frame good) {
        if (random.nextInt(100) == 0) {
            return good.withLength(2 * FRAGMENT + random.nextInt(100));
        }
        return switch (random.nextInt(3)) {
            case 0 -> good.withLength(random.nextInt(good.length() + 16));
            case 1 -> good.withHeader(h -> h.templateId(99));
            default -> good.withByte(random.nextInt(good.length() - Frame.HEADER), random.nextInt(256));
        };
    }

    private long passive(int id) {
        return PRICE + (side(id) == Side.BUY ? -TICK : TICK) * (1 + random.nextInt(900));
    }

    private static int firm(int id) {
        return side(id) == Side.BUY ? BUYER : SELLER;
    }

    private static Side side(int id) {
        return id % 2 == 0 ? Side.BUY : Side.SELL;
    }
}
