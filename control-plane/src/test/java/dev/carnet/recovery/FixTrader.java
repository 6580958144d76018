package dev.carnet.recovery;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.HandlInst;
import quickfix.field.MsgType;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.Price;
import quickfix.field.Side;
import quickfix.field.Symbol;
import quickfix.field.TimeInForce;
import quickfix.field.TransactTime;

/** A firm's seeded FIX requests. Order 17 has the ClOrdID 17, and its one cancel or replace has 17-1. */
final class FixTrader {
    static final String UNLISTED = "CGBZ99";

    /** The OrderQty of each request, by its ClOrdID. */
    final Map<String, Long> sent = new HashMap<>();

    private final List<Ticket> recent = new ArrayList<>();
    private final Random random;

    private record Ticket(String id, String symbol, char side) {}

    FixTrader(long seed) {
        random = new Random(seed);
    }

    Message next() {
        if (recent.size() > 20) {
            Ticket order = recent.remove(random.nextInt(recent.size()));
            if (random.nextBoolean()) {
                return change(order);
            }
        }
        // The gateway refuses an unlisted symbol, and the node a price between ticks.
        int kind = random.nextInt(30);
        Ticket order = new Ticket(
                Integer.toString(sent.size() + 1),
                kind == 0 ? UNLISTED : random.nextBoolean() ? "CGBM26" : "CGBU26",
                random.nextBoolean() ? Side.BUY : Side.SELL);
        Message request = priced(request(MsgType.ORDER_SINGLE, order.id, order));
        if (kind == 1) {
            request.setString(Price.FIELD, "120.0001");
        } else if (kind == 2) {
            request.setChar(TimeInForce.FIELD, TimeInForce.IMMEDIATE_OR_CANCEL);
        }
        recent.add(order);
        return request;
    }

    private Message change(Ticket order) {
        String id = order.id + "-1";
        Message request = random.nextBoolean()
                ? request(MsgType.ORDER_CANCEL_REQUEST, id, order)
                : priced(request(MsgType.ORDER_CANCEL_REPLACE_REQUEST, id, order));
        request.setString(OrigClOrdID.FIELD, order.id);
        return request;
    }

    private Message request(String type, String id, Ticket order) {
        int quantity = 1 + random.nextInt(40);
        sent.put(id, (long) quantity);
        Message request = new Message();
        request.getHeader().setString(MsgType.FIELD, type);
        request.setString(ClOrdID.FIELD, id);
        request.setString(Symbol.FIELD, order.symbol);
        request.setChar(Side.FIELD, order.side);
        request.setInt(OrderQty.FIELD, quantity);
        request.setUtcTimeStamp(TransactTime.FIELD, LocalDateTime.now(ZoneOffset.UTC));
        return request;
    }

    private Message priced(Message request) {
        request.setChar(HandlInst.FIELD, '1');
        request.setChar(OrdType.FIELD, OrdType.LIMIT);
        request.setDecimal(Price.FIELD, BigDecimal.valueOf(11_995 + random.nextInt(11), 2));
        return request;
    }
}
