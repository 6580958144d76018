package dev.carnet.backoffice;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.EventReader;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.node.Node;
import dev.carnet.node.Outlet;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.util.function.Consumer;

/** Gives a node in memory a control plane of its own, on the caller's thread. It must be the node's outlet. */
final class PrivateNode implements Outlet {
    /** Not a session of any journal, so what those had staged and not committed stays out. */
    private static final int SESSION = Integer.MAX_VALUE;

    private Outlet listener = (words, count) -> {};

    /** A node that has a venue's store keeps its own rules and day, as at a restart. */
    Venue control(Node node, Rulebook rules, TradingDay day, Consumer<Event> sink) {
        return new Venue(rules, day, events -> connect(node, events), sink);
    }

    @Override
    public void publish(long[] words, int count) {
        listener.publish(words, count);
    }

    private NodeLink connect(Node node, NodeListener events) {
        listener = Outlet.of(new EventReader(events));
        return new Link(
                node,
                new OrderWriter((frame, offset, length) -> node.onOrderFrame(frame, offset, length, SESSION)),
                new ControlWriter((frame, offset, length) -> node.onControlFrame(frame, offset, length, SESSION)));
    }

    /** Events are heard as they are caused, so none ever waits. */
    private record Link(Node node, OrderWriter orders, ControlWriter control) implements NodeLink {
        @Override
        public int poll() {
            return 0;
        }

        @Override
        public long sync() {
            return node.sequence();
        }

        @Override
        public long timeNs() {
            return node.timeNs();
        }

        @Override
        public void close() {}
    }
}
