package dev.carnet.fix;

import dev.carnet.client.Listing;
import dev.carnet.client.Prices;
import dev.carnet.sbe.Side;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.field.Account;
import quickfix.field.AvgPx;
import quickfix.field.ClOrdID;
import quickfix.field.CrossID;
import quickfix.field.CumQty;
import quickfix.field.ExecID;
import quickfix.field.ExecRefID;
import quickfix.field.ExecRestatementReason;
import quickfix.field.ExecTransType;
import quickfix.field.ExecType;
import quickfix.field.LastPx;
import quickfix.field.LastQty;
import quickfix.field.LeavesQty;
import quickfix.field.MsgType;
import quickfix.field.MultiLegReportingType;
import quickfix.field.OrdRejReason;
import quickfix.field.OrdStatus;
import quickfix.field.OrdType;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.Price;
import quickfix.field.SecurityID;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.TimeInForce;
import quickfix.field.TransactTime;

/** An ExecutionReport being written. Callers speak FIX 4.4, and it says the same in 4.2 where it must. */
final class Execution {
    /** FIX's Symbol for none. */
    private static final String NO_SYMBOL = "[N/A]";

    final Message message = Outbox.message(MsgType.EXECUTION_REPORT);

    private final Outbox outbox;
    private final Lane lane;
    private final Order order;

    Execution(Outbox outbox, Lane lane, Order order, char type, String execId) {
        this.outbox = outbox;
        this.lane = lane;
        this.order = order;
        message.setString(OrderID.FIELD, order.orderId);
        message.setString(ExecID.FIELD, execId);
        message.setChar(ExecType.FIELD, type);
        message.setChar(OrdStatus.FIELD, order.status());
        message.setString(CumQty.FIELD, Long.toString(order.filled));
        message.setString(LeavesQty.FIELD, Long.toString(order.open));
        message.setString(AvgPx.FIELD, order.averagePrice().toPlainString());
        side(order.side);
        describe(lane.listing(order.instrument));
        if (outbox.version() == Version.FIX42) {
            inOlderWords(type);
        } else {
            optional(CrossID.FIELD, order.crossId);
        }
    }

    Execution at(long timeNs) {
        message.setUtcTimeStamp(
                TransactTime.FIELD, LocalDateTime.ofInstant(Instant.ofEpochSecond(0, timeNs), ZoneOffset.UTC), true);
        return this;
    }

    /** It answers a cancel or a replace, whose ClOrdID the order has taken. */
    Execution renamed() {
        optional(OrigClOrdID.FIELD, order.origClOrdId);
        return this;
    }

    Execution last(long quantity, long price) {
        message.setString(LastQty.FIELD, Long.toString(quantity));
        price(LastPx.FIELD, price);
        return this;
    }

    Execution ofLeg(int leg, Side side) {
        message.setChar(MultiLegReportingType.FIELD, MultiLegReportingType.INDIVIDUAL_LEG_OF_A_MULTI_LEG_SECURITY);
        message.setString(Symbol.FIELD, symbol(lane.listing(leg)));
        side(side);
        return this;
    }

    /** The symbol becomes the future's, and the basis book's goes to SecurityID. */
    Execution allocatedTo(int future) {
        message.setString(SecurityID.FIELD, symbol(lane.listing(order.instrument)));
        message.setString(Symbol.FIELD, symbol(lane.listing(future)));
        return this;
    }

    Execution about(String execId) {
        message.setString(ExecRefID.FIELD, execId);
        return this;
    }

    Execution because(int restatementReason) {
        message.setInt(ExecRestatementReason.FIELD, restatementReason);
        return this;
    }

    Execution refused(Refused why) {
        message.setInt(OrdRejReason.FIELD, why.ordRejReason(outbox.version()));
        return text(why.text());
    }

    Execution text(String text) {
        message.setString(Text.FIELD, text);
        return this;
    }

    void send() {
        outbox.report(message, !order.clOrdId.isEmpty());
    }

    private void describe(@Nullable Listing listing) {
        message.setString(Symbol.FIELD, symbol(listing));
        if (listing != null && !listing.legs().isEmpty()) {
            message.setChar(MultiLegReportingType.FIELD, MultiLegReportingType.MULTI_LEG_SECURITY);
        }
        optional(ClOrdID.FIELD, order.clOrdId);
        optional(Account.FIELD, order.account);
        if (order.quantity > 0) {
            message.setString(OrderQty.FIELD, Long.toString(order.quantity));
        }
        if (order.price != Prices.NONE) {
            price(Price.FIELD, order.price);
        }
        // A drop copy may be in another version than the order was, and these values are the ones that both have.
        if (order.ordType >= OrdType.MARKET && order.ordType <= OrdType.STOP_LIMIT) {
            message.setChar(OrdType.FIELD, order.ordType);
        }
        if (order.timeInForce >= TimeInForce.DAY && order.timeInForce <= TimeInForce.GOOD_TILL_DATE) {
            message.setChar(TimeInForce.FIELD, order.timeInForce);
        }
    }

    /** FIX 4.2 has no ExecType for a trade, a correction or a status: it gives the order's state, and an ExecTransType. */
    private void inOlderWords(char type) {
        char transaction =
                switch (type) {
                    case ExecType.TRADE_CANCEL -> ExecTransType.CANCEL;
                    case ExecType.TRADE_CORRECT -> ExecTransType.CORRECT;
                    case ExecType.ORDER_STATUS -> ExecTransType.STATUS;
                    default -> ExecTransType.NEW;
                };
        message.setChar(ExecTransType.FIELD, transaction);
        if (transaction != ExecTransType.NEW || type == ExecType.TRADE) {
            message.setChar(ExecType.FIELD, order.status());
        } else if (type == ExecType.REPLACED && order.filled == 0) {
            message.setChar(OrdStatus.FIELD, OrdStatus.REPLACED);
        }
    }

    private void side(Side side) {
        message.setChar(quickfix.field.Side.FIELD, Fields.side(side));
    }

    private void price(int tag, long price) {
        message.setString(tag, Prices.fromWire(price).toPlainString());
    }

    private void optional(int tag, String value) {
        if (!value.isEmpty()) {
            message.setString(tag, value);
        }
    }

    private static String symbol(@Nullable Listing listing) {
        return listing == null ? NO_SYMBOL : listing.symbol();
    }
}
