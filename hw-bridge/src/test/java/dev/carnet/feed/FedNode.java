package dev.carnet.feed;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.CrossRules;
import dev.carnet.client.EventReader;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.InstrumentLimits.Bands;
import dev.carnet.client.InstrumentLimits.Ticks;
import dev.carnet.client.Leg;
import dev.carnet.client.Listing;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.device.Capacity;
import dev.carnet.log.Stream;
import dev.carnet.node.Node;
import dev.carnet.node.Outlet;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.control.InstrumentStatusDecoder;
import dev.carnet.sbe.control.TobSides;
import dev.carnet.sbe.market.DepthLevelDecoder;
import dev.carnet.sbe.market.ImpliedLevelDecoder;
import dev.carnet.sim.SimDevice;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.agrona.DirectBuffer;

/** A node and its feed on the test's own thread. */
final class FedNode implements AutoCloseable {
    static final int INSTRUMENTS = 3;
    static final int FIRMS = 4;
    static final long TICK = 10_000_000;
    static final Ticks TICKS = new Ticks(TICK, TICK, NONE, NONE);
    static final List<List<Leg>> STRATEGIES = List.of(
            List.of(new Leg(0, 1), new Leg(1, -1)),
            List.of(new Leg(1, 1), new Leg(2, -1)),
            List.of(new Leg(0, 1), new Leg(2, 1)),
            List.of(new Leg(0, 1), new Leg(1, -2), new Leg(2, 1)));
    private static final Bands BANDS =
            new Bands(0, -900 * TICK, 900 * TICK, -8 * TICK, 8 * TICK, NONE, TobSides.AGGRESSIVE);

    record Status(TradingState state, long lastTrade, long indicative) {}

    final Feed feed = new Feed();
    final OrderWriter orders = new OrderWriter(this::onOrder);
    final ControlWriter control = new ControlWriter(this::onControl);
    private final Node node;
    private Outlet heard = (words, count) -> {};

    FedNode() {
        node = new Node(feed.watch(new SimDevice(new Capacity(8, FIRMS, 50_000, 500))), (words, count) -> {
            feed.publish(words, count);
            heard.publish(words, count);
        });
        feed.attach(node);
    }

    /** Opens instruments that trade around a price of zero, so that some prices are negative. */
    FedNode list() {
        for (TradingState state : TradingState.values()) {
            if (state != TradingState.NULL_VAL) {
                control.setStateRule(state, refusedIn(state));
            }
        }
        for (int firm = 0; firm < FIRMS; firm++) {
            control.setFirm(firm, true, SelfTradePrevention.get((short) (firm % 3)), true);
        }
        for (int id = 0; id < INSTRUMENTS; id++) {
            control.put(Listing.key(id), new Listing(id, 7, "SPREAD" + id, TICKS).toBytes());
            control.setInstrument(id, new InstrumentLimits(TICKS, BANDS, 1_000, 0));
            control.setState(id, TradingState.OPEN);
        }
        control.commit(1);
        return this;
    }

    /** Adds strategies on the listed instruments, which then take crosses too. */
    FedNode link() {
        for (int id = 0; id < INSTRUMENTS; id++) {
            control.setCrossRules(id, new CrossRules(0, NONE, 5, false));
        }
        int id = INSTRUMENTS;
        for (List<Leg> legs : STRATEGIES) {
            control.put(
                    Listing.key(id),
                    new Listing(id, 7, "STRATEGY" + id, TICKS).withLegs(legs).toBytes());
            control.setInstrument(id, new InstrumentLimits(TICKS, BANDS, 1_000, 0));
            control.setStrategy(id, legs, legs.size() == 2);
            control.setState(id++, TradingState.OPEN);
        }
        control.commit(1);
        return this;
    }

    private static int refusedIn(TradingState state) {
        return switch (state) {
            case OPEN -> TraitsBits.ON_OPEN;
            case CLOSED, HALTED -> TraitsBits.ENTER | TraitsBits.AMEND;
            default -> TraitsBits.MARKET | TraitsBits.FILL_AND_KILL | TraitsBits.COMMITTED;
        };
    }

    void move(int instrument, TradingState state) {
        control.setState(instrument, state);
        control.commit(1);
    }

    List<PublicBook.Level> depth(int instrument, Side side) {
        List<PublicBook.Level> levels = new ArrayList<>();
        ask(() -> control.queryBook(instrument, Integer.MAX_VALUE), new NodeListener() {
            @Override
            public void onDepthLevel(DepthLevelDecoder level) {
                if (level.side() == side) {
                    levels.add(new PublicBook.Level(level.price(), level.shown()));
                }
            }
        });
        return levels;
    }

    Optional<PublicBook.Level> implied(int instrument, Side side) {
        List<PublicBook.Level> levels = new ArrayList<>();
        ask(() -> control.queryBook(instrument, Integer.MAX_VALUE), new NodeListener() {
            @Override
            public void onImpliedLevel(ImpliedLevelDecoder level) {
                if (level.side() == side) {
                    levels.add(new PublicBook.Level(level.price(), level.shown()));
                }
            }
        });
        return levels.stream().findFirst();
    }

    Map<Integer, Status> statuses() {
        Map<Integer, Status> statuses = new HashMap<>();
        ask(control::queryInstruments, new NodeListener() {
            @Override
            public void onInstrumentStatus(InstrumentStatusDecoder e) {
                statuses.put(e.instrument(), new Status(e.state(), e.lastTrade(), e.indicative()));
            }
        });
        return statuses;
    }

    /** Runs the feed and the readers until a condition holds. */
    void await(BooleanSupplier condition, FeedClient... readers) {
        long deadlineNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!condition.getAsBoolean()) {
            int work = feed.doWork();
            for (FeedClient reader : readers) {
                work += reader.poll();
            }
            if (System.nanoTime() - deadlineNs > 0) {
                throw new AssertionError("the readers never got there");
            } else if (work == 0) {
                LockSupport.parkNanos(100_000);
            }
        }
    }

    void catchUp(FeedClient... readers) {
        feed.doWork();
        for (FeedClient reader : readers) {
            await(() -> reader.isCurrent() && reader.sequence() == feed.sequence(), readers);
        }
    }

    byte[] save() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        node.save(new DataOutputStream(bytes));
        feed.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    FedNode load(byte[] saved) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(saved));
        node.load(in);
        feed.load(in);
        return this;
    }

    @Override
    public void close() {
        feed.close();
    }

    private void ask(Runnable query, NodeListener listener) {
        Outlet before = heard;
        heard = Outlet.of(new EventReader(listener));
        query.run();
        heard = before;
    }

    private void onOrder(DirectBuffer buffer, int offset, int length) {
        feed.onInput(Stream.ORDERS, 1, buffer, offset, length);
        node.onOrderFrame(buffer, offset, length, 1);
    }

    private void onControl(DirectBuffer buffer, int offset, int length) {
        feed.onInput(Stream.CONTROL, 2, buffer, offset, length);
        node.onControlFrame(buffer, offset, length, 2);
    }
}
