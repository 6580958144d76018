package dev.carnet.node;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A node's state as bytes. */
final class Snapshot {
    /** The version that adds strategies, cross rules and tags, orders' times, the tape, diaries and liquidation. */
    static final int WITH_STRATEGIES = 2;

    private static final int VERSION = 2;

    private final SavedSettings settings;
    private final SavedBooks books;
    private final Store store;
    private final ControlDesk control;
    private final Reports reports;
    private final Trades trades;
    private final LiveOrders orders;
    private final CrossTags tags;
    private final Tape tape;
    private final Diaries diaries;
    private final Liquidations liquidations;

    Snapshot(
            SavedSettings settings,
            SavedBooks books,
            Store store,
            ControlDesk control,
            Reports reports,
            Trades trades,
            LiveOrders orders,
            CrossTags tags,
            Tape tape,
            Diaries diaries,
            Liquidations liquidations) {
        this.settings = settings;
        this.books = books;
        this.store = store;
        this.control = control;
        this.reports = reports;
        this.trades = trades;
        this.orders = orders;
        this.tags = tags;
        this.tape = tape;
        this.diaries = diaries;
        this.liquidations = liquidations;
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(VERSION);
        reports.save(out);
        out.writeLong(trades.lastId());
        settings.save(out);
        out.writeBoolean(orders.timed());
        tags.save(out);
        tape.save(out);
        diaries.save(out);
        books.save(out);
        liquidations.save(out);
        store.save(out);
        control.save(out);
    }

    void load(DataInput in) throws IOException {
        int version = in.readInt();
        if (version < 1 || version > VERSION) {
            throw new IOException(
                    "the node's state is of version " + version + ", and this release reads 1 to " + VERSION);
        }
        reports.load(in);
        trades.lastId(in.readLong());
        settings.load(in, version);
        if (version >= WITH_STRATEGIES) {
            if (in.readBoolean()) {
                orders.beginTiming(reports.time());
            }
            tags.load(in);
            tape.load(in);
            diaries.load(in);
        }
        books.load(in);
        if (version >= WITH_STRATEGIES) {
            liquidations.load(in);
        }
        store.load(in);
        control.load(in);
    }

    static void writeMessages(DataOutput out, List<long[]> messages) throws IOException {
        out.writeInt(messages.size());
        for (long[] message : messages) {
            out.writeInt(message.length);
            for (long word : message) {
                out.writeLong(word);
            }
        }
    }

    static List<long[]> readMessages(DataInput in) throws IOException {
        List<long[]> messages = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            long[] message = new long[in.readInt()];
            for (int i = 0; i < message.length; i++) {
                message[i] = in.readLong();
            }
            messages.add(message);
        }
        return messages;
    }
}
