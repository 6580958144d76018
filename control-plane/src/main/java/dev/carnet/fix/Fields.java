package dev.carnet.fix;

import dev.carnet.client.Prices;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import java.math.BigDecimal;
import quickfix.FieldMap;

/** Reads a request's fields exactly, with no floating point. A value that the venue cannot hold is refused. */
final class Fields {
    /** Far more than any price or quantity needs, and few enough to read at once. */
    private static final int MOST_DIGITS = 40;

    private Fields() {}

    /** Empty if the field is absent. */
    static String text(FieldMap fields, int tag) {
        return fields.getOptionalString(tag).orElse("");
    }

    static char code(FieldMap fields, int tag) {
        String text = text(fields, tag);
        return text.isEmpty() ? Label.ABSENT : text.charAt(0);
    }

    static boolean isSet(FieldMap fields, int tag) {
        return code(fields, tag) == 'Y';
    }

    /** In billionths, or {@link Prices#NONE}. */
    static long price(FieldMap fields, int tag) {
        if (!fields.isSetField(tag)) {
            return Prices.NONE;
        }
        BigDecimal price = number(fields, tag, Reason.BAD_PRICE);
        if (!Prices.fits(price)) {
            throw new Refused(Reason.BAD_PRICE, "tag " + tag + " is too large, or has over 9 decimals");
        }
        return Prices.toWire(price);
    }

    static long requiredPrice(FieldMap fields, int tag) {
        if (!fields.isSetField(tag)) {
            throw new Refused(Reason.BAD_PRICE, "tag " + tag + " is needed");
        }
        return price(fields, tag);
    }

    static long quantity(FieldMap fields, int tag) {
        if (!fields.isSetField(tag)) {
            throw new Refused(Reason.BAD_QUANTITY, "tag " + tag + " is needed");
        }
        BigDecimal quantity = number(fields, tag, Reason.BAD_QUANTITY);
        try {
            // The least long stands for no quantity at all.
            return Math.max(-1, quantity.longValueExact());
        } catch (ArithmeticException e) {
            throw new Refused(Reason.BAD_QUANTITY, "tag " + tag + " is not a whole number of contracts");
        }
    }

    static Side side(char side) {
        return switch (side) {
            case quickfix.field.Side.BUY -> Side.BUY;
            case quickfix.field.Side.SELL -> Side.SELL;
            default -> throw new Refused(Reason.TYPE_NOT_ALLOWED, "Side is 1 or 2");
        };
    }

    static char side(Side side) {
        return side == Side.SELL ? quickfix.field.Side.SELL : quickfix.field.Side.BUY;
    }

    private static BigDecimal number(FieldMap fields, int tag, Reason reason) {
        String text = text(fields, tag);
        try {
            if (text.length() <= MOST_DIGITS && text.indexOf('e') < 0 && text.indexOf('E') < 0) {
                return new BigDecimal(text);
            }
        } catch (NumberFormatException e) {
            // Refused below.
        }
        throw new Refused(reason, "tag " + tag + " is not a plain number");
    }
}
