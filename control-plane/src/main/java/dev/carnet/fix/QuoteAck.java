package dev.carnet.fix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.MsgType;
import quickfix.field.NoQuoteEntries;
import quickfix.field.NoQuoteSets;
import quickfix.field.QuoteEntryID;
import quickfix.field.QuoteEntryRejectReason;
import quickfix.field.QuoteID;
import quickfix.field.QuoteRejectReason;
import quickfix.field.QuoteSetID;
import quickfix.field.QuoteStatus;
import quickfix.field.Symbol;
import quickfix.field.Text;

/** The acknowledgement of a mass quote or of its cancel, being written. It lists the entries that were refused. */
final class QuoteAck {
    record Entry(String setId, String id, String symbol) {
        /** For a quote that has no ids, or whose ids are not known. */
        static Entry of(String symbol) {
            return new Entry(Order.NO_ID, symbol, symbol);
        }
    }

    private final Message message = Outbox.message(MsgType.MASS_QUOTE_ACKNOWLEDGEMENT);
    private final Map<String, Group> sets = new LinkedHashMap<>();
    private final List<String> causes = new ArrayList<>();
    private final Version version;

    QuoteAck(Version version, Label label) {
        this.version = version;
        message.setString(QuoteID.FIELD, label.id());
        status(QuoteStatus.ACCEPTED);
    }

    void status(int status) {
        message.setInt(QuoteStatus.FIELD, status);
    }

    /** Refuses the request as a whole. */
    void refuse(Refused why) {
        status(QuoteStatus.REJECTED);
        code(why).ifPresent(code -> message.setInt(QuoteRejectReason.FIELD, code));
        causes.add(0, why.text());
    }

    void refuse(Entry entry, Refused why) {
        Group refused = Groups.of(NoQuoteEntries.FIELD, QuoteEntryID.FIELD, Symbol.FIELD, QuoteEntryRejectReason.FIELD);
        refused.setString(QuoteEntryID.FIELD, entry.id());
        if (!entry.symbol().isEmpty()) {
            refused.setString(Symbol.FIELD, entry.symbol());
        }
        code(why).ifPresent(code -> refused.setInt(QuoteEntryRejectReason.FIELD, code));
        set(entry.setId()).addGroup(refused);
        // An entry has no Text of its own.
        causes.add(entry.id() + " " + why.text());
    }

    boolean refusesAny() {
        return !causes.isEmpty();
    }

    /** Ends the writing. */
    Message message() {
        sets.values().forEach(message::addGroup);
        if (refusesAny()) {
            message.setString(Text.FIELD, String.join("; ", causes));
        }
        return message;
    }

    private FieldMap set(String id) {
        Group set =
                sets.computeIfAbsent(id, any -> Groups.of(NoQuoteSets.FIELD, QuoteSetID.FIELD, NoQuoteEntries.FIELD));
        set.setString(QuoteSetID.FIELD, id);
        return set;
    }

    /** A quote and an entry have the same codes. FIX 4.2 has none for "other". */
    private OptionalInt code(Refused why) {
        int code =
                switch (why.reason()) {
                    case UNKNOWN_INSTRUMENT -> QuoteRejectReason.UNKNOWN_SYMBOL;
                    case BAD_STATE -> QuoteRejectReason.EXCHANGE_CLOSED;
                    case OUTSIDE_X, OUTSIDE_Y, OUTSIDE_TOB, CAPACITY, OVERSIZED_FRAME ->
                        QuoteRejectReason.QUOTE_REQUEST_EXCEEDS_LIMIT;
                    case DUPLICATE_ID -> QuoteRejectReason.DUPLICATE_QUOTE;
                    case BAD_PRICE -> QuoteRejectReason.INVALID_PRICE;
                    case NOT_ELIGIBLE, FIRM_DISABLED -> QuoteRejectReason.NOT_AUTHORIZED_TO_QUOTE_SECURITY;
                    default -> QuoteRejectReason.OTHER;
                };
        return code == QuoteRejectReason.OTHER && version == Version.FIX42 ? OptionalInt.empty() : OptionalInt.of(code);
    }
}
