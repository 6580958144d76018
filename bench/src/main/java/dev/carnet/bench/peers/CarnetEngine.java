package dev.carnet.bench.peers;

import dev.carnet.bench.flow.Command;
import dev.carnet.bench.flow.Extent;
import dev.carnet.bench.flow.Recording;
import dev.carnet.bench.flow.Requests;
import dev.carnet.bench.flow.TradeDigest;
import dev.carnet.client.ControlWriter;
import dev.carnet.client.OrderWriter;
import dev.carnet.node.Node;
import dev.carnet.sim.SimDevice;
import java.util.List;

/** The node over the simulator, as it runs behind Aeron: SBE frames in, SBE events out, and all three bands on. */
final class CarnetEngine implements Engine {
    private static final int SOURCE = 1;

    private final EventTally events = new EventTally();
    private final Node node;
    private final long tick;

    CarnetEngine(Extent extent) {
        tick = extent.tick();
        node = new Node(new SimDevice(Requests.capacity(extent)), events);
        ControlWriter control =
                new ControlWriter((buffer, offset, length) -> node.onControlFrame(buffer, offset, length, SOURCE));
        Requests.stage(control, extent);
        control.commit(1);
    }

    @Override
    public Tape encode(List<Command> commands) {
        Recording frames = new Recording(commands.size());
        OrderWriter writer = new OrderWriter(frames);
        for (Command command : commands) {
            Requests.send(writer, command, command.firm(), command.clientOrderId(), tick);
        }
        return () -> frames.playBatch(node);
    }

    @Override
    public TradeDigest.Sum trades() {
        return events.trades();
    }

    @Override
    public long refusals() {
        return events.refusals();
    }
}
