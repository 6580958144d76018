package dev.carnet.recovery;

import dev.carnet.client.EventReader;
import dev.carnet.client.Logon;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import dev.carnet.sbe.session.RequestRefusedDecoder;
import io.aeron.Aeron;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Trades through one session, on its own thread, and knows nothing of failovers. Its labels count its requests. */
final class SteadyFirm implements SessionListener {
    private static final int BURST = 10;
    /** Longer than usual, since three JVMs may have to start on a busy machine. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final long REST_NS = TimeUnit.MILLISECONDS.toNanos(10);

    final Heard heard = new Heard();
    final List<Long> labels = new ArrayList<>();
    final List<Long> reports = new ArrayList<>();
    final List<String> refusals = new ArrayList<>();
    volatile long sent;
    volatile long acknowledged;

    private final EventReader reader = new EventReader(heard);
    private final CompletableFuture<Void> trading;
    private volatile boolean sending = true;
    private volatile boolean listening = true;

    SteadyFirm(Aeron aeron, Logon logon, long seed) {
        trading = CompletableFuture.runAsync(
                () -> trade(aeron, logon, new Trader(seed)), task -> new Thread(task).start());
    }

    /** Throws if its session has ended. */
    boolean hasHeardOf(long request) {
        trading.getNow(null);
        return acknowledged >= request;
    }

    /** It goes on listening, since others may yet trade with its orders. */
    void stopSending() {
        sending = false;
    }

    CompletableFuture<Void> logOut() {
        sending = false;
        listening = false;
        return trading;
    }

    @Override
    public void onLabelled(DirectBuffer buffer, int offset) {
        labels.add(buffer.getLong(offset));
        acknowledged = buffer.getLong(offset);
    }

    @Override
    public void onReport(long number, DirectBuffer buffer, int offset, int length) {
        reports.add(number);
        reader.send(buffer, offset, length);
    }

    @Override
    public void onRequestRefused(RequestRefusedDecoder event) {
        refusals.add(event.toString());
    }

    private void trade(Aeron aeron, Logon logon, Trader trader) {
        UnsafeBuffer label = new UnsafeBuffer(new byte[Long.BYTES]);
        try (Session session = Session.logon(aeron, logon.fromReport(1).patience(PATIENCE), this)) {
            while (listening) {
                for (int i = 0; i < BURST && sending; i++) {
                    label.putLong(0, ++sent);
                    session.label(label, 0, Long.BYTES);
                    trader.send(session.orders(), session.firm());
                }
                while (session.poll() > 0) {
                    Thread.onSpinWait();
                }
                LockSupport.parkNanos(REST_NS);
            }
            session.sync();
        }
    }
}
