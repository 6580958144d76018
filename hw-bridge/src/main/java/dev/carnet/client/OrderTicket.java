package dev.carnet.client;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.orders.ArrangedOrderEncoder;
import dev.carnet.sbe.orders.NewOrderEncoder;
import dev.carnet.sbe.orders.OrderType;
import dev.carnet.sbe.orders.TimeInForce;

/** A new order being filled in. Until told otherwise it is a day limit order for the firm's own account. */
public final class OrderTicket {
    private final NewOrderEncoder order = new NewOrderEncoder();
    private final ArrangedOrderEncoder arranged = new ArrangedOrderEncoder();
    private final FrameWriter frames;
    private boolean isArranged;

    OrderTicket(FrameSink sink) {
        frames = new FrameWriter(sink);
    }

    OrderTicket begin(int firm, long clientOrderId, int instrument, Side side, long quantity, long price) {
        isArranged = false;
        frames.begin(order)
                .firm(firm)
                .clientOrderId(clientOrderId)
                .instrument(instrument)
                .side(side)
                .quantity(quantity)
                .price(price)
                .show(Prices.NONE)
                .stopPrice(Prices.NONE)
                .orderType(OrderType.LIMIT)
                .timeInForce(TimeInForce.DAY)
                .account(AccountType.FIRM);
        return this;
    }

    /** Any type but {@code LIMIT} ignores the price. */
    public OrderTicket type(OrderType type) {
        order.orderType(type);
        return this;
    }

    public OrderTicket timeInForce(TimeInForce timeInForce) {
        order.timeInForce(timeInForce);
        return this;
    }

    /** Keeps the order until the close of that day, counted from 1970. */
    public OrderTicket goodTill(int epochDay) {
        order.timeInForce(TimeInForce.GOOD_TILL_DATE).goodTill(epochDay);
        return this;
    }

    /** Hides all but this quantity. */
    public OrderTicket show(long quantity) {
        order.show(quantity);
        return this;
    }

    public OrderTicket stop(long price) {
        order.stopPrice(price);
        return this;
    }

    public OrderTicket account(AccountType account) {
        order.account(account);
        return this;
    }

    /** Sets the order's flags to a mask of {@code OrderFlagsBits}. */
    public OrderTicket flags(int flags) {
        order.buffer().putByte(order.flags().offset(), (byte) flags);
        return this;
    }

    /** Makes it one of the two prearranged orders that have this tag in its instrument. */
    public OrderTicket prearranged(long crossTag) {
        arranged().crossTag(crossTag).arrangement().prearranged(true);
        return this;
    }

    /** The firm's reference to its client's consent to a prearranged or committed order. The journal keeps it. */
    public OrderTicket consent(long reference) {
        arranged().consent(reference);
        return this;
    }

    /** Makes it a committed order, which only this firm can meet. */
    public OrderTicket committedTo(int counterparty) {
        arranged().counterparty(counterparty).arrangement().committed(true);
        return this;
    }

    public void send() {
        frames.send(isArranged ? arranged : order);
    }

    private ArrangedOrderEncoder arranged() {
        if (!isArranged) {
            isArranged = true;
            frames.begin(arranged, NewOrderEncoder.BLOCK_LENGTH);
        }
        return arranged;
    }
}
