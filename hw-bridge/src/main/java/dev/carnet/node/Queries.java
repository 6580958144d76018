package dev.carnet.node;

import static dev.carnet.client.ControlWriter.PART_BYTES;
import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.Prices;
import dev.carnet.sbe.MessageHeaderEncoder;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.control.InstrumentStatusWords;
import dev.carnet.sbe.control.RestingOrderWords;
import dev.carnet.sbe.control.StoredEncoder;
import dev.carnet.sbe.device.LevelReadWords;
import dev.carnet.sbe.device.OrderReadWords;
import dev.carnet.sbe.market.ImpliedLevelWords;
import dev.carnet.sbe.orders.OrderStatusWords;
import dev.carnet.sbe.orders.QueryOrdersWords;
import java.util.List;
import java.util.Map;
import org.agrona.ExpandableArrayBuffer;

/** Answers the messages that only ask. */
final class Queries {
    private final long[] words = new long[OrderStatusWords.WORDS];
    private final Instruments instruments;
    private final LiveOrders orders;
    private final OrderFilter filter;
    private final Parked parked;
    private final Implieds implieds;
    private final Sweep sweep;
    private final Primitives device;
    private final Reports reports;
    private final Outlet outlet;

    Queries(
            Instruments instruments,
            LiveOrders orders,
            Parked parked,
            Implieds implieds,
            Sweep sweep,
            Primitives device,
            Reports reports,
            Outlet outlet) {
        this.instruments = instruments;
        this.orders = orders;
        this.parked = parked;
        this.implieds = implieds;
        this.sweep = sweep;
        this.device = device;
        this.reports = reports;
        this.outlet = outlet;
        filter = new OrderFilter(instruments, orders);
    }

    void book(int id, int maxLevels) {
        Instrument instrument = instruments.find(id);
        for (int side = 0; instrument != null && side < SideCode.COUNT; side++) {
            int first = NO_SLOT;
            for (int levels = 0; levels < maxLevels; levels++) {
                long[] level = device.readLevel(instrument, side, first);
                first = LevelReadWords.first(level);
                if (first == NO_SLOT) {
                    break;
                }
                reports.depth(instrument, side, LevelReadWords.price(level), LevelReadWords.shown(level));
            }
        }
        for (int side = 0; instrument != null && instrument.linked() && side < SideCode.COUNT; side++) {
            impliedLevels(instrument.top(side ^ 1), maxLevels);
        }
    }

    private void impliedLevels(Top facing, int maxLevels) {
        int side = facing.side ^ 1;
        long worth = implieds.bestBelow(facing, Long.MAX_VALUE);
        for (int levels = 0; levels < maxLevels && Top.exists(worth); levels++) {
            long shown = implieds.shownAt(facing, worth);
            ImpliedLevelWords.write(
                    words, reports.sequence(), reports.time(), Top.worth(side, worth), shown, facing.book.id, side);
            outlet.publish(words, ImpliedLevelWords.WORDS);
            worth = implieds.bestBelow(facing, worth);
        }
    }

    void resting(int id, int maxOrders) {
        Instrument instrument = instruments.find(id);
        for (int side = 0; instrument != null && side < SideCode.COUNT; side++) {
            int slot = LevelReadWords.first(device.readLevel(instrument, side, NO_SLOT));
            for (int count = 0; count < maxOrders && slot != NO_SLOT; count++) {
                long[] order = device.readOrder(slot);
                RestingOrderWords.write(
                        words,
                        instrument.wire(OrderReadWords.price(order)),
                        OrderReadWords.shown(order),
                        orders.since(slot),
                        orders.orderId(slot),
                        orders.clientOrderId(slot),
                        id,
                        orders.firm(slot),
                        side);
                outlet.publish(words, RestingOrderWords.WORDS);
                int next = OrderReadWords.next(order);
                slot = next != NO_SLOT ? next : LevelReadWords.first(device.readLevel(instrument, side, slot));
            }
        }
    }

    void instruments() {
        instruments.all().forEach(this::status);
    }

    void watch(int id, int maxLevels, boolean history) {
        Instrument instrument = instruments.find(id);
        if (instrument == null) {
            return;
        }
        Diary diary = instrument.diary;
        status(instrument);
        if (diary != null) {
            diary.tellRejections(id, words, outlet);
        }
        book(id, maxLevels);
        if (diary != null && history) {
            diary.tellBands(id, words, outlet);
        }
    }

    private void status(Instrument each) {
        InstrumentStatusWords.write(
                words,
                reports.sequence(),
                reports.time(),
                each.stateSinceNs,
                each.lastTrade,
                each.indicative,
                each.id,
                each.state);
        outlet.publish(words, InstrumentStatusWords.WORDS);
    }

    void orders(long[] query) {
        int count = sweep.find(filter.of(
                QueryOrdersWords.firm(query), QueryOrdersWords.instrument(query), QueryOrdersWords.product(query)));
        for (int i = 0; i < count; i++) {
            int slot = sweep.slot(i);
            Instrument instrument = instruments.get(orders.instrument(slot));
            long[] order = device.readOrder(slot);
            boolean stop = (OrderReadWords.traits(order) & TraitsBits.STOP) != 0;
            OrderStatusWords.write(
                    words,
                    reports.sequence(),
                    reports.time(),
                    orders.clientOrderId(slot),
                    orders.orderId(slot),
                    (OrderReadWords.traits(order) & (TraitsBits.ON_OPEN | TraitsBits.ON_CLOSE)) != 0
                            ? Prices.NONE
                            : instrument.wire(OrderReadWords.price(order)),
                    OrderReadWords.open(order),
                    stop ? instrument.wire(parked.stopPrice(slot)) : Prices.NONE,
                    instrument.id,
                    orders.firm(slot),
                    orders.side(slot));
            outlet.publish(words, OrderStatusWords.WORDS);
        }
    }

    void store(List<Map.Entry<String, byte[]>> entries) {
        ExpandableArrayBuffer frame = new ExpandableArrayBuffer();
        StoredEncoder stored = new StoredEncoder();
        for (Map.Entry<String, byte[]> entry : entries) {
            byte[] value = entry.getValue();
            for (int sent = 0; sent < value.length; sent += PART_BYTES) {
                stored.wrapAndApplyHeader(frame, 0, new MessageHeaderEncoder())
                        .sequence(reports.sequence())
                        .time(reports.time())
                        .continued((short) (sent == 0 ? 0 : 1))
                        .key(entry.getKey())
                        .putValue(value, sent, Math.min(PART_BYTES, value.length - sent));
                long[] event = Store.copy(frame, 0, stored.limit());
                outlet.publish(event, event.length);
            }
        }
    }
}
