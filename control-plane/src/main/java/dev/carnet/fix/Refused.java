package dev.carnet.fix;

import dev.carnet.sbe.Reason;
import quickfix.field.CxlRejReason;
import quickfix.field.OrdRejReason;

/** Why a request changed nothing. Its message is the Text: the rulebook's code, then perhaps a cause in words. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Reason reason;

    Refused(Reason reason) {
        this(reason.name(), reason);
    }

    Refused(Reason reason, String cause) {
        this(reason + ": " + cause, reason);
    }

    /** For a code that is the session's, and not the rulebook's. */
    Refused(String text, Reason nearest) {
        super(text, null, false, false);
        reason = nearest;
    }

    Reason reason() {
        return reason;
    }

    String text() {
        return String.valueOf(getMessage());
    }

    int ordRejReason(Version version) {
        boolean older = version == Version.FIX42;
        return switch (reason) {
            case UNKNOWN_INSTRUMENT -> OrdRejReason.UNKNOWN_SYMBOL;
            case BAD_STATE -> OrdRejReason.EXCHANGE_CLOSED;
            case OUTSIDE_X, OUTSIDE_Y, OUTSIDE_TOB, CAPACITY -> OrdRejReason.ORDER_EXCEEDS_LIMIT;
            case TOO_LATE -> OrdRejReason.TOO_LATE_TO_ENTER;
            case UNKNOWN_ORDER -> OrdRejReason.UNKNOWN_ORDER;
            case DUPLICATE_ID -> OrdRejReason.DUPLICATE_ORDER;
            case TYPE_NOT_ALLOWED ->
                older ? OrdRejReason.BROKER_EXCHANGE_OPTION : OrdRejReason.UNSUPPORTED_ORDER_CHARACTERISTIC;
            case BAD_QUANTITY, BELOW_MINIMUM ->
                older ? OrdRejReason.BROKER_EXCHANGE_OPTION : OrdRejReason.INCORRECT_QUANTITY;
            default -> OrdRejReason.BROKER_EXCHANGE_OPTION;
        };
    }

    int cxlRejReason(Version version) {
        return switch (reason) {
            case TOO_LATE -> CxlRejReason.TOO_LATE_TO_CANCEL;
            case UNKNOWN_ORDER -> CxlRejReason.UNKNOWN_ORDER;
            case DUPLICATE_ID ->
                version == Version.FIX42
                        ? CxlRejReason.BROKER_EXCHANGE_OPTION
                        : CxlRejReason.DUPLICATE_CLORDID_RECEIVED;
            default -> CxlRejReason.BROKER_EXCHANGE_OPTION;
        };
    }
}
