package dev.carnet.server;

import dev.carnet.sbe.MessageHeaderEncoder;
import dev.carnet.sbe.cluster.AnnouncedEncoder;
import dev.carnet.sbe.cluster.CheckpointEncoder;
import dev.carnet.sbe.cluster.DigestedEncoder;
import dev.carnet.threads.Threads;
import io.aeron.Aeron;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.exceptions.AeronException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** Takes a member's own few messages to whichever member leads, on a thread that may wait. One may be lost. */
final class Envoy implements AutoCloseable {
    private static final int MOST_WAITING = 64;
    private static final long BEAT_MS = 500;
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(2);

    private final BlockingQueue<DirectBuffer> messages = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Aeron aeron;
    private final Members members;

    private volatile boolean closed;
    private @Nullable AeronCluster client;

    Envoy(Aeron aeron, Members members) {
        this.aeron = aeron;
        this.members = members;
    }

    void start(Supplier<Standing> standing) {
        Thread thread = Threads.daemon(() -> run(standing));
        thread.setName("carnet-envoy");
        thread.start();
    }

    void announce(String key, byte[] value) {
        send(buffer -> new AnnouncedEncoder()
                .wrapAndApplyHeader(buffer, 0, new MessageHeaderEncoder())
                .key(key)
                .putValue(value, 0, value.length)
                .limit());
    }

    void askForDigests() {
        send(buffer -> new CheckpointEncoder()
                .wrapAndApplyHeader(buffer, 0, new MessageHeaderEncoder())
                .limit());
    }

    void report(long record, String sha) {
        send(buffer -> new DigestedEncoder()
                .wrapAndApplyHeader(buffer, 0, new MessageHeaderEncoder())
                .record(record)
                .member(members.own())
                .sha(sha)
                .limit());
    }

    @Override
    public void close() {
        closed = true;
    }

    private void send(ToIntFunction<ExpandableArrayBuffer> encoder) {
        ExpandableArrayBuffer buffer = new ExpandableArrayBuffer();
        int length = encoder.applyAsInt(buffer);
        boolean unused = messages.offer(new UnsafeBuffer(buffer, 0, length));
    }

    private void run(Supplier<Standing> standing) {
        while (!closed) {
            try {
                DirectBuffer message = messages.poll(BEAT_MS, TimeUnit.MILLISECONDS);
                if (!deliver(message, standing.get())) {
                    hangUp();
                }
            } catch (AeronException e) {
                hangUp();
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private boolean deliver(@Nullable DirectBuffer message, Standing standing) {
        if (client != null && client.leadershipTermId() != standing.term()) {
            hangUp();
        }
        if (standing.leader() == Standing.NO_LEADER || closed) {
            return false;
        }
        if (client == null) {
            client = AeronCluster.connect(new AeronCluster.Context()
                    .aeron(aeron)
                    .messageTimeoutNs(PATIENCE_NS)
                    .idleStrategy(new SleepingMillisIdleStrategy(1))
                    .ingressChannel("aeron:udp?term-length=64k")
                    .ingressEndpoints(
                            standing.leader() + "=" + members.endpoint(standing.leader(), Members.Port.INGRESS))
                    .egressChannel(members.anyPort() + "|term-length=64k"));
        }
        client.pollEgress();
        return !client.isClosed()
                && (message == null ? client.sendKeepAlive() : client.offer(message, 0, message.capacity()) > 0);
    }

    private void hangUp() {
        CloseHelper.quietClose(client);
        client = null;
    }
}
