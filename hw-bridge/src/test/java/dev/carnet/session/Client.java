package dev.carnet.session;

import static dev.carnet.client.Prices.fromWire;
import static dev.carnet.client.Prices.toWire;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Logon;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Session;
import dev.carnet.client.SessionEndedException;
import dev.carnet.client.SessionListener;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.control.ChangeAppliedDecoder;
import dev.carnet.sbe.control.StoredDecoder;
import dev.carnet.sbe.control.TapeReadDecoder;
import dev.carnet.sbe.market.BandsPublishedDecoder;
import dev.carnet.sbe.market.ImpliedLevelDecoder;
import dev.carnet.sbe.market.LegTradedDecoder;
import dev.carnet.sbe.market.TradedDecoder;
import dev.carnet.sbe.notices.StrategyDefinedDecoder;
import dev.carnet.sbe.orders.LegFilledDecoder;
import dev.carnet.sbe.orders.MassCancelledDecoder;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderAmendedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.orders.OrderStatusDecoder;
import dev.carnet.sbe.orders.ReferredDecoder;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.RequestRefusedDecoder;
import io.aeron.Aeron;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** A session, and what it has heard as text: an order is FIRM/ID. */
final class Client implements SessionListener {
    final Session session;
    final OrderWriter orders;
    boolean deaf;

    private final List<String> heard = new ArrayList<>();

    Client(Aeron aeron, Logon logon) {
        session = Session.logon(aeron, logon, this);
        orders = session.orders();
    }

    static void await(BooleanSupplier done) {
        long startNs = System.nanoTime();
        while (!done.getAsBoolean()) {
            assertThat(System.nanoTime() - startNs).as("the wait").isLessThan(TimeUnit.SECONDS.toNanos(30));
            LockSupport.parkNanos(100_000);
        }
    }

    Client label(String text) {
        session.label(new UnsafeBuffer(text.getBytes(US_ASCII)), 0, text.length());
        return this;
    }

    Client buy(long id, String price) {
        orders.order(session.firm(), id, 0, Side.BUY, 1, toWire(price)).send();
        return this;
    }

    Client sell(long id, String price) {
        orders.order(session.firm(), id, 0, Side.SELL, 1, toWire(price)).send();
        return this;
    }

    /** All that has come since the last call, once the venue has answered what was sent. */
    List<String> heard() {
        session.sync();
        List<String> events = List.copyOf(heard);
        heard.clear();
        return events;
    }

    List<String> liveOrders() {
        heard();
        orders.queryOrders(OrderWriter.ANY, OrderWriter.ANY, OrderWriter.ANY);
        return heard();
    }

    Ending ending() {
        try {
            await(() -> session.poll() < 0);
            throw new AssertionError();
        } catch (SessionEndedException e) {
            return e.ending();
        }
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder event) {
        note("accepted", event.firm(), event.clientOrderId());
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder event) {
        note(event.reason().name(), event.firm(), event.clientOrderId());
    }

    @Override
    public void onOrderCancelled(OrderCancelledDecoder event) {
        note("cancelled", event.firm(), event.clientOrderId());
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder event) {
        note("filled", event.firm(), event.clientOrderId());
    }

    @Override
    public void onOrderStatus(OrderStatusDecoder event) {
        note("live", event.firm(), event.clientOrderId());
    }

    @Override
    public void onLegFilled(LegFilledDecoder event) {
        note("leg", event.firm(), event.clientOrderId());
    }

    @Override
    public void onReferred(ReferredDecoder event) {
        note("referred", event.firm(), event.reference());
    }

    @Override
    public void onStrategyDefined(StrategyDefinedDecoder event) {
        note("defined", event.firm(), event.reference());
    }

    @Override
    public void onLegTraded(LegTradedDecoder event) {
        heard.add("leg traded");
    }

    @Override
    public void onImpliedLevel(ImpliedLevelDecoder event) {
        heard.add("implied " + event.shown());
    }

    @Override
    public void onTapeRead(TapeReadDecoder event) {
        heard.add("tape to " + event.next());
    }

    @Override
    public void onMassCancelled(MassCancelledDecoder event) {
        heard.add("mass " + event.cancelled());
    }

    @Override
    public void onTraded(TradedDecoder event) {
        heard.add("traded");
    }

    @Override
    public void onBandsPublished(BandsPublishedDecoder event) {
        heard.add("bands");
    }

    @Override
    public void onChangeApplied(ChangeAppliedDecoder event) {
        heard.add("applied");
    }

    @Override
    public void onStored(StoredDecoder event) {
        heard.add("stored " + event.key());
    }

    @Override
    public void onRequestRefused(RequestRefusedDecoder event) {
        heard.add(event.refusal() + " " + event.clientOrderId());
    }

    @Override
    public void onOrderAmended(OrderAmendedDecoder event) {
        heard.add("amended to " + event.quantity() + " at "
                + fromWire(event.price()).toPlainString());
    }

    @Override
    public void onLabelled(DirectBuffer buffer, int offset) {
        if (!deaf) {
            heard.add("label " + text(buffer, offset));
        }
    }

    @Override
    public void onLabelRefused(DirectBuffer buffer, int offset, RequestRefusedDecoder event) {
        heard.add(event.refusal() + " " + event.clientOrderId() + " label " + text(buffer, offset));
    }

    private static String text(DirectBuffer buffer, int offset) {
        return buffer.getStringWithoutLengthAscii(offset, Session.LABEL_BYTES).replaceAll("\0+$", "");
    }

    private void note(String what, int firm, long id) {
        if (!deaf) {
            heard.add(what + " " + firm + "/" + id);
        }
    }
}
