package dev.carnet.node;

import dev.carnet.device.Capacity;
import dev.carnet.sbe.device.InsertWords;
import dev.carnet.sbe.orders.NewOrderWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A live order as a snapshot has it. Prices are in grains, and the mark is what {@link Parked} queues it by. */
record SavedOrder(
        long orderId,
        long clientOrderId,
        int instrument,
        int firm,
        int side,
        int account,
        int flags,
        int lastDay,
        int mark,
        int traits,
        int price,
        int open,
        int shown,
        int show,
        long since) {

    static SavedOrder read(DataInput in, boolean timed) throws IOException {
        return new SavedOrder(
                in.readLong(),
                in.readLong(),
                in.readInt(),
                in.readChar(),
                in.readByte(),
                in.readByte(),
                in.readByte(),
                in.readInt(),
                in.readInt(),
                in.readChar(),
                in.readInt(),
                in.readInt(),
                in.readInt(),
                in.readInt(),
                timed ? in.readLong() : 0);
    }

    void write(DataOutput out, boolean timed) throws IOException {
        out.writeLong(orderId);
        out.writeLong(clientOrderId);
        out.writeInt(instrument);
        out.writeChar(firm);
        out.writeByte(side);
        out.writeByte(account);
        out.writeByte(flags);
        out.writeInt(lastDay);
        out.writeInt(mark);
        out.writeChar(traits);
        out.writeInt(price);
        out.writeInt(open);
        out.writeInt(shown);
        out.writeInt(show);
        if (timed) {
            out.writeLong(since);
        }
    }

    boolean parked() {
        return (traits & Parked.TRAITS) != 0;
    }

    boolean sharesPageWith(SavedOrder other) {
        return instrument == other.instrument
                && side == other.side
                && Math.floorDiv(price, Capacity.PAGE_LEVELS) == Math.floorDiv(other.price, Capacity.PAGE_LEVELS);
    }

    void writeInsert(long[] command) {
        InsertWords.write(command, instrument, firm, traits, price, open, show, shown, side);
    }

    /** The fields that {@link LiveOrders} takes from a new order. */
    void writeNewOrder(long[] order) {
        NewOrderWords.write(order, clientOrderId, 0, 0, 0, 0, instrument, 0, firm, side, 0, 0, account, flags);
    }
}
