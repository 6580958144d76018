package dev.carnet.server;

import dev.carnet.serve.Serving;
import dev.carnet.sim.SimDevice;
import java.nio.file.Path;

/** A member whose node has been put out of step with its cluster's. */
public final class StrayMember {
    private StrayMember() {}

    public static ClusterNode start(Path dir, Members members) {
        ClusterNode node = ClusterNode.start(new LiveNode.Options(dir, SimDevice::new), members);
        Serving.await(node::hasAnnounced);
        node.ask(state -> {
            state.replica().node.advanceTo(Long.MAX_VALUE);
            return state;
        });
        return node;
    }
}
