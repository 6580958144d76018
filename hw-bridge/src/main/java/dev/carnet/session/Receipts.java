package dev.carnet.session;

import dev.carnet.log.Stream;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.control.ChangeAppliedWords;
import dev.carnet.sbe.control.ChangeRefusedWords;
import dev.carnet.sbe.orders.BulkQuoteWords;
import dev.carnet.sbe.orders.MassCancelWords;
import dev.carnet.sbe.orders.OrderRejectedWords;
import dev.carnet.sbe.orders.PingWords;
import dev.carnet.sbe.orders.QueryOrdersWords;
import dev.carnet.sbe.session.MarkingCode;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which of operators' commands have been run. A mark becomes a receipt in the very input that has the command's effect,
 * so no crash can leave one without the other.
 */
final class Receipts {
    static final int KEPT = 4_096;

    private static final int NO_REASON = Reason.NONE.value();

    private final Map<UUID, Receipt> kept = new LinkedHashMap<>();

    /** There is one control plane, and it runs one command at a time. */
    private @Nullable Mark mark;

    /** The command whose order the node is taking, until its first event. */
    private @Nullable UUID judged;

    record Receipt(long sequence, int reason) {}

    private record Mark(int session, UUID command, int marking) {}

    @Nullable
    Receipt find(UUID command) {
        return kept.get(command);
    }

    void onMark(int session, UUID command, int marking, long lastSequence) {
        boolean waits = marking == MarkingCode.REQUEST || marking == MarkingCode.COMMIT;
        mark = waits ? new Mark(session, command, marking) : null;
        if (marking == MarkingCode.ITSELF) {
            keep(command, lastSequence, NO_REASON);
        }
    }

    void ended(int session) {
        if (mark != null && mark.session == session) {
            mark = null;
        }
    }

    /** Whether {@link #onInput} and {@link #onEvent} have anything to do. */
    boolean isWaiting() {
        return mark != null || judged != null;
    }

    void onInput(Stream stream, int session, long header, long sequence) {
        judged = null;
        boolean isRequest = stream == Stream.ORDERS && header != PingWords.HEADER && header != QueryOrdersWords.HEADER;
        if (isRequest && mark != null && mark.session == session && mark.marking == MarkingCode.REQUEST) {
            keep(mark.command, sequence, NO_REASON);
            // These two may have one part rejected, and the rest done.
            judged = header == BulkQuoteWords.HEADER || header == MassCancelWords.HEADER ? null : mark.command;
            mark = null;
        }
    }

    void onEvent(int session, long[] event) {
        if (judged != null && event[0] == OrderRejectedWords.HEADER) {
            keep(judged, OrderRejectedWords.sequence(event), OrderRejectedWords.reason(event));
        }
        judged = null;
        if (mark == null || mark.session != session || mark.marking != MarkingCode.COMMIT) {
            return;
        }
        if (event[0] == ChangeAppliedWords.HEADER) {
            keep(mark.command, ChangeAppliedWords.sequence(event), NO_REASON);
            mark = null;
        } else if (event[0] == ChangeRefusedWords.HEADER) {
            mark = null;
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(kept.size());
        for (Map.Entry<UUID, Receipt> each : kept.entrySet()) {
            write(each.getKey(), out);
            out.writeLong(each.getValue().sequence);
            out.writeByte(each.getValue().reason);
        }
        out.writeBoolean(mark != null);
        if (mark != null) {
            out.writeInt(mark.session);
            write(mark.command, out);
            out.writeByte(mark.marking);
        }
    }

    void load(DataInput in) throws IOException {
        for (int count = in.readInt(); count > 0; count--) {
            keep(read(in), in.readLong(), in.readUnsignedByte());
        }
        mark = in.readBoolean() ? new Mark(in.readInt(), read(in), in.readUnsignedByte()) : null;
    }

    private void keep(UUID command, long sequence, int reason) {
        kept.put(command, new Receipt(sequence, reason));
        if (kept.size() > KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
    }

    private static void write(UUID command, DataOutput out) throws IOException {
        out.writeLong(command.getMostSignificantBits());
        out.writeLong(command.getLeastSignificantBits());
    }

    private static UUID read(DataInput in) throws IOException {
        return new UUID(in.readLong(), in.readLong());
    }
}
