package dev.carnet.testing;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.client.Session;
import dev.carnet.device.Device;
import dev.carnet.feed.Feed;
import dev.carnet.log.Stream;
import dev.carnet.node.Node;
import dev.carnet.session.Credential;
import dev.carnet.session.Gateway;
import dev.carnet.session.SessionLimits;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.AgentRunner;
import org.agrona.concurrent.AgentTerminationException;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** A live venue's node, gateway and feed on a thread of their own, with no files, and no time but what it is told. */
final class UnjournalledNode implements Agent, AutoCloseable {
    private static final long NOT_YET = -1;

    private final String controlSecret = Credential.newSecret();
    private final Queue<Runnable> work = new ConcurrentLinkedQueue<>();
    private final Feed feed = new Feed();
    private final Aeron aeron;
    private final Device device;
    private final Node node;
    private final Gateway gateway;
    private final AgentRunner runner;
    private volatile @Nullable Throwable failure;

    UnjournalledNode(Aeron aeron, Device device, SessionLimits limits) {
        this.aeron = aeron;
        this.device = device;
        node = new Node(feed.watch(device), this::publish);
        gateway = new Gateway(node);
        feed.attach(node);
        feed.open(aeron, Feed.IPC);
        gateway.open(aeron, List.of(CommonContext.IPC_CHANNEL), this::take, limits, System::nanoTime);
        gateway.trustControl(controlSecret);
        gateway.admitFirms();
        runner = new AgentRunner(new BackoffIdleStrategy(10, 100, 1_000, 200_000), error -> {}, null, this);
        AgentRunner.startOnThread(runner);
    }

    Session connectControl(NodeListener listener) {
        Logon logon = Logon.to(CommonContext.IPC_CHANNEL, Credential.ADMIN, controlSecret);
        return Session.logon(aeron, logon, listener, this::checkHealth);
    }

    /** The number of the feed's last message, once it has published all that the inputs so far cause. */
    long feedSequence() {
        AtomicLong sequence = new AtomicLong(NOT_YET);
        work.add(() -> {
            feed.doWork();
            sequence.set(feed.sequence());
        });
        while (sequence.get() == NOT_YET) {
            pause();
        }
        return sequence.get();
    }

    void pause() {
        checkHealth();
        LockSupport.parkNanos(50_000);
    }

    void checkHealth() {
        Throwable cause = failure;
        if (cause != null) {
            throw new NodeUnavailableException("the node has stopped: " + cause, cause);
        } else if (Thread.currentThread().isInterrupted()) {
            throw new NodeUnavailableException("the wait for the node was interrupted");
        }
    }

    @Override
    public int doWork() {
        try {
            int done = gateway.doWork();
            for (Runnable next; (next = work.poll()) != null; done++) {
                next.run();
            }
            return done + feed.doWork();
        } catch (RuntimeException | Error e) {
            failure = e;
            throw new AgentTerminationException(e);
        }
    }

    @Override
    public String roleName() {
        return "carnet-test-node";
    }

    @Override
    public void close() {
        CloseHelper.closeAll(runner, gateway, feed, device);
    }

    /** As with a journal, an input takes effect after the gateway has let go of it. */
    private boolean take(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        UnsafeBuffer frame = new UnsafeBuffer(new byte[length]);
        frame.putBytes(0, buffer, offset, length);
        return work.add(() -> {
            gateway.onInput(stream, session, frame, 0, length);
            feed.onInput(stream, session, frame, 0, length);
            stream.deliver(node, session, frame, 0, length);
        });
    }

    private void publish(long[] words, int count) {
        gateway.publish(words, count);
        feed.publish(words, count);
    }
}
