package dev.carnet.session;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.Listing;
import dev.carnet.client.Logon;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.QuoteSheet;
import dev.carnet.log.Intake;
import dev.carnet.log.Stream;
import dev.carnet.sbe.GroupSizeEncodingDecoder;
import dev.carnet.sbe.control.CommitDecoder;
import dev.carnet.sbe.orders.AmendOrderWords;
import dev.carnet.sbe.orders.ArrangedOrderWords;
import dev.carnet.sbe.orders.BulkQuoteDecoder;
import dev.carnet.sbe.orders.BulkQuoteWords;
import dev.carnet.sbe.orders.CancelOrderWords;
import dev.carnet.sbe.orders.CrossWords;
import dev.carnet.sbe.orders.MassCancelWords;
import dev.carnet.sbe.orders.NewOrderDecoder;
import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.sbe.orders.PingWords;
import dev.carnet.sbe.orders.QueryOrdersWords;
import dev.carnet.sbe.orders.ReplaceOrderWords;
import dev.carnet.sbe.referrals.DefineStrategyDecoder;
import dev.carnet.sbe.referrals.DefineStrategyWords;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.FirmNamedWords;
import dev.carnet.sbe.session.LogonDecoder;
import dev.carnet.sbe.session.MarkWords;
import dev.carnet.sbe.session.QueryDirectoryWords;
import dev.carnet.sbe.session.QueryFirmWords;
import dev.carnet.sbe.session.QueryReceiptWords;
import dev.carnet.sbe.session.RefusalCode;
import dev.carnet.sbe.session.RequestRefusedWords;
import dev.carnet.sbe.session.TaggedWords;
import java.util.Objects;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;

/**
 * Decides which of a session's frames enter the log. A firm's must be a whole request that this class knows, in the
 * firm's own name. Each method says whether it is done with the frame; if not, the frame comes again.
 */
final class Requests {
    private static final int GROUP_OFFSET = BulkQuoteWords.WORDS * Long.BYTES;
    private static final int ENTRIES_OFFSET = GROUP_OFFSET + GroupSizeEncodingDecoder.ENCODED_LENGTH;
    private static final int NAME_OFFSET = QueryFirmWords.WORDS * Long.BYTES + Character.BYTES;

    /** Every referral starts as this one does. */
    private static final long REFERRAL = DefineStrategyWords.HEADER;

    private static final int REFERRAL_FIRM_OFFSET = Long.BYTES + DefineStrategyDecoder.firmEncodingOffset();

    private final ExpandableArrayBuffer directoryQuery = new ExpandableArrayBuffer();
    private final GroupSizeEncodingDecoder group = new GroupSizeEncodingDecoder();
    private final WordFrame frame = new WordFrame();
    private final Envelope envelope = new Envelope();
    private final long[] words = frame.words;
    private final Intake intake;
    private final Sessions sessions;
    private final Doorkeeper doorkeeper;
    private final Counters counters;
    private int directoryQueryLength;

    Requests(Intake intake, Sessions sessions, Doorkeeper doorkeeper, Counters counters) {
        this.doorkeeper = doorkeeper;
        this.intake = intake;
        this.sessions = sessions;
        this.counters = counters;
        new ControlWriter((buffer, offset, length) -> {
                    directoryQuery.putBytes(0, buffer, offset, length);
                    directoryQueryLength = length;
                })
                .queryStore(Listing.PREFIX);
    }

    boolean take(Connection from, DirectBuffer buffer, int offset, int length) {
        envelope.clear();
        // A prefix that is unsound stays on, and makes a frame that nobody knows.
        boolean tagged =
                WordFrame.header(buffer, offset, length) == TaggedWords.HEADER && envelope.open(buffer, offset, length);
        int prefix = tagged ? envelope.held() : 0;
        if (envelope.number() > 0 && envelope.number() <= from.highestNumber) {
            // It has had its effect, and its reports are in the firm's history.
            return true;
        }
        return from.isControl()
                ? fromControl(from, buffer, offset + prefix, length - prefix)
                : fromFirm(from, buffer, offset + prefix, length - prefix);
    }

