package dev.carnet.scenario;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.EventReader;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.node.Node;
import dev.carnet.sim.SimDevice;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Queue;
import org.agrona.concurrent.UnsafeBuffer;

/** A node on the test's own thread, for tests that restart the control plane many times. */
final class DirectLink implements NodeLink {
    private final Queue<byte[]> published = new ArrayDeque<>();
    private final Node node;
    private final OrderWriter orders;
    private final ControlWriter control;
    private EventReader bystander = new EventReader(new NodeListener() {});
    private EventReader reader = new EventReader(new NodeListener() {});

    DirectLink(SimDevice device) {
        node = new Node(device, (words, count) -> {
            ByteBuffer frame = ByteBuffer.allocate(count * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            frame.asLongBuffer().put(words, 0, count);
            published.add(frame.array());
            bystander.send(new UnsafeBuffer(frame), 0, frame.capacity());
        });
        orders = new OrderWriter((buffer, offset, length) -> node.onOrderFrame(buffer, offset, length, 1));
        control = new ControlWriter((buffer, offset, length) -> node.onControlFrame(buffer, offset, length, 1));
    }

    /** The listener hears every event, whoever is connected. */
    void overhear(NodeListener listener) {
        bystander = new EventReader(listener);
    }

    NodeLink connect(NodeListener listener) {
        reader = new EventReader(listener);
        return this;
    }

    @Override
    public OrderWriter orders() {
        return orders;
    }

    @Override
    public ControlWriter control() {
        return control;
    }

    @Override
    public int poll() {
        int count = published.size();
        for (byte[] frame = published.poll(); frame != null; frame = published.poll()) {
            reader.send(new UnsafeBuffer(frame), 0, frame.length);
        }
        return count;
    }

    @Override
    public long sync() {
        poll();
        return node.sequence();
    }

    @Override
    public long timeNs() {
        return node.timeNs();
    }

    @Override
    public void close() {
        published.clear();
    }
}
