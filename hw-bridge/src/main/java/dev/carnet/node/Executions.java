package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.Prices;
import dev.carnet.device.Beats;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.device.AcceptedWords;
import dev.carnet.sbe.device.AmendedWords;
import dev.carnet.sbe.device.CancelledWords;
import dev.carnet.sbe.device.EnterWords;
import dev.carnet.sbe.device.EventFlagsBits;
import dev.carnet.sbe.device.RejectedWords;
import dev.carnet.sbe.device.ReleaseModeCode;
import dev.carnet.sbe.device.ReleaseWords;
import dev.carnet.sbe.device.RemoveWords;
import dev.carnet.sbe.device.RestedWords;
import dev.carnet.sbe.device.SuspendedWords;
import dev.carnet.sbe.device.TradeWords;
import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.sbe.orders.OrderTypeCode;
import dev.carnet.sbe.orders.RequestCode;
import dev.carnet.sbe.orders.TimeInForceCode;
import org.jspecify.annotations.Nullable;

/** Sends the device its commands on orders, and turns its events into reports. */
final class Executions implements EventSink {
    // Beside the firms' requests, the host's own: to release a stop, or what is left of an open order.
    private static final int TRIGGER = RequestCode.COUNT;
    private static final int REPRICE = TRIGGER + 1;

    /** Beside the device's flags: linked books may be crossed. */
    private static final int KNOTTED = EventFlagsBits.ALL + 1;

    private final long[] command = new long[Device.BEAT_WORDS];
    private final Device device;
    private final Instruments instruments;
    private final LiveOrders orders;
    private final Parked parked;
    private final CrossTags tags;
    private final Implieds implieds;
    private final ImpliedMatcher matcher;
    private final Trades trades;
    private final Reports reports;

    /** The new order that the device is judging. */
    private final long[] newOrder;

    private int request;
    private int incoming;
    private int newTraits;
    private boolean suspended;

    /** The flags of every event since the last trap was served. */
    private int flags;

    Executions(
            Device device,
            Instruments instruments,
            LiveOrders orders,
            Parked parked,
            CrossTags tags,
            Implieds implieds,
            ImpliedMatcher matcher,
            Trades trades,
            Reports reports,
            long[] newOrder) {
        this.device = device;
        this.instruments = instruments;
        this.orders = orders;
        this.parked = parked;
        this.tags = tags;
        this.implieds = implieds;
        this.matcher = matcher;
        this.trades = trades;
        this.reports = reports;
        this.newOrder = newOrder;
    }

    /** Runs a new order, and gives the slot that the device found for it, or none if it refused it. */
    int enter(long[] beat) {
        newTraits = EnterWords.traits(beat);
        run(beat, RequestCode.NEW, NO_SLOT);
        return incoming;
    }

    /** Runs a request; the slot is that of the order which an amend or a cancel names. */
    void run(long[] beat, int request, int slot) {
        this.request = request;
        incoming = slot;
        Instrument linked = implieds.inUse() ? prepare() : null;
        device.execute(beat, this);
        if (linked != null) {
            follow(linked);
        }
    }

    /** Makes one match between an order and the implied order that it reaches. */
    void matchImplied(int slot) {
        int prevented = matcher.match(slot);
        if (prevented != NO_SLOT) {
            remove(prevented, ReasonCode.SELF_TRADE);
        }
    }

    /** Cancels an order whatever the state. */
    void remove(int slot, int reason) {
        RemoveWords.write(command, slot, reason);
        run(command, RequestCode.CANCEL, slot);
    }

    /** Enters an elected stop. */
    void trigger(int slot) {
        reports.triggered(slot);
        trades.triggered(slot, parked.elector(slot));
        orders.since(slot, reports.time());
        ReleaseWords.write(command, slot, ReleaseModeCode.TRIGGER, 0);
        run(command, TRIGGER, slot);
    }

    /** Makes a limit order of what is left of an {@code open} order, which is in no queue. */
    void reprice(int slot, int price) {
        orders.since(slot, reports.time());
        ReleaseWords.write(command, slot, ReleaseModeCode.REPRICE, price);
        run(command, REPRICE, slot);
    }

    boolean trapped() {
        return (flags & EventFlagsBits.TRAP) != 0;
    }

    /** Whether the input leaves work for {@link Assists}. */
    boolean unsettled() {
        return (flags & (EventFlagsBits.TRAP | KNOTTED)) != 0;
    }

    void trapServed() {
        flags = 0;
    }

    /** The instrument of the last order that the device took. */
    Instrument instrument() {
        return instruments.get(orders.instrument(incoming));
    }

    @Override
    public void onEvent(long[] event) {
        switch (Beats.templateId(event)) {
            case AcceptedWords.TEMPLATE_ID -> onAccepted(event);
            case AmendedWords.TEMPLATE_ID -> onAmended(event);
            case CancelledWords.TEMPLATE_ID -> onCancelled(event);
            case TradeWords.TEMPLATE_ID -> onTrade(event);
            case RestedWords.TEMPLATE_ID -> onRested(event);
            case RejectedWords.TEMPLATE_ID -> onRejected(event);
            case SuspendedWords.TEMPLATE_ID -> onSuspended(event);
            default -> throw new IllegalStateException("the device answered an order with " + Beats.templateId(event));
        }
    }

