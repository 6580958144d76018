package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.device.AcceptedWords;
import dev.carnet.sbe.device.LevelReadWords;
import dev.carnet.sbe.device.OrderReadWords;
import dev.carnet.sbe.orders.NewOrderWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.agrona.collections.IntArrayList;

/** Reads every order out of the device, in the order of its queue, and puts them back. */
final class SavedBooks {
    private final long[] newOrder = new long[NewOrderWords.WORDS];
    private final Instruments instruments;
    private final LiveOrders orders;
    private final Parked parked;
    private final Primitives device;

    SavedBooks(Instruments instruments, LiveOrders orders, Parked parked, Primitives device) {
        this.instruments = instruments;
        this.orders = orders;
        this.parked = parked;
        this.device = device;
    }

    void save(DataOutput out) throws IOException {
        IntArrayList waiting = new IntArrayList();
        for (Instrument instrument : instruments.all().toList()) {
            waiting.clear();
            parked.forEach(instrument, waiting::addInt);
            for (int i = 0; i < waiting.size(); i++) {
                save(out, waiting.getInt(i));
            }
            for (int side = 0; side < SideCode.COUNT; side++) {
                int first = LevelReadWords.first(device.readLevel(instrument, side, NO_SLOT));
                while (first != NO_SLOT) {
                    for (int slot = first; slot != NO_SLOT; ) {
                        slot = save(out, slot);
                    }
                    first = LevelReadWords.first(device.readLevel(instrument, side, first));
                }
            }
        }
        out.writeBoolean(false);
        out.writeLong(orders.lastOrderId());
    }

    /**
     * The device takes no order once its last page is in use. If the pool was full, the page that filled it has one
     * order, so an order that is alone on its page is kept for last.
     */
    void load(DataInput in) throws IOException {
        SavedOrder keptForLast = null;
        SavedOrder before = null;
        SavedOrder order = in.readBoolean() ? SavedOrder.read(in, orders.timed()) : null;
        while (order != null) {
            SavedOrder after = in.readBoolean() ? SavedOrder.read(in, orders.timed()) : null;
            boolean alone = !order.parked()
                    && (before == null || before.parked() || !order.sharesPageWith(before))
                    && (after == null || !order.sharesPageWith(after));
            if (alone && keptForLast == null) {
                keptForLast = order;
            } else {
                insert(order);
            }
            before = order;
            order = after;
        }
        if (keptForLast != null) {
            insert(keptForLast);
        }
        orders.lastOrderId(in.readLong());
    }

    /** Writes an order, and gives the one behind it. */
    private int save(DataOutput out, int slot) throws IOException {
        long[] order = device.readOrder(slot);
        int traits = OrderReadWords.traits(order);
        out.writeBoolean(true);
        new SavedOrder(
                        orders.orderId(slot),
                        orders.clientOrderId(slot),
                        orders.instrument(slot),
                        orders.firm(slot),
                        orders.side(slot),
                        orders.account(slot),
                        orders.flags(slot),
                        orders.lastDay(slot),
                        parked.mark(slot, traits),
                        traits,
                        OrderReadWords.price(order),
                        OrderReadWords.open(order),
                        OrderReadWords.shown(order),
                        OrderReadWords.show(order),
                        orders.since(slot))
                .write(out, orders.timed());
        return OrderReadWords.next(order);
    }

    private void insert(SavedOrder order) {
        long[] accepted = device.insert(order);
        int slot = AcceptedWords.slot(accepted);
        order.writeNewOrder(newOrder);
        orders.lastOrderId(order.orderId() - 1);
        orders.add(slot, AcceptedWords.generation(accepted), newOrder, order.traits(), order.lastDay(), order.since());
        if (order.parked()) {
            parked.add(instruments.get(order.instrument()), slot, order.traits(), order.mark(), order.open());
        }
    }
}
