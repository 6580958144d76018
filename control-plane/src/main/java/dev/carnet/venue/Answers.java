package dev.carnet.venue;

import static dev.carnet.client.OrderWriter.ANY;

import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.sbe.control.InstrumentStatusDecoder;
import dev.carnet.sbe.control.StoredDecoder;
import dev.carnet.sbe.orders.OrderStatusDecoder;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.agrona.collections.LongHashSet;

/** Asks the node questions, and waits for the answers. A consumer runs among the node's events, and must not send. */
final class Answers {
    private final NodeLink node;
    private final NodeEvents events;

    Answers(NodeLink node, NodeEvents events) {
        this.node = node;
        this.events = events;
    }

    Map<String, byte[]> store(String prefix) {
        Map<String, ByteArrayOutputStream> parts = new HashMap<>();
        ask(() -> node.control().queryStore(prefix), new NodeListener() {
            @Override
            public void onStored(StoredDecoder stored) {
                boolean continued = stored.continued() != 0;
                ByteArrayOutputStream value = parts.computeIfAbsent(stored.key(), key -> new ByteArrayOutputStream());
                if (!continued) {
                    value.reset();
                }
                byte[] part = new byte[stored.valueLength()];
                stored.getValue(part, 0, part.length);
                value.writeBytes(part);
            }
        });
        Map<String, byte[]> values = new HashMap<>();
        parts.forEach((key, value) -> values.put(key, value.toByteArray()));
        return values;
    }

    void instruments(Consumer<InstrumentStatusDecoder> each) {
        ask(() -> node.control().queryInstruments(), new NodeListener() {
            @Override
            public void onInstrumentStatus(InstrumentStatusDecoder status) {
                each.accept(status);
            }
        });
    }

    /** The live orders, in order of acceptance. Either filter may be {@code ANY}. */
    void orders(int firm, int instrument, Consumer<OrderStatusDecoder> each) {
        // A firm's session may ask at the same time, and its answer is heard here too.
        LongHashSet heard = new LongHashSet();
        ask(() -> node.orders().queryOrders(firm, instrument, ANY), new NodeListener() {
            @Override
            public void onOrderStatus(OrderStatusDecoder order) {
                if ((firm == ANY || firm == order.firm())
                        && (instrument == ANY || instrument == order.instrument())
                        && heard.add(order.orderId())) {
                    each.accept(order);
                }
            }
        });
    }

    void ask(Runnable question, NodeListener listener) {
        events.sendAnswersTo(listener);
        try {
            question.run();
            node.sync();
        } finally {
            events.sendAnswersTo(NodeEvents.NOBODY);
        }
    }
}
