package dev.carnet.fix;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import quickfix.field.OrdStatus;

/** A firm's live orders on one shard, and the latest of those that are done, of which it may still ask or hear. */
final class Blotter {
    private static final int MOST_DONE = 100_000;

    private final Map<String, Order> live = new LinkedHashMap<>();
    private final Map<String, Order> done = new LinkedHashMap<>();
    private final Map<String, Order> byClOrdId = new HashMap<>();
    private final Long2ObjectHashMap<Order> byNodesId = new Long2ObjectHashMap<>();
    private final Set<Order> changed = new LinkedHashSet<>();
    private final Set<String> confirmed = new HashSet<>();

    /** By its ClOrdID, or the one before. */
    @Nullable
    Order named(String clOrdId) {
        return byClOrdId.get(clOrdId);
    }

    @Nullable
    Order withOrderId(String orderId) {
        return live.getOrDefault(orderId, done.get(orderId));
    }

    /** The last order to have been live under an id of the firm's. */
    @Nullable
    Order latest(long clientOrderId) {
        return byNodesId.get(clientOrderId);
    }

    Collection<Order> live() {
        return List.copyOf(live.values());
    }

    void rename(Order order, String clOrdId) {
        byClOrdId.remove(order.origClOrdId, order);
        order.origClOrdId = order.clOrdId;
        order.clOrdId = clOrdId;
    }

    /** Follows every change to an order. */
    void note(Order order) {
        file(order);
        changed.add(order);
    }

    /** Makes the live orders those that an inquiry finds, when the reports between have been lost. */
    void reconcile(Runnable inquiry) {
        confirmed.clear();
        inquiry.run();
        for (Order order : live()) {
            if (!confirmed.contains(order.orderId)) {
                order.open = 0;
                order.ending = OrdStatus.DONE_FOR_DAY;
                note(order);
            }
        }
        confirmed.clear();
    }

    /** Takes an order that the inquiry has found. */
    void found(Order status) {
        Order known = withOrderId(status.orderId);
        Order order = known == null ? status : known;
        order.price = status.price;
        order.leave(status.open);
        note(order);
        confirmed.add(order.orderId);
    }

    void save(DataOutput out, boolean whole) throws IOException {
        Collection<Order> orders = whole
                ? Stream.concat(done.values().stream(), live.values().stream()).toList()
                : changed;
        out.writeInt(orders.size());
        for (Order order : orders) {
            order.write(out);
            out.writeBoolean(latest(order.clientOrderId) == order);
        }
        changed.clear();
    }

    void restore(DataInput in) throws IOException {
        for (int count = in.readInt(); count > 0; count--) {
            Order order = Order.read(in);
            Order earlier = withOrderId(order.orderId);
            if (earlier != null) {
                unindex(earlier);
            }
            if (in.readBoolean()) {
                byNodesId.put(order.clientOrderId, order);
            }
            file(order);
        }
    }

    private void file(Order order) {
        if (!order.origClOrdId.isEmpty()) {
            byClOrdId.putIfAbsent(order.origClOrdId, order);
        }
        if (!order.clOrdId.isEmpty()) {
            // A correction may reach yesterday's order after its ClOrdID has been used again.
            byClOrdId.merge(order.clOrdId, order, (known, same) -> known.open > 0 && order.open == 0 ? known : order);
        }
        if (order.open > 0) {
            live.put(order.orderId, order);
            byNodesId.put(order.clientOrderId, order);
            return;
        }
        live.remove(order.orderId);
        done.put(order.orderId, order);
        if (done.size() > MOST_DONE) {
            Order oldest = done.values().iterator().next();
            done.remove(oldest.orderId);
            unindex(oldest);
        }
    }

    private void unindex(Order order) {
        byClOrdId.remove(order.clOrdId, order);
        byClOrdId.remove(order.origClOrdId, order);
        if (latest(order.clientOrderId) == order) {
            byNodesId.remove(order.clientOrderId);
        }
    }
}