    @Override
    public void onAccepted(long[] event) {
        note(event);
        if (request == TRIGGER) {
            return;
        }
        int slot = AcceptedWords.slot(event);
        incoming = slot;
        orders.add(slot, AcceptedWords.generation(event), newOrder, newTraits, lastDay(), reports.time());
        int type = NewOrderWords.orderType(newOrder);
        long price = type == OrderTypeCode.LIMIT
                ? NewOrderWords.price(newOrder)
                : type == OrderTypeCode.MARKET ? wire(AcceptedWords.price(event)) : Prices.NONE;
        reports.accepted(slot, price, NewOrderWords.quantity(newOrder));
    }

    private int lastDay() {
        return switch (NewOrderWords.timeInForce(newOrder)) {
            case TimeInForceCode.GOOD_TILL_CANCELLED -> LiveOrders.NEVER;
            case TimeInForceCode.GOOD_TILL_DATE -> NewOrderWords.goodTill(newOrder);
            default -> LiveOrders.TODAY;
        };
    }

    @Override
    public void onAmended(long[] event) {
        note(event);
        reports.amended(incoming, wire(AmendedWords.price(event)), AmendedWords.open(event));
        if ((Beats.flags(event) & EventFlagsBits.KEPT_PLACE) == 0) {
            orders.since(incoming, reports.time());
            if (orders.parked(incoming)) {
                parked.sendToBack(instrument(), incoming);
            } else if (orders.prearranged(incoming)) {
                tags.lostPlace(incoming);
            }
        }
    }

    @Override
    public void onCancelled(long[] event) {
        note(event);
        int slot = CancelledWords.slot(event);
        reports.cancelled(slot, CancelledWords.quantity(event), CancelledWords.reason(event));
        if (orders.parked(slot)) {
            parked.remove(instruments.get(orders.instrument(slot)), slot, CancelledWords.quantity(event));
        }
        orders.remove(slot);
    }

    private void onTrade(long[] event) {
        note(event);
        int resting = TradeWords.slot(event);
        int restingOpen = TradeWords.open(event);
        int incomingOpen = TradeWords.incomingOpen(event);
        int aggressor = orders.side(incoming);
        Instrument instrument = instrument();
        instrument.lastTrade = instrument.wire(TradeWords.price(event));
        trades.party(aggressor).of(orders, incoming, incomingOpen);
        trades.party(aggressor ^ 1).of(orders, resting, restingOpen);
        trades.inBook(instrument, instrument.lastTrade, TradeWords.quantity(event), aggressor);
        if ((Beats.flags(event) & EventFlagsBits.STOP_REACHED) != 0) {
            parked.elect(instrument, instrument.lastTrade, trades.lastId());
        }
        if (restingOpen == 0) {
            orders.remove(resting);
        }
        if (incomingOpen == 0) {
            orders.remove(incoming);
        }
    }

    private void onRested(long[] event) {
        note(event);
        if ((Beats.flags(event) & EventFlagsBits.REPRICED) != 0 || request == REPRICE) {
            reports.repriced(incoming, wire(RestedWords.price(event)), RestedWords.open(event));
        }
    }

    private void onRejected(long[] event) {
        note(event);
        int reason = RejectedWords.reason(event);
        if (request == RequestCode.NEW) {
            long id = NewOrderWords.clientOrderId(newOrder);
            reports.rejected(NewOrderWords.firm(newOrder), id, NewOrderWords.instrument(newOrder), reason, request);
        } else {
            long id = orders.clientOrderId(incoming);
            reports.rejected(orders.firm(incoming), id, orders.instrument(incoming), reason, request);
        }
    }

    private void onSuspended(long[] event) {
        note(event);
        suspended = true;
    }

    /** The request's book, readied for it, if it is a strategy or a leg. */
    private @Nullable Instrument prepare() {
        boolean isNew = request == RequestCode.NEW;
        Instrument book = isNew ? instruments.get(NewOrderWords.instrument(newOrder)) : instrument();
        if (!book.linked()) {
            return null;
        }
        if (request != RequestCode.CANCEL) {
            implieds.prepare(book, isNew ? NewOrderWords.side(newOrder) : orders.side(incoming));
        }
        return book;
    }

    /** Each time that the order reaches an implied price, matches it there and sends what is left on. */
    private void follow(Instrument book) {
        int asked = request;
        int slot = incoming;
        while (suspended) {
            suspended = false;
            matchImplied(slot);
            request = asked;
            incoming = slot;
            if (orders.isLive(slot)) {
                implieds.prepare(book, orders.side(slot));
                ReleaseWords.write(command, slot, ReleaseModeCode.CONTINUE, 0);
                device.execute(command, this);
            }
        }
        implieds.touch(book);
        flags |= implieds.knots.isEmpty() ? 0 : KNOTTED;
    }

    private void note(long[] event) {
        reports.stamp(event);
        flags |= Beats.flags(event);
    }

    private long wire(int grains) {
        return instrument().wire(grains);
    }
}
