package dev.carnet.node;

import dev.carnet.client.Leg;
import dev.carnet.device.Device;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.control.QueryTapeWords;
import dev.carnet.sbe.control.QueryWatchWords;
import dev.carnet.sbe.orders.AmendOrderWords;
import dev.carnet.sbe.orders.CancelOrderWords;
import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.sbe.orders.PingWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import org.agrona.DirectBuffer;

/**
 * The host side of the fast path: frames in, events out. With its device it is a pure function of the frames that it
 * is given, and it has published all that a frame causes when the call returns. One thread uses a node.
 */
public final class Node {
    private final Parts parts;
    private final Counters counters;

    // Those of the parts that every order uses.
    private final long[] message;
    private final Reports reports;
    private final OrderDesk orders;
    private final Executions executions;

    /** Takes a device that has had no command. */
    public Node(Device device, Outlet outlet) {
        this(device, outlet, new Counters());
    }

    Node(Device device, Outlet outlet, Counters counters) {
        if (ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN) {
            throw new UnsupportedOperationException("Carnet needs a little-endian machine");
        }
        this.counters = counters;
        parts = new Parts(device, outlet, counters);
        message = parts.message;
        reports = parts.reports;
        orders = parts.orders;
        executions = parts.executions;
    }

    /** Takes a frame of the order-entry schema; the source names its sender. */
    public void onOrderFrame(DirectBuffer buffer, int offset, int length, int source) {
        long header = Frames.header(buffer, offset, length);
        if (Frames.is(AmendOrderWords.HEADER, header, length)) {
            reports.nextInput();
            AmendOrderWords.readBody(message, buffer, offset);
            orders.amend(message);
        } else if (Frames.is(NewOrderWords.HEADER, header, length)) {
            reports.nextInput();
            NewOrderWords.readBody(message, buffer, offset);
            if (OrderDesk.hasKnownValues(message)) {
                orders.enter(message, 0, ReasonCode.NONE);
            } else {
                reject(header, length, source, ReasonCode.UNKNOWN_VALUE);
            }
        } else if (Frames.is(CancelOrderWords.HEADER, header, length)) {
            reports.nextInput();
            CancelOrderWords.readBody(message, buffer, offset);
            orders.cancel(message);
        } else {
            onRareFrame(buffer, offset, length, source, header);
        }
        if (executions.unsettled()) {
            parts.assists.settle();
        }
    }

    /** Takes a frame of the control schema; the source names its sender, whose staged change is its own. */
    public void onControlFrame(DirectBuffer buffer, int offset, int length, int source) {
        long header = Frames.header(buffer, offset, length);
        if (answerPing(buffer, offset, length, header)) {
            return;
        }
        if (Frames.is(QueryTapeWords.HEADER, header, length)) {
            QueryTapeWords.readBody(message, buffer, offset);
            parts.tape.answer(QueryTapeWords.from(message), QueryTapeWords.count(message));
            return;
        }
        if (isWatch(buffer, offset, length)) {
            QueryWatchWords.readBody(message, buffer, offset);
            parts.queries.watch(
                    QueryWatchWords.instrument(message),
                    QueryWatchWords.maxLevels(message),
                    QueryWatchWords.history(message) != 0);
            return;
        }
        reports.nextInput();
        int fault = parts.control.take(buffer, offset, length, source, message);
        if (fault != ReasonCode.NONE) {
            reject(header, length, source, fault);
        }
    }

    /** Whether a control frame is a QueryWatch. It changes nothing, so it may be given between inputs, and go unlogged. */
    public static boolean isWatch(DirectBuffer buffer, int offset, int length) {
        return Frames.is(QueryWatchWords.HEADER, Frames.header(buffer, offset, length), length);
    }

    /** Advances the venue's time, without taking a sequence number. An earlier time leaves it as it is. */
    public void advanceTo(long epochNs) {
        reports.advanceTo(epochNs);
    }

    /** The sequence number of the last input. */
    public long sequence() {
        return reports.sequence();
    }

    public long timeNs() {
        return reports.time();
    }

    /** The device's cycle, as the latest report gave it. */
    public long cycle() {
        return reports.cycle();
    }

    /** The cycles from the device's taking a command to the latest report; 0 if that was the host's own work. */
    public int elapsed() {
        return reports.elapsed();
    }

    /** What the control plane has stored under a key; empty if nothing. */
    public byte[] stored(String key) {
        return parts.store.get(key);
    }

    /** A price of the device's, in a listed instrument, in billionths. */
    public long price(int instrument, int grains) {
        return parts.instruments.get(instrument).wire(grains);
    }

    /**
     * Writes all that decides what the node will do. Two nodes that took the same frames write the same bytes, even if
     * one was loaded on the way: slots, cycles and counters are left out.
     */
    public void save(DataOutput out) throws IOException {
        parts.snapshot.save(out);
    }

    /** Takes on what was saved, in a node that has had no frame and whose device is no smaller. It publishes nothing. */
    public void load(DataInput in) throws IOException {
        parts.snapshot.load(in);
    }

    /** For a caller that has frames waiting, and can show them before it gives them. */
    public LookAhead lookAhead() {
        return parts.lookAhead;
    }

    public ImpliedQuotes impliedQuotes() {
        return parts.impliedQuotes;
    }

    /** A listed instrument's legs; an outright has none. */
    public List<Leg> legs(int instrument) {
        return parts.instruments.get(instrument).legs();
    }

    /** Any thread may ask. */
    public long counter(NodeCounter counter) {
        return counters.get(counter);
    }

    private void onRareFrame(DirectBuffer buffer, int offset, int length, int source, long header) {
        if (answerPing(buffer, offset, length, header)) {
            return;
        }
        reports.nextInput();
        int fault = parts.rareRequests.take(buffer, offset, length, message);
        if (fault != ReasonCode.NONE) {
            reject(header, length, source, fault);
        }
        parts.assists.settle();
    }

    private boolean answerPing(DirectBuffer buffer, int offset, int length, long header) {
        if (!Frames.is(PingWords.HEADER, header, length)) {
            return false;
        }
        Frames.read(buffer, offset, message, PingWords.WORDS);
        reports.pong(PingWords.token(message));
        return true;
    }

    private void reject(long header, int length, int source, int fault) {
        counters.increment(Frames.counter(fault));
        reports.frameRejected(source, length, Frames.templateId(header), fault);
    }
}
