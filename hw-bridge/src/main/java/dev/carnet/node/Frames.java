package dev.carnet.node;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.control.AbandonWords;
import dev.carnet.sbe.control.BookTradeWords;
import dev.carnet.sbe.control.CommitWords;
import dev.carnet.sbe.control.ExpireOrdersWords;
import dev.carnet.sbe.control.KeepTapeWords;
import dev.carnet.sbe.control.PutWords;
import dev.carnet.sbe.control.QueryBookWords;
import dev.carnet.sbe.control.QueryInstrumentsWords;
import dev.carnet.sbe.control.QueryRestingWords;
import dev.carnet.sbe.control.QueryStoreWords;
import dev.carnet.sbe.control.QueryTapeWords;
import dev.carnet.sbe.control.QueryWatchWords;
import dev.carnet.sbe.control.SetClockWords;
import dev.carnet.sbe.control.SetCrossRulesWords;
import dev.carnet.sbe.control.SetFirmWords;
import dev.carnet.sbe.control.SetInstrumentWords;
import dev.carnet.sbe.control.SetLegWords;
import dev.carnet.sbe.control.SetLiquidationWords;
import dev.carnet.sbe.control.SetPositionWords;
import dev.carnet.sbe.control.SetStateRuleWords;
import dev.carnet.sbe.control.SetStateWords;
import dev.carnet.sbe.control.SetStrategyWords;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.orders.AmendOrderWords;
import dev.carnet.sbe.orders.ArrangedOrderWords;
import dev.carnet.sbe.orders.BulkQuoteWords;
import dev.carnet.sbe.orders.CancelOrderWords;
import dev.carnet.sbe.orders.CrossWords;
import dev.carnet.sbe.orders.MassCancelWords;
import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.sbe.orders.PingWords;
import dev.carnet.sbe.orders.QueryOrdersWords;
import dev.carnet.sbe.orders.ReplaceOrderWords;
import dev.carnet.sbe.referrals.DefineStrategyDecoder;
import org.agrona.DirectBuffer;

/** The messages that a stream takes, and what is wrong with a frame that is none of them. */
final class Frames {
    static final Frames ORDERS = new Frames(
            DefineStrategyDecoder.SCHEMA_ID,
            NewOrderWords.HEADER,
            AmendOrderWords.HEADER,
            CancelOrderWords.HEADER,
            PingWords.HEADER,
            BulkQuoteWords.HEADER,
            MassCancelWords.HEADER,
            QueryOrdersWords.HEADER,
            ArrangedOrderWords.HEADER,
            CrossWords.HEADER,
            ReplaceOrderWords.HEADER);

    static final Frames CONTROL = new Frames(
            ReferralRefusedDecoder.SCHEMA_ID,
            SetClockWords.HEADER,
            QueryBookWords.HEADER,
            CommitWords.HEADER,
            SetInstrumentWords.HEADER,
            SetStateWords.HEADER,
            SetStateRuleWords.HEADER,
            SetFirmWords.HEADER,
            ExpireOrdersWords.HEADER,
            AbandonWords.HEADER,
            QueryInstrumentsWords.HEADER,
            QueryStoreWords.HEADER,
            PutWords.HEADER,
            QueryTapeWords.HEADER,
            SetStrategyWords.HEADER,
            SetLegWords.HEADER,
            SetCrossRulesWords.HEADER,
            BookTradeWords.HEADER,
            KeepTapeWords.HEADER,
            QueryRestingWords.HEADER,
            QueryWatchWords.HEADER,
            SetLiquidationWords.HEADER,
            SetPositionWords.HEADER);

    /** The words in the longest message. */
    static final int MAX_WORDS = SetInstrumentWords.WORDS;

    private final long[] headers;

    /** The stream also carries this schema, whose messages the node passes on unread if it knows their version. */
    private final int passedOn;

    private Frames(int passedOn, long... headers) {
        this.passedOn = passedOn;
        this.headers = headers;
    }

    /** A frame's SBE header, or zero if it is too short to have one. */
    static long header(DirectBuffer buffer, int offset, int length) {
        return length < Long.BYTES ? 0 : buffer.getLong(offset, LITTLE_ENDIAN);
    }

    /** Whether a frame is one whole message of the kind that has the known header. */
    static boolean is(long known, long header, int length) {
        return header == known && length == length(known);
    }

    /** The length of a frame that has this header and nothing after its block. */
    static int length(long header) {
        return Long.BYTES + blockLength(header);
    }

    /** Whether two headers are of one version of one schema. */
    static boolean sameSchema(long header, long other) {
        return schemaId(header) == schemaId(other) && version(header) == version(other);
    }

    static int sizeFault(int length, int least, int most) {
        return length < least
                ? ReasonCode.TRUNCATED_FRAME
                : length > most ? ReasonCode.OVERSIZED_FRAME : ReasonCode.NONE;
    }

    static void read(DirectBuffer buffer, int offset, long[] message, int words) {
        for (int i = 0; i < words; i++) {
            message[i] = buffer.getLong(offset + i * Long.BYTES, LITTLE_ENDIAN);
        }
    }

    static int templateId(long header) {
        return field(header, 1);
    }

    /** The reason to reject a frame with this header and length, or none. */
    int fault(long header, int length) {
        if (length < Long.BYTES) {
            return ReasonCode.TRUNCATED_FRAME;
        }
        if (schemaId(header) != schemaId(headers[0])) {
            return schemaId(header) == passedOn ? ReasonCode.UNKNOWN_VERSION : ReasonCode.UNKNOWN_SCHEMA;
        }
        if (version(header) != version(headers[0])) {
            return ReasonCode.UNKNOWN_VERSION;
        }
        for (long known : headers) {
            if (templateId(known) == templateId(header)) {
                int body = length - Long.BYTES;
                if (Math.min(body, blockLength(header)) < blockLength(known)) {
                    return ReasonCode.TRUNCATED_FRAME;
                }
                return is(known, header, length) ? ReasonCode.NONE : ReasonCode.OVERSIZED_FRAME;
            }
        }
        return ReasonCode.UNKNOWN_TEMPLATE;
    }

    static NodeCounter counter(int fault) {
        return switch (fault) {
            case ReasonCode.TRUNCATED_FRAME -> NodeCounter.TRUNCATED_FRAMES;
            case ReasonCode.OVERSIZED_FRAME -> NodeCounter.OVERSIZED_FRAMES;
            case ReasonCode.UNKNOWN_SCHEMA -> NodeCounter.UNKNOWN_SCHEMAS;
            case ReasonCode.UNKNOWN_VERSION -> NodeCounter.UNKNOWN_VERSIONS;
            case ReasonCode.UNKNOWN_TEMPLATE -> NodeCounter.UNKNOWN_TEMPLATES;
            default -> NodeCounter.UNKNOWN_VALUES;
        };
    }

    private static int blockLength(long header) {
        return field(header, 0);
    }

    private static int schemaId(long header) {
        return field(header, 2);
    }

    private static int version(long header) {
        return field(header, 3);
    }

    private static int field(long header, int index) {
        return (char) (header >>> (index * Character.SIZE));
    }
}