    private boolean fromControl(Connection from, DirectBuffer buffer, int offset, int length) {
        long header = WordFrame.header(buffer, offset, length);
        if ((header == MarkWords.HEADER || header == QueryReceiptWords.HEADER)
                && length == WordFrame.length(header)
                && envelope.held() == 0) {
            return offer(from, Stream.SESSIONS, buffer, offset, length);
        }
        int schema = WordFrame.schemaId(header);
        boolean request = schema == NewOrderDecoder.SCHEMA_ID || schema == DefineStrategyDecoder.SCHEMA_ID;
        if (length > Intake.MAX_FRAME_BYTES
                || length < Long.BYTES
                || schema == LogonDecoder.SCHEMA_ID
                || (envelope.held() > 0 && !request)) {
            // It may have been a setting, and the end abandons the change that would lack it.
            sessions.end(from, Ending.PROTOCOL_ERROR);
            return true;
        }
        return offer(from, request ? Stream.ORDERS : Stream.CONTROL, buffer, offset, length);
    }

    private boolean fromFirm(Connection from, DirectBuffer buffer, int offset, int length) {
        long header = WordFrame.header(buffer, offset, length);
        if (envelope.held() > 0 && WordFrame.schemaId(header) == LogonDecoder.SCHEMA_ID) {
            return unknown(from, header);
        }
        if (header == BulkQuoteWords.HEADER) {
            return quote(from, buffer, offset, length);
        }
        if (WordFrame.schemaId(header) == DefineStrategyDecoder.SCHEMA_ID) {
            return referral(from, header, buffer, offset, length);
        }
        if (header == QueryFirmWords.HEADER) {
            return nameFirm(from, buffer, offset, length);
        }
        if (length != WordFrame.length(header)) {
            return unknown(from, header);
        }
        if (header == NewOrderWords.HEADER || header == ArrangedOrderWords.HEADER) {
            NewOrderWords.readBody(words, buffer, offset);
            return order(from, NewOrderWords.firm(words), NewOrderWords.clientOrderId(words), buffer, offset, length);
        }
        if (header == AmendOrderWords.HEADER || header == ReplaceOrderWords.HEADER) {
            AmendOrderWords.readBody(words, buffer, offset);
            long id = AmendOrderWords.clientOrderId(words);
            return order(from, AmendOrderWords.firm(words), id, buffer, offset, length);
        }
        if (header == CancelOrderWords.HEADER) {
            CancelOrderWords.readBody(words, buffer, offset);
            long id = CancelOrderWords.clientOrderId(words);
            return order(from, CancelOrderWords.firm(words), id, buffer, offset, length);
        }
        if (header == CrossWords.HEADER) {
            CrossWords.readBody(words, buffer, offset);
            int other = CrossWords.buyer(words) == from.firm ? CrossWords.seller(words) : CrossWords.buyer(words);
            return order(from, other, CrossWords.clientOrderId(words), buffer, offset, length);
        }
        if (header == MassCancelWords.HEADER || header == QueryOrdersWords.HEADER) {
            return sweep(from, header, buffer, offset);
        }
        // The client waits for the answers to these two, so past the limit they are late rather than refused.
        if (header == PingWords.HEADER) {
            if (!permits(from, header)) {
                return refuse(from, header, 0, RefusalCode.NOT_PERMITTED);
            }
            long costNs = rate(from).costNs(1);
            return allows(from, costNs) && pass(from, costNs, Stream.ORDERS, buffer, offset, length);
        }
        if (header == QueryDirectoryWords.HEADER) {
            long costNs = rate(from).sweepCostNs();
            return allows(from, costNs) && pass(from, costNs, Stream.CONTROL, directoryQuery, 0, directoryQueryLength);
        }
        return unknown(from, header);
    }

    private boolean order(Connection from, int firm, long id, DirectBuffer buffer, int offset, int length) {
        return screen(from, firm, id, rate(from).costNs(1), buffer, offset, length);
    }

    private boolean quote(Connection from, DirectBuffer buffer, int offset, int length) {
        if (length < ENTRIES_OFFSET) {
            return unknown(from, BulkQuoteWords.HEADER);
        }
        int entries = group.wrap(buffer, offset + GROUP_OFFSET).numInGroup();
        int entryBytes = BulkQuoteDecoder.EntriesDecoder.sbeBlockLength();
        if (entries > QuoteSheet.MAX_ENTRIES
                || group.blockLength() != entryBytes
                || length != ENTRIES_OFFSET + entries * entryBytes) {
            return unknown(from, BulkQuoteWords.HEADER);
        }
        int firm = buffer.getChar(offset + Long.BYTES + BulkQuoteDecoder.firmEncodingOffset(), LITTLE_ENDIAN);
        return screen(from, firm, 0, rate(from).costNs(Math.max(1, entries)), buffer, offset, length);
    }

