package dev.carnet.bench.implied;

import dev.carnet.bench.flow.Command;
import dev.carnet.bench.flow.Recording;
import dev.carnet.client.ControlWriter;
import dev.carnet.node.Node;
import dev.carnet.node.Outlet;
import dev.carnet.rules.StateRules;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sim.SimDevice;
import java.util.function.Consumer;

/** One of the nodes that are compared. */
final class Lane {
    private static final int SOURCE = 1;
    private static final int TAPE_RECORDS = 1 << 16;

    final Tally tally = new Tally();
    private final Node node;

    Lane(Consumer<ControlWriter> books) {
        node = start(tally, books);
    }

    /** A node over the simulator that keeps a tape, as a venue's does. */
    static Node start(Outlet outlet, Consumer<ControlWriter> books) {
        Node node = new Node(new SimDevice(Strip.CAPACITY), outlet);
        ControlWriter control =
                new ControlWriter((buffer, offset, length) -> node.onControlFrame(buffer, offset, length, SOURCE));
        StateRules.shipped().stage(control);
        for (int firm = 0; firm < Command.FIRMS; firm++) {
            control.setFirm(firm, true, SelfTradePrevention.OFF);
        }
        books.accept(control);
        control.keepTape(0, TAPE_RECORDS);
        control.commit(1);
        return node;
    }

    /** Gives the nanoseconds that a command took. Fails if the node has refused any. */
    double play(Recording recording) {
        long startNs = System.nanoTime();
        boolean more = true;
        while (more) {
            more = recording.playBatch(node);
        }
        long ns = System.nanoTime() - startNs;
        if (tally.refusals > 0) {
            throw new IllegalStateException("the node refused " + tally.refusals + " commands");
        }
        return (double) ns / recording.frames();
    }

    void requireTradesOf(Tally other) {
        if (tally.digest != other.digest) {
            throw new IllegalStateException("two nodes made different trades from the same commands");
        }
    }
}
