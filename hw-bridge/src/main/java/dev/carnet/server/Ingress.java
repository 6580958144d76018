package dev.carnet.server;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.device.Capacity;
import dev.carnet.journal.Setup;
import dev.carnet.log.Intake;
import dev.carnet.log.Stream;
import dev.carnet.sbe.MessageHeaderEncoder;
import dev.carnet.sbe.cluster.FoundedEncoder;
import dev.carnet.sbe.cluster.InheritedEncoder;
import dev.carnet.sbe.cluster.InputsEncoder;
import dev.carnet.sbe.cluster.TermOpenedEncoder;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.Publication;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.exceptions.AeronException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.agrona.BitUtil;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** The leader's way into the log for one term. The inputs of a duty cycle go as one message. It never waits. */
final class Ingress implements Intake, AutoCloseable {
    static final int PART_BYTES = 30_000;

    private static final int MESSAGE_BYTES = 32_000;
    private static final long KEEP_ALIVE_NS = TimeUnit.MILLISECONDS.toNanos(500);

    private final UnsafeBuffer message = new UnsafeBuffer(ByteBuffer.allocateDirect(MESSAGE_BYTES));
    private final MessageHeaderEncoder header = new MessageHeaderEncoder();
    private final InputsEncoder inputs = new InputsEncoder();
    private final AeronCluster.AsyncConnect connecting;
    private final long term;

    private @Nullable AeronCluster client;
    private boolean broken;
    private boolean gathering;
    private int length;
    private long batch;
    private long spokeNs;

    Ingress(Aeron aeron, long term, Setup setup) {
        this.term = term;
        connecting = AeronCluster.asyncConnect(new AeronCluster.Context()
                .aeron(aeron)
                .ingressChannel(CommonContext.IPC_CHANNEL)
                .egressChannel(CommonContext.IPC_CHANNEL));
        Capacity capacity = setup.capacity();
        length = new TermOpenedEncoder()
                .wrapAndApplyHeader(message, 0, header)
                .term(term)
                .clockOffset(setup.clockOffsetNs())
                .instruments(capacity.instruments())
                .firms(capacity.firms())
                .orders(capacity.orders())
                .pages(capacity.pages())
                .limit();
    }

    /** Whether the log has said that it takes what this sends. */
    boolean writes(ClusterState state) {
        return client != null && state.writer() == client.clusterSessionId();
    }

    boolean isOver(ClusterState state) {
        return broken || state.term() != term;
    }

    @Override
    public boolean offer(Stream stream, int session, DirectBuffer buffer, int offset, int frameLength) {
        if (length == 0) {
            length =
                    inputs.wrapAndApplyHeader(message, 0, header).batch(++batch).limit();
            gathering = true;
        }
        int end = length + ClusterState.FRAME_AT + BitUtil.align(frameLength, Long.BYTES);
        if (!gathering || end > MESSAGE_BYTES) {
            return false;
        }
        message.putChar(length, (char) stream.code(), LITTLE_ENDIAN);
        message.putChar(length + ClusterState.LENGTH_AT, (char) frameLength, LITTLE_ENDIAN);
        message.putInt(length + ClusterState.SESSION_AT, session, LITTLE_ENDIAN);
        message.putBytes(length + ClusterState.FRAME_AT, buffer, offset, frameLength);
        length = end;
        return true;
    }

    /** Whether {@link #inherit} or {@link #found} may be called. */
    boolean isFree() {
        return length == 0;
    }

    void inherit(byte[] state, int from, int count) {
        int body = new InheritedEncoder()
                .wrapAndApplyHeader(message, 0, header)
                .batch(++batch)
                .limit();
        message.putBytes(body, state, from, count);
        length = body + count;
    }

    void found(String name, String origin) {
        length = new FoundedEncoder()
                .wrapAndApplyHeader(message, 0, header)
                .batch(++batch)
                .name(name)
                .origin(origin)
                .limit();
    }

    int doWork(long nowNs) {
        try {
            if (client == null) {
                client = connecting.poll();
                return 0;
            }
            return send(client, nowNs);
        } catch (AeronException e) {
            broken = true;
            return 0;
        }
    }

    @Override
    public void close() {
        // Closing the client itself would wait to say goodbye to a leader that may have gone.
        if (client == null) {
            CloseHelper.quietClose(connecting);
        } else {
            CloseHelper.quietCloseAll(client.ingressPublication(), client.egressSubscription());
        }
    }

    private int send(AeronCluster cluster, long nowNs) {
        if (nowNs - spokeNs > KEEP_ALIVE_NS) {
            spokeNs = nowNs;
            cluster.pollEgress();
            broken = cluster.isClosed() || !cluster.ingressPublication().isConnected();
            if (!broken) {
                cluster.sendKeepAlive();
            }
        }
        if (length == 0 || broken) {
            return 0;
        }
        long result = cluster.offer(message, 0, length);
        if (result > 0) {
            length = 0;
            gathering = false;
            return 1;
        }
        broken = result != Publication.BACK_PRESSURED && result != Publication.ADMIN_ACTION;
        return 0;
    }
}
