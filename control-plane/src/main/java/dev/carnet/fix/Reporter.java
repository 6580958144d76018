package dev.carnet.fix;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.client.NodeListener;
import dev.carnet.client.Prices;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.notices.AllocatedDecoder;
import dev.carnet.sbe.notices.Remedy;
import dev.carnet.sbe.notices.TradeCorrectedDecoder;
import dev.carnet.sbe.notices.TradePart;
import dev.carnet.sbe.orders.LegFilledDecoder;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderAmendedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.orders.OrderRepricedDecoder;
import dev.carnet.sbe.orders.OrderTriggeredDecoder;
import dev.carnet.trades.Trade;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.field.ExecRestatementReason;
import quickfix.field.ExecType;
import quickfix.field.MsgType;
import quickfix.field.OrdStatus;

/** Keeps a blotter from a firm's reports, and tells of each. It needs nothing else, so any gateway tells the same. */
final class Reporter implements NodeListener {
    private static final long UNANSWERED = -1;
    /** Every report and notice starts with these two. */
    private static final int SEQUENCE_AT = MessageHeaderDecoder.ENCODED_LENGTH;

    private static final int TIME_AT = SEQUENCE_AT + Long.BYTES;

    private final Lane lane;
    private final Blotter blotter;
    private final Outbox outbox;

    /** That of the input which caused the report in hand. */
    private Label label = Label.NONE;

    /** The message that it stands for, if this session has had it since the logon. */
    private @Nullable Message request;

    private long labelledInput;
    /** Whether the report in hand is its input's first, and so the request's answer. */
    private boolean answering;

    private long timeNs;

    Reporter(Lane lane, Outbox outbox) {
        this.lane = lane;
        this.outbox = outbox;
        blotter = lane.blotter;
    }

    void onLabel(Label next) {
        label = next;
        labelledInput = UNANSWERED;
    }

    /** Comes before each report. */
    void begin(DirectBuffer report) {
        long input = report.getLong(SEQUENCE_AT, LITTLE_ENDIAN);
        timeNs = report.getLong(TIME_AT, LITTLE_ENDIAN);
        lane.reached(timeNs);
        answering = labelledInput == UNANSWERED;
        if (answering) {
            request = outbox.answered(label, lane.today());
        } else if (input != labelledInput) {
            label = Label.NONE;
        }
        labelledInput = input;
        lane.answers.hear(label, answering, report);
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder e) {
        Order order = new Order(id(e.orderId()), e.clientOrderId(), e.instrument(), e.side());
        if (answers(MsgType.ORDER_SINGLE) || label.is(MsgType.MASS_QUOTE)) {
            order.describe(label);
        }
        order.price = e.price();
        order.leave(e.quantity());
        blotter.note(order);
        if (!order.isQuote()) {
            execution(order, ExecType.NEW).send();
        }
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder e) {
        if (!answering || !label.namesAnOrder()) {
            return;
        }
        Order order = blotter.latest(e.clientOrderId());
        boolean gone = e.reason() == Reason.UNKNOWN_ORDER && order != null;
        Refused why = new Refused(gone ? Reason.TOO_LATE : e.reason());
        new Rejections(outbox, lane).reject(label, request, order, e.instrument(), why, reportId());
    }

    @Override
    public void onOrderAmended(OrderAmendedDecoder e) {
        Order order = change(e.clientOrderId(), e.price(), e.quantity());
        if (order == null) {
            return;
        }
        if (answers(MsgType.ORDER_CANCEL_REPLACE_REQUEST)) {
            blotter.rename(order, label.id());
            blotter.note(order);
            execution(order, ExecType.REPLACED).renamed().send();
        } else {
            restate(order, ExecRestatementReason.VERBAL_CHANGE, "AMENDED");
        }
    }

    @Override
    public void onOrderRepriced(OrderRepricedDecoder e) {
        restate(
                change(e.clientOrderId(), e.price(), e.quantity()),
                ExecRestatementReason.REPRICING_OF_ORDER,
                "REPRICED");
    }

    @Override
    public void onOrderTriggered(OrderTriggeredDecoder e) {
        restate(blotter.latest(e.clientOrderId()), ExecRestatementReason.BROKER_OPTION, "TRIGGERED");
    }

    @Override
    public void onOrderCancelled(OrderCancelledDecoder e) {
        Order order = blotter.latest(e.clientOrderId());
        if (order == null) {
            return;
        }
        boolean asked = answers(MsgType.ORDER_CANCEL_REQUEST);
        if (asked) {
            blotter.rename(order, label.id());
        }
        boolean expired = e.reason() == Reason.EXPIRED;
        order.open = 0;
        order.ending = expired ? OrdStatus.EXPIRED : OrdStatus.CANCELED;
        blotter.note(order);
        if (e.reason() != Reason.REPLACED) {
            Execution execution = execution(order, expired ? ExecType.EXPIRED : ExecType.CANCELED);
            (asked ? execution.renamed() : execution).text(e.reason().name()).send();
        }
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder e) {
        Order order = Trade.fillsOrders(e.kind()) ? blotter.latest(e.clientOrderId()) : null;
        if (order == null || order.open == 0) {
            order = new Order(fillId(e.tradeId(), e.side()), e.clientOrderId(), e.instrument(), e.side());
            order.price = e.price();
            if (label.is(MsgType.NEW_ORDER_CROSS) && e.kind() == TradeKind.CROSS) {
                order.describeCross(label);
            }
        }
        order.fill(e.tradeId(), e.quantity(), e.price(), e.open());
        blotter.note(order);
        Execution fill = execution(order, ExecType.TRADE, fillId(e.tradeId(), e.side()));
        (e.kind() == TradeKind.BOOK ? fill : fill.text(e.kind().name()))
                .last(e.quantity(), e.price())
                .send();
    }

