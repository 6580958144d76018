package dev.carnet.demo;

import dev.carnet.client.Listing;
import dev.carnet.client.Logon;
import dev.carnet.client.Session;
import dev.carnet.client.SessionEndedException;
import dev.carnet.client.SessionListener;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.orders.TimeInForce;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A simulated firm: its session, and what it knows of its own orders. */
final class Trader implements AutoCloseable {
    private final Map<Long, Order> live = new HashMap<>();
    private final Session session;
    private long lastId;
    private boolean enabled = true;
    private boolean loggedOn = true;

    /** An order that is meant to rest. */
    final class Order {
        private final long id = ++lastId;
        private boolean accepted;
        private boolean cancelling;

        boolean isGone() {
            return !live.containsKey(id);
        }

        void cancel() {
            if (!cancelling && !isGone()) {
                cancelling = true;
                use(own -> own.orders().cancel(own.firm(), id));
            }
        }
    }

    Trader(Aeron aeron, String name, String secret) {
        session = Session.logon(
                aeron, Logon.to(CommonContext.IPC_CHANNEL, name, secret).cancelOnDisconnect(), new Reports());
    }

    List<Listing> listings() {
        return session.listings();
    }

    boolean canTrade() {
        return enabled && loggedOn;
    }

    void enable(boolean allowed) {
        enabled = allowed;
    }

    Order rest(int instrument, Side side, long quantity, long price) {
        Order order = new Order();
        live.put(order.id, order);
        use(own -> own.orders()
                .order(own.firm(), order.id, instrument, side, quantity, price)
                .send());
        return order;
    }

    void take(int instrument, Side side, long quantity, long price) {
        use(own -> own.orders()
                .order(own.firm(), ++lastId, instrument, side, quantity, price)
                .timeInForce(TimeInForce.FILL_AND_KILL)
                .send());
    }

    void poll() {
        use(Session::poll);
    }

    @Override
    public void close() {
        session.close();
    }

    /** An operator who gives the firm a new secret ends its session, and the others trade on without it. */
    private void use(Consumer<Session> action) {
        try {
            if (loggedOn) {
                action.accept(session);
            }
        } catch (SessionEndedException e) {
            loggedOn = false;
            live.clear();
        }
    }

    private final class Reports implements SessionListener {
        @Override
        public void onOrderAccepted(OrderAcceptedDecoder event) {
            Order order = live.get(event.clientOrderId());
            if (order != null) {
                order.accepted = true;
            }
        }

        @Override
        public void onOrderRejected(OrderRejectedDecoder event) {
            Order order = live.get(event.clientOrderId());
            if (order != null && order.accepted) {
                order.cancelling = false;
            } else {
                live.remove(event.clientOrderId());
            }
        }

        @Override
        public void onOrderCancelled(OrderCancelledDecoder event) {
            live.remove(event.clientOrderId());
        }

        @Override
        public void onOrderFilled(OrderFilledDecoder event) {
            if (event.open() == 0) {
                live.remove(event.clientOrderId());
            }
        }
    }
}
