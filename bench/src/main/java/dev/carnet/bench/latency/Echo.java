package dev.carnet.bench.latency;

import dev.carnet.sbe.orders.NewOrderWords;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Subscription;
import io.aeron.logbuffer.BufferClaim;
import io.aeron.logbuffer.FragmentHandler;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** A round trip over Aeron IPC and nothing else: an order's bytes go out, and a spinning thread copies them back. */
final class Echo implements Circuit {
    // The driver gives nodes their streams from 1 up.
    private static final int OUT = -1;
    private static final int BACK = -2;
    private static final int BATCH = 64;
    private static final int BYTES = NewOrderWords.WORDS * Long.BYTES;
    private static final int LAST_WORD = BYTES - Long.BYTES;

    private final BufferClaim claim = new BufferClaim();
    private final ExclusivePublication requests;
    private final Image replies;
    private final FragmentHandler onReply;
    private final CompletableFuture<Void> served;

    private volatile boolean closed;
    private long expected;
    private boolean outOfTurn;

    Echo(Aeron aeron, Answers answers, Turn turn) {
        requests = aeron.addExclusivePublication(CommonContext.IPC_CHANNEL, OUT);
        ExclusivePublication back = aeron.addExclusivePublication(CommonContext.IPC_CHANNEL, BACK);
        Image heard = image(aeron, OUT);
        replies = image(aeron, BACK);
        onReply = (buffer, offset, length, header) -> {
            outOfTurn |= buffer.getLong(offset) != expected || buffer.getLong(offset + LAST_WORD) != expected;
            expected++;
            answers.answered(Answers.NO_CYCLES);
        };
        served = CompletableFuture.runAsync(() -> serve(heard, back, turn), work -> new Thread(work, "echo").start());
    }

    @Override
    public void send(long number) {
        while (requests.tryClaim(BYTES, claim) < 0) {
            poll();
        }
        claim.buffer().putLong(claim.offset(), number);
        claim.buffer().putLong(claim.offset() + LAST_WORD, number);
        claim.commit();
    }

    @Override
    public void poll() {
        replies.poll(onReply, BATCH);
    }

    @Override
    public void check() {
        if (outOfTurn) {
            throw new IllegalStateException("an echo was lost, or came twice");
        }
    }

    @Override
    public void close() {
        closed = true;
        served.join();
    }

    private void serve(Image heard, ExclusivePublication back, Turn turn) {
        BufferClaim reply = new BufferClaim();
        FragmentHandler echo = (buffer, offset, length, header) -> {
            while (back.tryClaim(length, reply) < 0) {
                if (closed) {
                    return;
                }
            }
            reply.putBytes(buffer, offset, length).commit();
        };
        while (!closed) {
            turn.idle(heard.poll(echo, BATCH));
        }
    }

    private static Image image(Aeron aeron, int stream) {
        Subscription subscription = aeron.addSubscription(CommonContext.IPC_CHANNEL, stream);
        while (!subscription.isConnected()) {
            LockSupport.parkNanos(1_000_000);
        }
        return subscription.imageAtIndex(0);
    }
}
