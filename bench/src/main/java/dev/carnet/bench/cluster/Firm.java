package dev.carnet.bench.cluster;

import dev.carnet.client.Logon;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderAmendedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.session.RequestRefusedDecoder;
import dev.carnet.server.Drill;
import io.aeron.Aeron;

/** A firm that plays the {@link Drill}. Each request must be answered once, in turn. */
final class Firm implements Pipeline, SessionListener {
    private final Session session;
    private final int instrument;
    private long sent;
    private long answered;
    private long fills;
    private String fault = "";

    Firm(Aeron aeron, Logon logon) {
        session = Session.logon(aeron, logon, this);
        instrument = session.listings().get(0).instrument();
    }

    @Override
    public boolean send(long number) {
        Drill.send(session.orders(), session.firm(), instrument, number);
        sent++;
        return true;
    }

    /** Waits for every answer, and fails unless they are the right ones. */
    void settle() {
        session.sync();
        if (!fault.isEmpty() || answered != sent || fills != 2 * Drill.trades(sent)) {
            throw new IllegalStateException(
                    sent + " requests had " + answered + " answers and " + fills + " fills. " + fault);
        }
    }

    @Override
    public int poll() {
        return session.poll();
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
    public void onOrderAccepted(OrderAcceptedDecoder event) {
        answer(event.clientOrderId());
    }

    @Override
    public void onOrderCancelled(OrderCancelledDecoder event) {
        answer(event.clientOrderId());
    }

    @Override
    public void onOrderAmended(OrderAmendedDecoder event) {
        answer(event.clientOrderId());
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder event) {
        fills++;
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder event) {
        fault = "One was rejected: " + event.reason();
    }

    @Override
    public void onRequestRefused(RequestRefusedDecoder event) {
        fault = "One was refused: " + event.refusal();
    }

    @Override
    public void close() {
        session.close();
    }

    private void answer(long order) {
        if (order != Drill.orderOf(answered++)) {
            fault = "Order " + order + " was answered out of turn.";
        }
    }
}