    /** Only its start is read. The control plane judges the rest, and answers for a template that it does not know. */
    private boolean referral(Connection from, long header, DirectBuffer buffer, int offset, int length) {
        int blockEnd = WordFrame.length(header);
        if (WordFrame.version(header) != WordFrame.version(REFERRAL)
                || blockEnd < REFERRAL_FIRM_OFFSET + Character.BYTES
                || length < blockEnd
                || length > OrderWriter.MAX_REFERRAL_BYTES) {
            return unknown(from, header);
        }
        long reference = buffer.getLong(offset + Long.BYTES, LITTLE_ENDIAN);
        int firm = buffer.getChar(offset + REFERRAL_FIRM_OFFSET, LITTLE_ENDIAN);
        return screen(from, firm, reference, rate(from).sweepCostNs(), buffer, offset, length);
    }

    /** It changes nothing, so it is answered here, and like a ping is late rather than refused. */
    private boolean nameFirm(Connection from, DirectBuffer buffer, int offset, int length) {
        int size = length - NAME_OFFSET;
        if (size < 0
                || size > Logon.MAX_TEXT_BYTES
                || size != buffer.getChar(offset + NAME_OFFSET - Character.BYTES, LITTLE_ENDIAN)) {
            return unknown(from, QueryFirmWords.HEADER);
        }
        long costNs = rate(from).sweepCostNs();
        if (!allows(from, costNs)) {
            return false;
        }
        rate(from).spend(costNs, sessions.nowNs());
        FirmNamedWords.write(
                words, doorkeeper.firmNamed(buffer.getStringWithoutLengthUtf8(offset + NAME_OFFSET, size)));
        frame.sendTo(from.replies());
        return true;
    }

    /** A mass cancel or a query, which have the same fields. To a firm, any firm is itself. */
    private boolean sweep(Connection from, long header, DirectBuffer buffer, int offset) {
        MassCancelWords.readBody(words, buffer, offset);
        words[0] = header;
        int firm = MassCancelWords.firm(words) == OrderWriter.ANY ? from.firm : MassCancelWords.firm(words);
        MassCancelWords.firm(words, firm);
        return screen(from, firm, 0, rate(from).sweepCostNs(), frame.bytes, 0, frame.seal());
    }

    private boolean screen(
            Connection from, int firm, long id, long costNs, DirectBuffer buffer, int offset, int length) {
        long header = WordFrame.header(buffer, offset, length);
        if (!permits(from, header)) {
            return refuse(from, header, id, RefusalCode.NOT_PERMITTED);
        }
        if (firm != from.firm) {
            return refuse(from, header, id, RefusalCode.OTHER_FIRM);
        }
        if (!allows(from, costNs)) {
            if (from.catchingUp) {
                return false;
            }
            counters.add(SessionCounter.RATE_LIMITED, 1);
            return refuse(from, header, id, RefusalCode.RATE_LIMIT);
        }
        return pass(from, costNs, Stream.ORDERS, buffer, offset, length);
    }

    /** A drop copy only asks, and with no prefix, which would leave its mark on the firm's reports. */
    private boolean permits(Connection from, long header) {
        return !from.dropCopy
                || (envelope.held() == 0 && (header == PingWords.HEADER || header == QueryOrdersWords.HEADER));
    }

    private boolean offer(Connection from, Stream stream, DirectBuffer buffer, int offset, int length) {
        boolean taken = stream == Stream.ORDERS
                ? envelope.offer(intake, from.session, buffer, offset, length)
                : intake.offer(stream, from.session, buffer, offset, length);
        if (taken) {
            from.highestNumber = Math.max(from.highestNumber, envelope.number());
        }
        return taken;
    }

    private boolean allows(Connection from, long costNs) {
        return rate(from).allows(costNs, sessions.nowNs());
    }

    private boolean pass(Connection from, long costNs, Stream stream, DirectBuffer buffer, int offset, int length) {
        boolean taken = offer(from, stream, buffer, offset, length);
        if (taken) {
            rate(from).spend(costNs, sessions.nowNs());
        }
        return taken;
    }

    private boolean unknown(Connection from, long header) {
        boolean control = WordFrame.schemaId(header) == CommitDecoder.SCHEMA_ID || Notices.isNotice(header);
        return refuse(from, header, 0, control ? RefusalCode.NOT_PERMITTED : RefusalCode.BAD_FRAME);
    }

    private boolean refuse(Connection from, long header, long clientOrderId, int refusal) {
        counters.add(SessionCounter.REFUSED_REQUESTS, 1);
        RequestRefusedWords.write(words, clientOrderId, WordFrame.templateId(header), refusal);
        envelope.send(frame, from.replies());
        return true;
    }

    private static RateLimit rate(Connection firm) {
        return Objects.requireNonNull(firm.rate);
    }
}
