package dev.carnet.bench.journal;

import dev.carnet.bench.flow.Command;
import dev.carnet.bench.flow.Flow;
import dev.carnet.bench.flow.Requests;
import dev.carnet.bench.flow.Round;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.server.LiveNode;
import dev.carnet.session.Credential;
import dev.carnet.session.SessionLimits;
import java.util.List;

/** A live node, and a firm that sends it a flow over a session as fast as it is taken. */
final class Load implements AutoCloseable {
    private static final String NAME = "LOAD";
    private static final int FIRM = 0;
    private static final int UNANSWERED = 2_000;

    private final LiveNode node;
    private final Flow flow;
    private final Session session;
    private long sent;
    private long rejected;

    Load(LiveNode.Options options, Flow flow) {
        this.flow = flow;
        node = LiveNode.start(options.capacity(Requests.capacity(flow.extent()))
                .limits(SessionLimits.DEFAULT.withRequestsPerSecond(1_000_000_000)));
        String secret = Credential.newSecret();
        try (NodeLink link = node.connectControl(new NodeListener() {})) {
            Requests.stage(link.control(), flow.extent());
            link.control().put(Credential.key(NAME), Credential.of(FIRM, secret).toBytes());
            link.control().commit(1);
            link.sync();
        }
        node.admitFirms();
        session = Session.logon(node.aeron(), Logon.to(node.channels().get(0), NAME, secret), new NodeListener() {
            @Override
            public void onOrderRejected(OrderRejectedDecoder event) {
                rejected++;
            }
        });
    }

    /** Sends whole rounds until this many commands have gone in all, and says how many have. */
    long sendUpTo(long commands) {
        while (sent < commands) {
            Round round = flow.nextRound();
            send(round.setUp());
            send(round.timed());
        }
        session.sync();
        if (rejected > 0) {
            throw new IllegalStateException("the node rejected " + rejected + " commands of the flow");
        }
        return sent;
    }

    @Override
    public void close() {
        session.close();
        node.close();
    }

    private void send(List<Command> commands) {
        long tick = flow.extent().tick();
        for (Command command : commands) {
            Requests.send(session.orders(), command, FIRM, command.order(), tick);
            if (++sent % UNANSWERED == 0) {
                session.sync();
            }
        }
    }
}