    @Override
    public void onLegFilled(LegFilledDecoder e) {
        Order order = owner(e.clientOrderId(), e.strategyTradeId(), e.kind(), e.instrument(), e.side(), true);
        execution(order, ExecType.TRADE, legId(e.tradeId(), e.side(), e.instrument()))
                .ofLeg(e.instrument(), e.side())
                .last(e.quantity(), e.price())
                .send();
    }

    @Override
    public void onTradeCorrected(TradeCorrectedDecoder e) {
        boolean leg = e.part() == TradePart.LEG;
        boolean adjusted = e.remedy() == Remedy.ADJUSTED;
        Order order = owner(e.reference(), e.tradeId(), e.kind(), e.instrument(), e.side(), leg);
        if (!leg && order.filled >= e.quantity()) {
            order.count(-e.quantity(), e.oldPrice());
            order.count(adjusted ? e.quantity() : 0, adjusted ? e.price() : 0);
            if (order.open > 0) {
                // What was cancelled does not go back in the book, so the total falls.
                order.leave(order.open);
            }
            blotter.note(order);
        }
        Execution correction = execution(order, adjusted ? ExecType.TRADE_CORRECT : ExecType.TRADE_CANCEL);
        (leg ? correction.ofLeg(e.instrument(), e.side()) : correction)
                .about(leg ? legId(e.tradeId(), e.side(), e.instrument()) : fillId(e.tradeId(), e.side()))
                .last(e.quantity(), adjusted ? e.price() : e.oldPrice())
                .send();
    }

    @Override
    public void onAllocated(AllocatedDecoder e) {
        Order order = owner(e.reference(), e.tradeId(), TradeKind.BOOK, e.instrument(), e.side(), false);
        execution(order, ExecType.RESTATED)
                .because(ExecRestatementReason.BROKER_OPTION)
                .allocatedTo(e.future())
                .about(fillId(e.tradeId(), e.side()))
                .last(e.quantity(), e.price())
                .text("ALLOCATION " + e.priceType() + " " + e.underlying())
                .send();
    }

    /** Shards count for themselves, so all but the first put their number in front. */
    String id(Object name) {
        return lane.shard == 0 ? name.toString() : lane.shard + "-" + name;
    }

    void save(DataOutput out) throws IOException {
        out.write(label.bytes());
        out.writeLong(labelledInput);
    }

    void restore(DataInput in) throws IOException {
        byte[] bytes = new byte[Label.BYTES];
        in.readFully(bytes);
        label = Label.read(bytes);
        labelledInput = in.readLong();
    }

    /** The order that made a trade, or a stand-in if it has been forgotten. In a leg it may be on either side. */
    private Order owner(long clientOrderId, long tradeId, TradeKind kind, int instrument, Side side, boolean leg) {
        Order order = blotter.withOrderId(fillId(tradeId, side));
        if (order == null && leg) {
            order = blotter.withOrderId(fillId(tradeId, side == Side.BUY ? Side.SELL : Side.BUY));
        }
        if (order == null && Trade.fillsOrders(kind)) {
            order = blotter.latest(clientOrderId);
        }
        return order != null && (leg || (order.instrument == instrument && order.hasMade(tradeId)))
                ? order
                : new Order(Order.NO_ID, clientOrderId, instrument, side);
    }

    private @Nullable Order change(long clientOrderId, long price, long open) {
        Order order = blotter.latest(clientOrderId);
        if (order != null) {
            order.price = price == Prices.NONE ? order.price : price;
            order.leave(open);
            blotter.note(order);
        }
        return order;
    }

    private void restate(@Nullable Order order, int reason, String text) {
        if (order != null) {
            execution(order, ExecType.RESTATED).because(reason).text(text).send();
        }
    }

    private boolean answers(String msgType) {
        return answering && label.is(msgType);
    }

    private Execution execution(Order order, char type) {
        return execution(order, type, reportId());
    }

    private Execution execution(Order order, char type, String execId) {
        return new Execution(outbox, lane, order, type, execId).at(timeNs);
    }

    private String reportId() {
        return id("R" + lane.report());
    }

    private String fillId(long tradeId, Side side) {
        return id("T" + tradeId + (side == Side.BUY ? "B" : "S"));
    }

    private String legId(long tradeId, Side side, int leg) {
        return fillId(tradeId, side) + "-" + leg;
    }
}
