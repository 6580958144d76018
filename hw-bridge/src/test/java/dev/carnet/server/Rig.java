package dev.carnet.server;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.InstrumentLimits.Bands;
import dev.carnet.client.InstrumentLimits.Ticks;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderTicket;
import dev.carnet.device.Capacity;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.TobSides;
import dev.carnet.sbe.market.TradedDecoder;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.orders.OrderStatusDecoder;
import dev.carnet.sim.SimDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.agrona.CloseHelper;

/** A live node with one open instrument, driven through a control session. */
final class Rig implements NodeListener, AutoCloseable {
    static final Capacity SMALL = new Capacity(2, 2, 2_000, 64);

    final List<String> rejections = new ArrayList<>();
    private final List<String> statuses = new ArrayList<>();
    final LiveNode node;
    final NodeLink link;
    int accepted;
    int trades;

    Rig(LiveNode.Options options) {
        node = LiveNode.start(options);
        link = node.connectControl(this);
    }

    /** Drives a cluster's leader, which outlives the rig. */
    Rig(ClusterNode leader) {
        node = null;
        link = leader.connectControl(this);
    }

    static LiveNode.Options options(Path dir) {
        return new LiveNode.Options(dir, SimDevice::new).capacity(SMALL);
    }

    Rig open() {
        Bands bands = new Bands(100, 1, 200, NONE, NONE, NONE, TobSides.AGGRESSIVE);
        ControlWriter control = link.control();
        control.setStateRule(TradingState.OPEN, 0);
        control.setFirm(0, true, SelfTradePrevention.OFF);
        control.setInstrument(0, new InstrumentLimits(Ticks.outright(1), bands, 1_000, 0));
        control.setState(0, TradingState.OPEN);
        control.commit(1);
        link.sync();
        return this;
    }

    /** Plain, hidden and stop orders, amends and cancels. */
    Rig trade(long seed, int requests) {
        Random random = new Random(seed);
        for (int i = 0; i < requests; i++) {
            long id = random.nextInt(1_000);
            long price = 95 + random.nextInt(11);
            Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
            int kind = random.nextInt(8);
            if (kind == 0) {
                link.orders().cancel(0, id);
            } else if (kind == 1) {
                link.orders().amend(0, id, 1 + random.nextInt(20), NONE);
            } else {
                OrderTicket order = link.orders().order(0, id, 0, side, 10 + random.nextInt(20), price);
                (kind == 2 ? order.show(5) : kind == 3 ? order.stop(price) : order).send();
            }
        }
        link.sync();
        return this;
    }

    /** Each live order's id, price and open quantity, oldest first. */
    List<String> orders() {
        statuses.clear();
        link.orders().queryOrders(0, 0, -1);
        link.sync();
        return List.copyOf(statuses);
    }

    @Override
    public void onOrderStatus(OrderStatusDecoder order) {
        statuses.add(order.clientOrderId() + " " + order.price() + " " + order.open());
    }

    /** The folder as the death of the process would leave it now. */
    static Path copy(Path dir, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(dir)) {
            for (Path path : paths.filter(each -> !each.endsWith("lock")).toList()) {
                Files.copy(path, to.resolve(dir.relativize(path)));
            }
        }
        return to;
    }

    /** The digest by a replay from the first record. */
    static String replayed(Path dir) throws IOException {
        try (Recovery recovery = new Recovery(dir, SimDevice::new)) {
            recovery.replay();
            return recovery.digest();
        }
    }

    /** The digest as a start would find it. */
    static String recovered(Path dir) throws IOException {
        try (Recovery recovery = new Recovery(dir, SimDevice::new)) {
            recovery.loadNewest();
            recovery.replay();
            return recovery.digest();
        }
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder event) {
        accepted++;
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder event) {
        rejections.add(event.reason().name());
    }

    @Override
    public void onTraded(TradedDecoder event) {
        trades++;
    }

    @Override
    public void close() {
        CloseHelper.close(node == null ? link : node);
    }
}
