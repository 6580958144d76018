package dev.carnet.session;

import dev.carnet.sbe.orders.LegFilledWords;
import dev.carnet.sbe.orders.MassCancelledWords;
import dev.carnet.sbe.orders.OrderAcceptedWords;
import dev.carnet.sbe.orders.OrderAmendedWords;
import dev.carnet.sbe.orders.OrderCancelledWords;
import dev.carnet.sbe.orders.OrderFilledWords;
import dev.carnet.sbe.orders.OrderRejectedWords;
import dev.carnet.sbe.orders.OrderRepricedWords;
import dev.carnet.sbe.orders.OrderTriggeredWords;
import dev.carnet.sbe.orders.ReferredWords;
import dev.carnet.sbe.session.LineageCode;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/** The part of a gateway that is a function of the log: the sessions that are open, each firm's reports and highest number, and the receipts. */
final class Ledger {
    static final int NO_FIRM = -1;

    private static final int VERSION = 2;

    final Receipts receipts = new Receipts();

    private final Int2ObjectHashMap<Entry> open = new Int2ObjectHashMap<>();
    private final Long2LongHashMap highestNumbers = new Long2LongHashMap(0);
    private final Int2ObjectHashMap<History> histories = new Int2ObjectHashMap<>();
    private final Long2LongHashMap origins = new Long2LongHashMap(0);

    private int lastSession;

    record Entry(int session, int firm, boolean cancelOnDisconnect) {}

    /** The firm that an event is a report to, or {@link #NO_FIRM}. */
    static int firm(long[] event) {
        if (Notices.isNotice(event[0])) {
            return Math.max(NO_FIRM, Notices.firm(event));
        }
        if (WordFrame.schemaId(event[0]) != WordFrame.schemaId(OrderFilledWords.HEADER)) {
            return NO_FIRM;
        }
        return switch (WordFrame.templateId(event[0])) {
            case OrderAcceptedWords.TEMPLATE_ID -> OrderAcceptedWords.firm(event);
            case OrderRejectedWords.TEMPLATE_ID -> OrderRejectedWords.firm(event);
            case OrderAmendedWords.TEMPLATE_ID -> OrderAmendedWords.firm(event);
            case OrderRepricedWords.TEMPLATE_ID -> OrderRepricedWords.firm(event);
            case OrderCancelledWords.TEMPLATE_ID -> OrderCancelledWords.firm(event);
            case OrderFilledWords.TEMPLATE_ID -> OrderFilledWords.firm(event);
            case OrderTriggeredWords.TEMPLATE_ID -> OrderTriggeredWords.firm(event);
            case LegFilledWords.TEMPLATE_ID -> LegFilledWords.firm(event);
            case ReferredWords.TEMPLATE_ID -> ReferredWords.firm(event);
            case MassCancelledWords.TEMPLATE_ID -> Math.max(NO_FIRM, MassCancelledWords.firm(event));
            default -> NO_FIRM;
        };
    }

    History history(int firm) {
        return histories.computeIfAbsent(firm, (int key) -> new History());
    }

    int lastSession() {
        return lastSession;
    }

    List<Entry> open() {
        return open.values().stream()
                .sorted(Comparator.comparingInt(Entry::session))
                .toList();
    }

    /** Null unless the session is open. */
    @Nullable
    Entry entry(int session) {
        return open.get(session);
    }

    long highestNumber(int firm) {
        return highestNumbers.get(firm);
    }

    void took(int firm, long number) {
        if (number > highestNumber(firm)) {
            highestNumbers.put(firm, number);
        }
    }

    void started(Entry entry) {
        open.put(entry.session(), entry);
        lastSession = entry.session();
    }

    /** The first of the sessions that the firm's last trading session resumed or was; 0 if it cannot be resumed. */
    int origin(int firm) {
        return (int) origins.get(firm);
    }

    void trades(int firm, int session, int lineage) {
        if (lineage == LineageCode.ORIGIN) {
            origins.put(firm, session);
        } else if (lineage == LineageCode.ALONE) {
            origins.remove(firm);
        }
    }

    void ended(int session) {
        open.remove(session);
        receipts.ended(session);
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(VERSION);
        out.writeInt(lastSession);
        out.writeInt(open.size());
        for (Entry entry : open()) {
            out.writeInt(entry.session());
            out.writeInt(entry.firm());
            out.writeBoolean(entry.cancelOnDisconnect());
        }
        // A logon alone makes an empty history, which a replay would not have.
        List<Integer> firms = histories.keySet().stream()
                .filter(firm -> history(firm).next() > 1)
                .sorted()
                .toList();
        out.writeInt(firms.size());
        for (int firm : firms) {
            out.writeInt(firm);
            history(firm).save(out);
        }
        save(highestNumbers, out);
        save(origins, out);
        receipts.save(out);
    }

    private static void save(Long2LongHashMap byFirm, DataOutput out) throws IOException {
        out.writeInt(byFirm.size());
        for (long firm : new TreeSet<>(byFirm.keySet())) {
            out.writeInt((int) firm);
            out.writeLong(byFirm.get(firm));
        }
    }

    private static void load(Long2LongHashMap byFirm, DataInput in) throws IOException {
        for (int count = in.readInt(); count > 0; count--) {
            byFirm.put(in.readInt(), in.readLong());
        }
    }

    void load(DataInput in) throws IOException {
        int version = in.readInt();
        if (version < 1 || version > VERSION) {
            throw new IOException("the saved sessions are of version " + version + ", which this release cannot read");
        }
        int last = in.readInt();
        for (int count = in.readInt(); count > 0; count--) {
            started(new Entry(in.readInt(), in.readInt(), in.readBoolean()));
        }
        lastSession = last;
        for (int count = in.readInt(); count > 0; count--) {
            history(in.readInt()).load(in);
        }
        if (version > 1) {
            load(highestNumbers, in);
            load(origins, in);
            receipts.load(in);
        }
    }
}
