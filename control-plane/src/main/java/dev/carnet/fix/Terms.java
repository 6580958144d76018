package dev.carnet.fix;

import dev.carnet.client.OrderTicket;
import dev.carnet.client.Prices;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.orders.OrderFlagsBits;
import dev.carnet.sbe.orders.OrderType;
import dev.carnet.venue.OrderIds;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.function.Consumer;
import quickfix.FieldMap;
import quickfix.field.CustomerOrFirm;
import quickfix.field.ExecInst;
import quickfix.field.ExpireDate;
import quickfix.field.MaxFloor;
import quickfix.field.MinQty;
import quickfix.field.OrdType;
import quickfix.field.OrderCapacity;
import quickfix.field.OrderQty;
import quickfix.field.Price;
import quickfix.field.StopPx;
import quickfix.field.TimeInForce;

/**
 * A NewOrderSingle's terms, in the rulebook's words. Whether they are allowed is for the node to say.
 *
 * @param rest sets the others on a ticket, and refuses nothing
 */
record Terms(long quantity, long price, Consumer<OrderTicket> rest) {
    // Our own tags, for what FIX has none.
    static final int PROFESSIONAL = 9002;
    static final int INSIDER = 9003;
    static final int SHAREHOLDER = 9004;
    static final int CROSS_TAG = 9005;
    static final int COMMITTED_TO = 9006;
    static final int CONSENT = 9007;

    static Terms read(FieldMap order, Lane lane) {
        char ordType = Fields.code(order, OrdType.FIELD);
        char timeInForce = Fields.code(order, TimeInForce.FIELD);
        OrderType type = type(ordType, timeInForce);
        AccountType account = account(order);
        int flags = flags(order);
        Consumer<OrderTicket> rest =
                ticket -> ticket.type(type).account(account).flags(flags);
        if (ordType == OrdType.STOP_LIMIT || ordType == OrdType.STOP_STOP_LOSS) {
            long stop = Fields.requiredPrice(order, StopPx.FIELD);
            rest = rest.andThen(ticket -> ticket.stop(stop));
        }
        if (order.isSetField(MaxFloor.FIELD)) {
            long shown = Fields.quantity(order, MaxFloor.FIELD);
            rest = rest.andThen(ticket -> ticket.show(shown));
        }
        return new Terms(
                Fields.quantity(order, OrderQty.FIELD),
                type == OrderType.LIMIT ? Fields.requiredPrice(order, Price.FIELD) : Prices.NONE,
                rest.andThen(lifetime(timeInForce, order, lane)).andThen(arrangement(order, lane)));
    }

    /** A hash of the terms that no replace can change, or 0 if a request gives none of them. */
    static int fixed(FieldMap request) {
        int hash = 0;
        for (int tag : new int[] {MaxFloor.FIELD, StopPx.FIELD, ExpireDate.FIELD}) {
            String text = Fields.text(request, tag);
            hash = 31 * hash + (text.contains(".") ? text.replaceAll("\\.?0*$", "") : text).hashCode();
        }
        return hash;
    }

    static AccountType account(FieldMap order) {
        char capacity = Fields.code(order, OrderCapacity.FIELD);
        boolean client = Fields.code(order, CustomerOrFirm.FIELD) == '0'
                || capacity == OrderCapacity.AGENCY
                || capacity == OrderCapacity.INDIVIDUAL
                || capacity == OrderCapacity.AGENT_FOR_OTHER_MEMBER;
        return Fields.isSet(order, PROFESSIONAL)
                ? AccountType.PROFESSIONAL
                : client ? AccountType.CLIENT : AccountType.FIRM;
    }

    private static int flags(FieldMap order) {
        boolean whole = Fields.text(order, ExecInst.FIELD).indexOf(ExecInst.ALL_OR_NONE_AON) >= 0
                || Fields.code(order, TimeInForce.FIELD) == TimeInForce.FILL_OR_KILL;
        return (Fields.isSet(order, INSIDER) ? OrderFlagsBits.INSIDER : 0)
                | (Fields.isSet(order, SHAREHOLDER) ? OrderFlagsBits.SHAREHOLDER : 0)
                | (whole ? OrderFlagsBits.ALL_OR_NONE : 0)
                | (order.isSetField(MinQty.FIELD) ? OrderFlagsBits.MINIMUM_QUANTITY : 0);
    }

