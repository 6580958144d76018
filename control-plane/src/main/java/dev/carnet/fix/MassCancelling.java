package dev.carnet.fix;

import static dev.carnet.client.OrderWriter.ANY;

import dev.carnet.sbe.Reason;
import java.util.List;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.MassCancelRejectReason;
import quickfix.field.MassCancelRequestType;
import quickfix.field.MassCancelResponse;
import quickfix.field.MsgType;
import quickfix.field.OrderID;
import quickfix.field.Side;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.TotalAffectedOrders;

/** Takes mass cancels: of all a firm's orders, of a symbol's, or of those in a symbol's product. */
record MassCancelling(Lanes lanes, Outbox outbox) {
    // Where the label has them, after the ClOrdID.
    private static final int SCOPE = 1;
    private static final int BEGIN_STRING = 2;

    void cancel(Message request) {
        Label label = Label.of(
                MsgType.ORDER_MASS_CANCEL_REQUEST,
                Fields.text(request, ClOrdID.FIELD),
                Fields.text(request, MassCancelRequestType.FIELD),
                outbox.version().beginString());
        Errand errand = new Errand(outbox, label, request);
        try {
            if (!send(errand, request)) {
                return;
            }
        } catch (Refused why) {
            errand.refused = why;
        }
        Message report = report(label, errand.cancelled, errand.kept);
        if (errand.refused != null) {
            refuse(report, errand.refused);
        }
        Rejections.echo(request, report, Symbol.FIELD);
        outbox.send(report);
    }

    static Message report(Label label, int cancelled, int kept) {
        Message report = Outbox.message(MsgType.ORDER_MASS_CANCEL_REPORT);
        report.setString(ClOrdID.FIELD, label.id());
        report.setString(OrderID.FIELD, label.id());
        report.setString(MassCancelRequestType.FIELD, label.text(SCOPE));
        report.setString(MassCancelResponse.FIELD, label.text(SCOPE));
        report.setInt(TotalAffectedOrders.FIELD, cancelled);
        if (kept > 0) {
            report.setString(Text.FIELD, Reason.BAD_STATE + ": " + kept + " could not be cancelled");
        }
        return report;
    }

    static boolean isOfFix44(Label label) {
        return label.is(MsgType.ORDER_MASS_CANCEL_REQUEST)
                && label.text(BEGIN_STRING).equals(Version.FIX44.beginString());
    }

    private boolean send(Errand errand, Message request) {
        if (request.isSetField(Side.FIELD)) {
            throw new Refused(Reason.TYPE_NOT_ALLOWED, "a mass cancel takes both sides");
        }
        char scope = Fields.code(request, MassCancelRequestType.FIELD);
        if (scope == MassCancelRequestType.CANCEL_ALL_ORDERS) {
            return send(errand, request, lanes.all(), ANY, ANY);
        }
        boolean product = scope == MassCancelRequestType.CANCEL_ORDERS_FOR_A_PRODUCT;
        if (!product && scope != MassCancelRequestType.CANCEL_ORDERS_FOR_A_SECURITY) {
            throw new Refused(Reason.TYPE_NOT_ALLOWED, "MassCancelRequestType is 1, 3 or 7");
        }
        Lanes.Book book = lanes.book(Fields.text(request, Symbol.FIELD));
        return product
                ? send(
                        errand,
                        request,
                        List.of(book.lane()),
                        ANY,
                        book.listing().product())
                : send(errand, request, List.of(book.lane()), book.listing().instrument(), ANY);
    }

    private static boolean send(Errand errand, Message request, List<Lane> to, int instrument, int product) {
        return errand.run(
                to, lane -> lane.labelled(errand.label, request).massCancel(lane.firm(), instrument, product));
    }

    private static void refuse(Message report, Refused why) {
        report.setString(OrderID.FIELD, Order.NO_ID);
        report.setChar(MassCancelResponse.FIELD, MassCancelResponse.CANCEL_REQUEST_REJECTED_SEE_MASSCANCELREJECTREASON);
        // FIX 4.4 makes this field one character, and so cannot carry its own 99, "other".
        if (why.reason() == Reason.UNKNOWN_INSTRUMENT) {
            report.setString(MassCancelRejectReason.FIELD, "" + MassCancelRejectReason.INVALID_OR_UNKNOWN_SECURITY);
        } else if (why.reason() == Reason.TYPE_NOT_ALLOWED) {
            report.setString(MassCancelRejectReason.FIELD, "" + MassCancelRejectReason.MASS_CANCEL_NOT_SUPPORTED);
        }
        report.setString(Text.FIELD, why.text());
    }
}
