package dev.carnet.node;

import dev.carnet.client.NodeAddress;
import dev.carnet.client.NodeClient;
import dev.carnet.client.NodeListener;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.device.Device;
import dev.carnet.threads.Threads;
import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Subscription;
import org.agrona.CloseHelper;
import org.agrona.concurrent.AgentRunner;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;

/** A node on a thread of its own, reached over Aeron IPC. */
public final class EmbeddedNode implements AutoCloseable {
    private final Counters counters = new Counters();
    private final Aeron aeron;
    private final NodeAddress address;
    private final Device device;
    private final Subscription orders;
    private final Subscription control;
    private final ExclusivePublication events;
    private final AeronOutlet outlet;
    private final NodeAgent agent;
    private final AgentRunner runner;
    private volatile boolean closed;

    private EmbeddedNode(EmbeddedDriver driver, Device device, IdleStrategy idle) {
        this.device = device;
        aeron = driver.aeron();
        address = driver.newAddress();
        orders = aeron.addSubscription(address.channel(), address.orderStreamId());
        control = aeron.addSubscription(address.channel(), address.controlStreamId());
        events = aeron.addExclusivePublication(address.channel(), address.eventStreamId());
        outlet = new AeronOutlet(events, backOff(), counters);
        agent = new NodeAgent(new Node(device, outlet, counters), orders, control);
        // The agent keeps its own failure, for clients to report.
        runner = new AgentRunner(idle, error -> {}, null, agent);
    }

    /** Starts a node on a device that has had no command. Closing the node closes the device. */
    public static EmbeddedNode start(EmbeddedDriver driver, Device device) {
        return start(driver, device, backOff());
    }

    /** As the other, with what the node's thread does when nothing has come. To spin gives the lowest latency. */
    public static EmbeddedNode start(EmbeddedDriver driver, Device device, IdleStrategy idle) {
        EmbeddedNode node = new EmbeddedNode(driver, device, idle);
        AgentRunner.startOnThread(node.runner, Threads::daemon);
        return node;
    }

    /** A new client, which the caller closes. */
    public NodeClient connect(NodeListener listener) {
        return new NodeClient(aeron, address, listener, this::checkHealth);
    }

    public NodeAddress address() {
        return address;
    }

    public long counter(NodeCounter counter) {
        return counters.get(counter);
    }

    @Override
    public void close() {
        closed = true;
        outlet.abandon();
        CloseHelper.closeAll(runner, orders, control, events, device);
    }

    private void checkHealth() {
        if (closed) {
            throw new NodeUnavailableException("the node is closed");
        }
        Throwable failure = agent.failure();
        if (failure != null) {
            throw new NodeUnavailableException("the node has stopped: " + failure.getMessage(), failure);
        }
    }

    private static IdleStrategy backOff() {
        return new BackoffIdleStrategy(100, 2_000, 1_000, 200_000);
    }
}