    private static OrderType type(char ordType, char timeInForce) {
        boolean opening = timeInForce == TimeInForce.AT_THE_OPENING;
        boolean closing = timeInForce == TimeInForce.AT_THE_CLOSE;
        return switch (ordType) {
            case OrdType.MARKET, OrdType.MARKET_WITH_LEFT_OVER_AS_LIMIT, OrdType.STOP_STOP_LOSS ->
                opening ? OrderType.OPEN : closing ? OrderType.CLOSE : OrderType.MARKET;
            case OrdType.MARKET_ON_CLOSE, OrdType.ON_CLOSE -> OrderType.CLOSE;
            case OrdType.LIMIT, OrdType.STOP_LIMIT -> {
                if (opening || closing) {
                    throw new Refused(Reason.TYPE_NOT_ALLOWED, "an order at the opening or the close has OrdType 1");
                }
                yield OrderType.LIMIT;
            }
            default -> throw new Refused(Reason.TYPE_NOT_ALLOWED, "the exchange has no OrdType " + ordType);
        };
    }

    private static Consumer<OrderTicket> lifetime(char timeInForce, FieldMap order, Lane lane) {
        return switch (timeInForce) {
            case Label.ABSENT, TimeInForce.DAY, TimeInForce.AT_THE_OPENING, TimeInForce.AT_THE_CLOSE -> ticket -> {};
            case TimeInForce.IMMEDIATE_OR_CANCEL, TimeInForce.FILL_OR_KILL ->
                ticket -> ticket.timeInForce(dev.carnet.sbe.orders.TimeInForce.FILL_AND_KILL);
            case TimeInForce.GOOD_TILL_CANCEL ->
                ticket -> ticket.timeInForce(dev.carnet.sbe.orders.TimeInForce.GOOD_TILL_CANCELLED);
            case TimeInForce.GOOD_TILL_DATE -> {
                int day = lastDay(order, lane);
                yield ticket -> ticket.goodTill(day);
            }
            default -> throw new Refused(Reason.TYPE_NOT_ALLOWED, "the exchange has no TimeInForce " + timeInForce);
        };
    }

    /** The node knows no dates. */
    private static int lastDay(FieldMap order, Lane lane) {
        try {
            LocalDate day = LocalDate.parse(Fields.text(order, ExpireDate.FIELD), DateTimeFormatter.BASIC_ISO_DATE);
            lane.sync();
            if (day.isBefore(lane.today())) {
                throw new Refused(Reason.TYPE_NOT_ALLOWED, "the order's date has gone by");
            }
            return (int) day.toEpochDay();
        } catch (DateTimeParseException e) {
            throw new Refused(Reason.TYPE_NOT_ALLOWED, "TimeInForce 6 needs an ExpireDate such as 20260302");
        }
    }

    private static Consumer<OrderTicket> arrangement(FieldMap order, Lane lane) {
        Consumer<OrderTicket> terms = ticket -> {};
        if (order.isSetField(CROSS_TAG)) {
            terms = terms.andThen(ticket -> ticket.prearranged(OrderIds.of(Fields.text(order, CROSS_TAG))));
        }
        if (order.isSetField(COMMITTED_TO)) {
            int other = lane.session()
                    .firmNamed(Fields.text(order, COMMITTED_TO))
                    .orElseThrow(() -> new Refused(Reason.NOT_ELIGIBLE, "tag " + COMMITTED_TO + " names no firm"));
            terms = terms.andThen(ticket -> ticket.committedTo(other));
        }
        if (order.isSetField(CONSENT)) {
            terms = terms.andThen(ticket -> ticket.consent(OrderIds.of(Fields.text(order, CONSENT))));
        }
        return terms;
    }
}
