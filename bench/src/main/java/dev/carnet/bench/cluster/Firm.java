package dev.carnet.bench.cluster;

import dev.carnet.client.Logon;
import dev.carnet.client.Prices;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.session.RequestRefusedDecoder;
import io.aeron.Aeron;

/** A firm that enters and cancels orders, and makes one trade in twenty requests. Each must be answered once, in turn. */
final class Firm implements Pipeline, SessionListener {
    private static final int CYCLE = 20;
    private static final long PRICE = Prices.toWire("120.00");
    private static final long TICK = Prices.toWire("0.01");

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
        int step = (int) (number % CYCLE);
        if (step < 2) {
            order(number, step == 0 ? Side.SELL : Side.BUY, PRICE);
        } else if (step % 2 == 0) {
            order(number, Side.BUY, PRICE - step * TICK);
        } else {
            session.orders().cancel(session.firm(), number - 1);
        }
        sent++;
        return true;
    }

    /** Waits for every answer, and fails unless they are the right ones. */
    void settle() {
        session.sync();
        long trades = (sent + CYCLE - 2) / CYCLE;
        if (!fault.isEmpty() || answered != sent || fills != 2 * trades) {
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
        answer(event.clientOrderId() + 1);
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

    private void order(long id, Side side, long price) {
        session.orders().order(session.firm(), id, instrument, side, 1, price).send();
    }

    private void answer(long number) {
        if (number != answered++) {
            fault = "Request " + number + " was answered out of turn.";
        }
    }
}
