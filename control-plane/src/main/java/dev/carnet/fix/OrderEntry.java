package dev.carnet.fix;

import dev.carnet.client.Listing;
import dev.carnet.client.OrderTicket;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.venue.OrderIds;
import java.util.List;
import java.util.Optional;
import quickfix.Message;
import quickfix.field.Account;
import quickfix.field.ClOrdID;
import quickfix.field.ExecType;
import quickfix.field.MsgType;
import quickfix.field.OrdStatusReqID;
import quickfix.field.OrdType;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.PossDupFlag;
import quickfix.field.PossResend;
import quickfix.field.Price;
import quickfix.field.Symbol;
import quickfix.field.TimeInForce;

/** Takes new orders, cancels, replaces and requests for status. */
record OrderEntry(Lanes lanes, Outbox outbox) {
    /** FIX's ExecID for a status. */
    private static final String NO_EXECUTION = "0";

    void enter(Message request) {
        Label label = label(request, Fields.text(request, Account.FIELD));
        once(label, request, () -> {
            Lanes.Book book = lanes.book(Fields.text(request, Symbol.FIELD));
            Lane lane = book.lane();
            Side side = Fields.side(label.side());
            Terms terms = Terms.read(request, lane);
            long id = OrderIds.of(label.id());
            OrderTicket ticket = lane.labelled(label, request)
                    .order(lane.firm(), id, book.listing().instrument(), side, terms.quantity(), terms.price());
            terms.rest().accept(ticket);
            ticket.send();
        });
    }

    void cancel(Message request) {
        Label label = label(request, "");
        once(label, request, () -> {
            Lanes.Held held = live(request);
            held.lane().labelled(label, request).cancel(held.lane().firm(), held.order().clientOrderId);
        });
    }

    void replace(Message request) {
        Label label = label(request, "");
        once(label, request, () -> {
            Lanes.Held held = live(request);
            Order order = held.order();
            requireSameTerms(label, order);
            long total = Fields.quantity(request, OrderQty.FIELD);
            if (total <= order.filled) {
                throw order.filled == 0
                        ? new Refused(Reason.BAD_QUANTITY)
                        : new Refused(Reason.TOO_LATE, order.filled + " have traded already");
            }
            long price = Fields.price(request, Price.FIELD);
            // The node takes off whatever trades before the request reaches it.
            held.lane()
                    .labelled(label, request)
                    .replace(held.lane().firm(), order.clientOrderId, total - order.filled, price, order.open);
            order.replacedBy = label.id();
        });
    }

    void status(Message request) {
        lanes.sync();
        String clOrdId = Fields.text(request, ClOrdID.FIELD);
        Optional<Lanes.Held> held = lanes.order(clOrdId, Fields.text(request, OrderID.FIELD));
        Execution status = status(held.orElseGet(
                () -> new Lanes.Held(lanes.first(), Rejections.unborn(Rejections.NO_INSTRUMENT, Side.BUY))));
        if (held.isEmpty()) {
            status.refused(new Refused(Reason.UNKNOWN_ORDER));
            Rejections.echo(request, status.message, ClOrdID.FIELD, Symbol.FIELD, quickfix.field.Side.FIELD);
        }
        if (outbox.version() != Version.FIX42) {
            Rejections.echo(request, status.message, OrdStatusReqID.FIELD);
        }
        status.send();
    }

    /** Sends a request unless its id has been used, and tells the firm if it is refused on the way. */
    void once(Label label, Message request, Runnable send) {
        boolean resent = Fields.isSet(request.getHeader(), PossResend.FIELD);
        boolean repeated = resent || Fields.isSet(request.getHeader(), PossDupFlag.FIELD);
        if (!isUsed(label.id(), repeated)) {
            try {
                send.run();
            } catch (Refused why) {
                outbox.answered(label, lanes.first().today());
                refuse(label, request, why);
            }
        } else if (!repeated) {
            refuse(label, request, new Refused(Reason.DUPLICATE_ID));
        } else if (resent) {
            // Unlike a PossDup, it has a new sequence number: the firm is asking what became of it.
            lanes.order(label.id(), "").ifPresent(held -> status(held).send());
        }
    }

    private boolean isUsed(String id, boolean onAnyDay) {
        if (outbox.awaits(id) || outbox.used.dayOf(id) != UsedIds.NEVER) {
            // This also finds out whether the day has changed.
            lanes.sync();
        }
        long day = outbox.used.dayOf(id);
        return (day != UsedIds.NEVER
                        && (onAnyDay || day == lanes.first().today().toEpochDay()))
                || lanes.order(id, "").filter(held -> held.order().open > 0).isPresent();
    }

    private void refuse(Label label, Message request, Refused why) {
        Order order = target(request).map(Lanes.Held::order).orElse(null);
        new Rejections(outbox, lanes.first()).refuse(label, request, order, why);
    }

    private Optional<Lanes.Held> target(Message request) {
        return lanes.order(Fields.text(request, OrigClOrdID.FIELD), Fields.text(request, OrderID.FIELD));
    }

    /** The order that a cancel or a replace names, once the requests before it that made or changed it are answered. */
    private Lanes.Held live(Message request) {
        if (target(request)
                        .filter(held -> !outbox.awaits(held.order().replacedBy))
                        .isEmpty()
                || outbox.awaits(Fields.text(request, OrigClOrdID.FIELD))) {
            lanes.sync();
        }
        Lanes.Held held = target(request).orElseThrow(() -> new Refused(Reason.UNKNOWN_ORDER));
        Order order = held.order();
        Listing listing = held.lane().listing(order.instrument);
        if (Fields.code(request, quickfix.field.Side.FIELD) != Fields.side(order.side)
                || listing == null
                || !listing.symbol().equalsIgnoreCase(Fields.text(request, Symbol.FIELD))) {
            throw new Refused(Reason.TYPE_NOT_ALLOWED, "Side and Symbol must be the order's");
        }
        if (order.open == 0) {
            throw new Refused(Reason.TOO_LATE);
        }
        return held;
    }

    private static void requireSameTerms(Label label, Order order) {
        // A market order rests as a limit order, and so does a stop once triggered.
        boolean sameType = label.ordType() == order.ordType || label.ordType() == OrdType.LIMIT;
        boolean sameLife = label.timeInForce() == Label.ABSENT
                || label.timeInForce() == (order.timeInForce == Label.ABSENT ? TimeInForce.DAY : order.timeInForce);
        boolean entered = order.ordType != Label.ABSENT;
        if (entered && !(sameType && sameLife && (label.fixedTerms() == 0 || label.fixedTerms() == order.fixedTerms))) {
            throw new Refused(Reason.TYPE_NOT_ALLOWED, "a replace changes only OrderQty and Price");
        }
    }

    private Execution status(Lanes.Held held) {
        return new Execution(outbox, held.lane(), held.order(), ExecType.ORDER_STATUS, NO_EXECUTION);
    }

    private static Label label(Message request, String account) {
        return new Label(
                Fields.code(request.getHeader(), MsgType.FIELD),
                Fields.code(request, quickfix.field.Side.FIELD),
                Fields.code(request, OrdType.FIELD),
                Fields.code(request, TimeInForce.FIELD),
                Terms.fixed(request),
                List.of(Fields.text(request, ClOrdID.FIELD), account));
    }
}
