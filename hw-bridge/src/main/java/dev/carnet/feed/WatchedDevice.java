package dev.carnet.feed;

import dev.carnet.device.Beats;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.device.AcceptedWords;
import dev.carnet.sbe.device.AmendWords;
import dev.carnet.sbe.device.AmendedWords;
import dev.carnet.sbe.device.CancelledWords;
import dev.carnet.sbe.device.EnterWords;
import dev.carnet.sbe.device.EventFlagsBits;
import dev.carnet.sbe.device.FillModeCode;
import dev.carnet.sbe.device.FillWords;
import dev.carnet.sbe.device.InsertWords;
import dev.carnet.sbe.device.ReadLevelWords;
import dev.carnet.sbe.device.ReadOrderWords;
import dev.carnet.sbe.device.ReleaseWords;
import dev.carnet.sbe.device.RestedWords;
import dev.carnet.sbe.device.SuspendedWords;
import dev.carnet.sbe.device.TradeWords;

/** Learns the public book from a device's commands and events. It asks the device nothing, so no cycle changes. */
final class WatchedDevice implements Device, EventSink {
    private static final int PARKING =
            TraitsBits.STOP | TraitsBits.ON_OPEN | TraitsBits.ON_CLOSE | TraitsBits.COMMITTED;

    private final Device device;
    private final ShownOrders shown;

    /** By slot: the most that the order shows at a time, and its open quantity while it is parked, or 0. */
    private final int[] parts;

    private final int[] parked;

    /** By side: the order that an auction is filling, and what it would show if the auction ended now. */
    private final int[] survivors = {NO_SLOT, NO_SLOT};

    private final int[] survivorsShow = new int[SideCode.COUNT];
    private boolean uncrossing;

    private long[] command = new long[BEAT_WORDS];
    private EventSink sink = event -> {};
    private int incoming = NO_SLOT;

    WatchedDevice(Device device, ShownOrders shown) {
        this.device = device;
        this.shown = shown;
        parts = new int[device.capacity().slots()];
        parked = new int[device.capacity().slots()];
    }

    @Override
    public Capacity capacity() {
        return device.capacity();
    }

    @Override
    public void execute(long[] beat, EventSink events) {
        int kind = Beats.templateId(beat);
        if (uncrossing
                && !fillsInPlace(beat)
                && kind != ReadLevelWords.TEMPLATE_ID
                && kind != ReadOrderWords.TEMPLATE_ID) {
            endAuction();
        }
        if (kind == AmendWords.TEMPLATE_ID) {
            incoming = AmendWords.slot(beat);
        } else if (kind == ReleaseWords.TEMPLATE_ID) {
            incoming = ReleaseWords.slot(beat);
        }
        command = beat;
        sink = events;
        device.execute(beat, this);
    }

    @Override
    public void expect(int[] slots, int count) {
        device.expect(slots, count);
    }

    @Override
    public void expect(int[] instruments, int[] sides, int[] prices, int count) {
        device.expect(instruments, sides, prices, count);
    }

    @Override
    public void close() {
        device.close();
    }

    /** The node goes first, so that a trade is published before what it does to the book. */
    @Override
    public void onEvent(long[] event) {
        sink.onEvent(event);
        switch (Beats.templateId(event)) {
            case AcceptedWords.TEMPLATE_ID -> accepted(event);
            case AmendedWords.TEMPLATE_ID -> amended(event);
            case CancelledWords.TEMPLATE_ID -> shown.withdraw(CancelledWords.slot(event));
            case TradeWords.TEMPLATE_ID -> traded(event);
            case RestedWords.TEMPLATE_ID -> rest(RestedWords.price(event), RestedWords.open(event));
            case SuspendedWords.TEMPLATE_ID -> parked[incoming] = SuspendedWords.open(event);
            default -> {}
        }
    }

    private void accepted(long[] event) {
        incoming = AcceptedWords.slot(event);
        int price = AcceptedWords.price(event);
        int open;
        if (command[0] == InsertWords.HEADER) {
            shown.assign(incoming, InsertWords.instrument(command), InsertWords.side(command));
            if (admit(InsertWords.traits(command), InsertWords.show(command), InsertWords.quantity(command))) {
                shown.showLast(incoming, price, InsertWords.shown(command));
            }
            return;
        } else if (command[0] == EnterWords.HEADER) {
            open = EnterWords.quantity(command);
            shown.assign(incoming, EnterWords.instrument(command), EnterWords.side(command));
            if (!admit(EnterWords.traits(command), EnterWords.show(command), open)) {
                return;
            }
        } else {
            open = parked[incoming];
            parked[incoming] = 0;
        }
        if (has(event, EventFlagsBits.LAST)) {
            rest(price, open);
        }
    }

    /** Says whether the new order is for the book. */
    private boolean admit(int traits, int show, int open) {
        parts[incoming] = (traits & TraitsBits.HIDDEN) != 0 ? show : Integer.MAX_VALUE;
        parked[incoming] = (traits & PARKING) != 0 ? open : 0;
        return parked[incoming] == 0;
    }

    private void amended(long[] event) {
        int open = AmendedWords.open(event);
        if (parked[incoming] != 0) {
            parked[incoming] = open;
        } else if (has(event, EventFlagsBits.KEPT_PLACE)) {
            shown.resize(incoming, Math.min(open, shown.quantity(incoming)));
        } else {
            shown.withdraw(incoming);
            if (has(event, EventFlagsBits.LAST)) {
                rest(AmendedWords.price(event), open);
            }
        }
    }

    private void rest(int price, int open) {
        parked[incoming] = 0;
        shown.showLast(incoming, price, Math.min(open, parts[incoming]));
    }

    private void traded(long[] event) {
        int slot = TradeWords.slot(event);
        int shows = TradeWords.open(event) == 0 ? 0 : TradeWords.shown(event);
        if (parked[slot] != 0) {
            parked[slot] = TradeWords.open(event);
        } else if (fillsInPlace(command)) {
            // An iceberg would grow back under one id. So every order leaves, and what is left of it returns as new.
            if (survivors[shown.side(slot)] != slot) {
                restore(shown.side(slot));
            }
            shown.withdraw(slot);
            survivors[shown.side(slot)] = shows == 0 ? NO_SLOT : slot;
            survivorsShow[shown.side(slot)] = shows;
            uncrossing = true;
        } else if (has(event, EventFlagsBits.REFILLED)) {
            shown.withdraw(slot);
            shown.showLast(slot, TradeWords.price(event), shows);
        } else {
            shown.resize(slot, shows);
        }
    }

    /** An auction always ends in a command that is no part of it, if only to write the new state. */
    private void endAuction() {
        uncrossing = false;
        for (int side = 0; side < SideCode.COUNT; side++) {
            restore(side);
        }
    }

    private void restore(int side) {
        if (survivors[side] != NO_SLOT) {
            shown.showFirst(survivors[side], survivorsShow[side]);
            survivors[side] = NO_SLOT;
        }
    }

    private static boolean fillsInPlace(long[] beat) {
        return beat[0] == FillWords.HEADER && FillWords.mode(beat) == FillModeCode.AUCTION;
    }

    private static boolean has(long[] event, int flag) {
        return (Beats.flags(event) & flag) != 0;
    }
}
