package dev.carnet.fix;

import dev.carnet.sbe.Reason;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.orders.OrderFlagsEncoder;
import dev.carnet.venue.OrderIds;
import java.util.List;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.CrossID;
import quickfix.field.CrossType;
import quickfix.field.MsgType;
import quickfix.field.NoSides;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;
import quickfix.field.Price;
import quickfix.field.Side;
import quickfix.field.Symbol;

/** Takes zero-second crosses, of which both sides are the firm's. */
record Crossing(Lanes lanes, OrderEntry orders) {
    void cross(Message request) {
        FieldMap buy = side(request, Side.BUY);
        FieldMap sell = side(request, Side.SELL);
        Label label = Label.of(
                MsgType.NEW_ORDER_CROSS,
                Fields.text(request, CrossID.FIELD),
                Fields.text(buy, ClOrdID.FIELD),
                Fields.text(sell, ClOrdID.FIELD));
        orders.once(label, request, () -> send(label, request, buy, sell));
    }

    private void send(Label label, Message request, FieldMap buy, FieldMap sell) {
        if (Fields.code(request, CrossType.FIELD) != '1' || Fields.code(request, OrdType.FIELD) != OrdType.LIMIT) {
            throw new Refused(Reason.TYPE_NOT_ALLOWED, "a cross has CrossType 1 and OrdType 2");
        }
        if (buy.isEmpty() || sell.isEmpty() || request.getGroupCount(NoSides.FIELD) != 2) {
            throw new Refused(Reason.CROSS_MISMATCH, "a cross has one buy and one sell");
        }
        long quantity = Fields.quantity(buy, OrderQty.FIELD);
        if (quantity != Fields.quantity(sell, OrderQty.FIELD)) {
            throw new Refused(Reason.CROSS_MISMATCH, "the sides' quantities differ");
        }
        requireNew(List.of(label.text(1), label.text(2)));
        long price = Fields.requiredPrice(request, Price.FIELD);
        Lanes.Book book = lanes.book(Fields.text(request, Symbol.FIELD));
        Lane lane = book.lane();
        AccountType buyAccount = Terms.account(buy);
        AccountType sellAccount = Terms.account(sell);
        lane.labelled(label, request).cross(cross -> {
            cross.clientOrderId(OrderIds.of(label.id()))
                    .instrument(book.listing().instrument())
                    .price(price)
                    .quantity(quantity)
                    .buyer(lane.firm())
                    .seller(lane.firm())
                    .buyAccount(buyAccount)
                    .sellAccount(sellAccount);
            mark(cross.buyFlags(), buy);
            mark(cross.sellFlags(), sell);
        });
    }

    /** A side would otherwise take a live order's name. */
    private void requireNew(List<String> clOrdIds) {
        lanes.sync();
        if (clOrdIds.get(0).equals(clOrdIds.get(1))
                || clOrdIds.stream()
                        .flatMap(id -> lanes.order(id, "").stream())
                        .anyMatch(held -> held.order().open > 0)) {
            throw new Refused(Reason.DUPLICATE_ID, "each side needs a ClOrdID of its own");
        }
    }

    private static void mark(OrderFlagsEncoder flags, FieldMap side) {
        flags.clear().insider(Fields.isSet(side, Terms.INSIDER)).shareholder(Fields.isSet(side, Terms.SHAREHOLDER));
    }

    /** Empty if the request has no such side. */
    private static FieldMap side(Message request, char side) {
        return request.getGroups(NoSides.FIELD).stream()
                .filter(entry -> Fields.code(entry, Side.FIELD) == side)
                .findFirst()
                .orElseGet(() -> new Group(NoSides.FIELD, Side.FIELD));
    }
}
