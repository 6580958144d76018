package dev.carnet.session;

import static dev.carnet.client.Prices.NONE;
import static dev.carnet.client.Prices.toWire;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.Listing;
import dev.carnet.client.Logon;
import dev.carnet.device.Capacity;
import dev.carnet.log.Stream;
import dev.carnet.node.Node;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.TobSides;
import dev.carnet.sim.SimDevice;
import io.aeron.Aeron;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** A node and its gateway on a thread, with a log in memory that a test can stall, read, and start another from. */
final class SmallVenue implements AutoCloseable {
    static final List<String> FIRMS = List.of("AAA", "BBB", "CCC");
    static final long TICK = toWire("0.01");
    static final Listing FUTURE = new Listing(0, 7, "CGBM26", InstrumentLimits.Ticks.outright(TICK));

    final Node node;
    final Gateway gateway;
    final Thread thread = new Thread(this::run, "small-venue");
    volatile boolean logIsBehind;
    volatile boolean logIsBroken;
    volatile boolean keepsLog = true;
    volatile boolean paused;
    volatile long skewNs;
    volatile RuntimeException failure;

    private final List<Input> log = new ArrayList<>();
    private volatile boolean running = true;
    private int applied;

    record Input(Stream stream, int session, byte[] frame) {}

    SmallVenue() {
        node = new Node(new SimDevice(new Capacity(10_000, 8, 120_000, 1_000)), this::publish);
        gateway = new Gateway(node);
    }

    /** One open future and three firms, of which the first makes markets. */
    SmallVenue listed() {
        ControlWriter control = new ControlWriter((bytes, at, length) -> offer(Stream.CONTROL, 0, bytes, at, length));
        control.setStateRule(TradingState.OPEN, 0);
        control.setInstrument(0, FUTURE.product(), limits("132"));
        control.setState(0, TradingState.OPEN);
        control.put(Listing.key(0), FUTURE.toBytes());
        for (int firm = 0; firm < FIRMS.size(); firm++) {
            control.setFirm(firm, true, SelfTradePrevention.OFF, firm == 0);
            String name = FIRMS.get(firm);
            control.put(Credential.key(name), Credential.of(firm, secret(name)).toBytes());
        }
        control.put(
                Credential.key(Credential.ADMIN),
                Credential.of(Credential.CONTROL, secret(Credential.ADMIN)).toBytes());
        control.commit(0);
        apply();
        return this;
    }

    static InstrumentLimits limits(String high) {
        var bands = new InstrumentLimits.Bands(
                toWire("120"), toWire("108"), toWire(high), NONE, NONE, NONE, TobSides.AGGRESSIVE);
        return new InstrumentLimits(FUTURE.ticks(), bands, 1_000, 0);
    }

    static String secret(String name) {
        return "secret-of-" + name;
    }

    SmallVenue open(Aeron aeron, String channel, SessionLimits limits) {
        gateway.open(aeron, List.of(channel), this::offer, limits, () -> System.nanoTime() + skewNs);
        thread.start();
        return this;
    }

    String channel() {
        return gateway.channels().get(0);
    }

    Logon logon(String name) {
        return Logon.to(channel(), name, secret(name));
    }

    synchronized List<Input> log() {
        return List.copyOf(log);
    }

    /** A venue that has replayed this one's log. */
    SmallVenue replayed() {
        SmallVenue next = new SmallVenue();
        next.log.addAll(log());
        next.apply();
        return next;
    }

    /** A venue that has loaded this one's state. */
    SmallVenue loaded() throws IOException {
        SmallVenue next = new SmallVenue();
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(saved()));
        next.node.load(in);
        next.gateway.load(in);
        return next;
    }

    byte[] saved() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        node.save(new DataOutputStream(bytes));
        gateway.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    /** Nothing more enters the log, as in a crash. */
    @Override
    public void close() {
        running = false;
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        gateway.close();
    }

    private void publish(long[] words, int count) {
        gateway.publish(words, count);
    }

    private synchronized boolean offer(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        if (logIsBroken) {
            throw new IllegalStateException("the disk is full");
        }
        if (logIsBehind) {
            return false;
        }
        if (keepsLog) {
            byte[] frame = new byte[length];
            buffer.getBytes(offset, frame);
            log.add(new Input(stream, session, frame));
        } else {
            take(stream, session, buffer, offset, length);
        }
        return true;
    }

    private int apply() {
        int before = applied;
        for (; applied < log.size(); applied++) {
            Input input = log.get(applied);
            take(input.stream(), input.session(), new UnsafeBuffer(input.frame()), 0, input.frame().length);
        }
        return applied - before;
    }

    private void take(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        gateway.onInput(stream, session, buffer, offset, length);
        stream.deliver(node, session, buffer, offset, length);
    }

    private void run() {
        try {
            while (running) {
                if (paused || gateway.doWork() + apply() == 0) {
                    LockSupport.parkNanos(50_000);
                }
            }
        } catch (RuntimeException e) {
            failure = e;
        }
    }
}
