package dev.carnet.fix;

import dev.carnet.sbe.Side;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import quickfix.FieldMap;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.CxlRejReason;
import quickfix.field.CxlRejResponseTo;
import quickfix.field.ExecType;
import quickfix.field.MsgType;
import quickfix.field.OrdStatus;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.Price;
import quickfix.field.Symbol;
import quickfix.field.Text;

/** Tells a firm that a request changed nothing, in the message that FIX has for that kind of request. */
record Rejections(Outbox outbox, Lane lane) {
    static final int NO_INSTRUMENT = -1;

    /** For a request that never reached the node, and so has no report whose number could name the answer. */
    void refuse(Label label, @Nullable Message request, @Nullable Order order, Refused why) {
        reject(label, request, order, NO_INSTRUMENT, why, "X" + UUID.randomUUID());
    }

    void reject(Label label, @Nullable Message request, @Nullable Order order, int instrument, Refused why, String id) {
        if (label.is(MsgType.ORDER_SINGLE)) {
            Order refused = unborn(instrument, label.side() == quickfix.field.Side.SELL ? Side.SELL : Side.BUY);
            refused.describe(label);
            rejectOrder(refused, request, why, id);
        } else if (label.is(MsgType.NEW_ORDER_CROSS)) {
            for (Side side : List.of(Side.BUY, Side.SELL)) {
                Order refused = unborn(instrument, side);
                refused.describeCross(label);
                rejectOrder(refused, request, why, id + Fields.side(side));
            }
        } else if (label.namesAnOrder()) {
            rejectCancel(label, request, order, why);
        } else {
            lane.answers.refused(why);
        }
    }

    static Order unborn(int instrument, Side side) {
        Order order = new Order(Order.NO_ID, 0, instrument, side);
        order.ending = OrdStatus.REJECTED;
        return order;
    }

    static void echo(@Nullable FieldMap request, Message answer, int... tags) {
        for (int i = 0; request != null && i < tags.length; i++) {
            if (request.isSetField(tags[i])) {
                answer.setString(tags[i], Fields.text(request, tags[i]));
            }
        }
    }

    private void rejectOrder(Order order, @Nullable Message request, Refused why, String execId) {
        Execution rejection = new Execution(outbox, lane, order, ExecType.REJECTED, execId).refused(why);
        echo(request, rejection.message, Symbol.FIELD, quickfix.field.Side.FIELD, OrderQty.FIELD, Price.FIELD);
        rejection.send();
    }

    private void rejectCancel(Label label, @Nullable Message request, @Nullable Order order, Refused why) {
        Message rejection = Outbox.message(MsgType.ORDER_CANCEL_REJECT);
        rejection.setString(OrderID.FIELD, order == null ? Order.NO_ID : order.orderId);
        rejection.setString(ClOrdID.FIELD, label.id());
        rejection.setString(OrigClOrdID.FIELD, order == null || order.clOrdId.isEmpty() ? Order.NO_ID : order.clOrdId);
        echo(request, rejection, OrigClOrdID.FIELD);
        rejection.setChar(OrdStatus.FIELD, order == null ? OrdStatus.REJECTED : order.status());
        rejection.setChar(
                CxlRejResponseTo.FIELD,
                label.is(MsgType.ORDER_CANCEL_REQUEST)
                        ? CxlRejResponseTo.ORDER_CANCEL_REQUEST
                        : CxlRejResponseTo.ORDER_CANCEL_REPLACE_REQUEST);
        rejection.setInt(CxlRejReason.FIELD, why.cxlRejReason(outbox.version()));
        rejection.setString(Text.FIELD, why.text());
        if (!outbox.isCopy()) {
            outbox.report(rejection, true);
        }
    }
}
