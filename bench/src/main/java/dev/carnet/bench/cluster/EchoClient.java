package dev.carnet.bench.cluster;

import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.server.Members;
import io.aeron.Aeron;
import io.aeron.cluster.client.AeronCluster;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;

/** Sends a bare cluster messages of an order's size, and checks that each comes back in its turn. */
final class EchoClient implements Pipeline {
    private final UnsafeBuffer message = new UnsafeBuffer(ByteBuffer.allocateDirect(NewOrderWords.WORDS * Long.BYTES));
    private final AeronCluster cluster;
    private long sent;
    private long answered;
    private boolean outOfTurn;

    EchoClient(Aeron aeron, String members) {
        cluster = AeronCluster.connect(new AeronCluster.Context()
                .aeron(aeron)
                .messageTimeoutNs(TimeUnit.MINUTES.toNanos(1))
                .idleStrategy(new SleepingMillisIdleStrategy(1))
                .ingressChannel("aeron:udp?term-length=4m")
                .ingressEndpoints(Members.parse(members, 0).ingressEndpoints())
                .egressChannel("aeron:udp?endpoint=127.0.0.1:0|term-length=4m")
                .egressListener((session, time, buffer, offset, length, header) ->
                        outOfTurn |= buffer.getLong(offset) != answered++));
    }

    @Override
    public boolean send(long number) {
        message.putLong(0, number);
        boolean taken = cluster.offer(message, 0, message.capacity()) > 0;
        sent += taken ? 1 : 0;
        return taken;
    }

    @Override
    public int poll() {
        int read = 0;
        for (int more = cluster.pollEgress(); more > 0; more = cluster.pollEgress()) {
            read += more;
        }
        if (outOfTurn) {
            throw new IllegalStateException("an echo was lost, or came twice");
        }
        return read;
    }

    @Override
    public long sent() {
        return sent;
    }

    @Override
    public long answered() {
        return answered;
    }

    @Override
    public void close() {
        cluster.close();
    }
}
