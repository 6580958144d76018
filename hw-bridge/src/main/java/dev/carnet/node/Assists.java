package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.client.Prices;
import java.util.function.Consumer;

/** Serves the device's traps: works off elected stops, uncrosses linked books, and publishes indicative prices. */
final class Assists {
    private final Consumer<Instrument> publishIndicative = this::publishIndicative;
    private final Instruments instruments;
    private final Parked parked;
    private final AuctionPrice auctionPrice;
    private final Executions executions;
    private final ImpliedMatcher matcher;
    private final Primitives device;
    private final Reports reports;

    Assists(
            Instruments instruments,
            Parked parked,
            AuctionPrice auctionPrice,
            Executions executions,
            ImpliedMatcher matcher,
            Primitives device,
            Reports reports) {
        this.instruments = instruments;
        this.parked = parked;
        this.auctionPrice = auctionPrice;
        this.executions = executions;
        this.matcher = matcher;
        this.device = device;
        this.reports = reports;
    }

    /** Enters the elected stops, and those that they elect in turn, then lets the device take orders again. */
    void workOffStops() {
        for (int slot = parked.nextElected(); slot != NO_SLOT; slot = parked.nextElected()) {
            executions.trigger(slot);
        }
        if (executions.trapped()) {
            Instrument instrument = executions.instrument();
            if (instrument.collecting()) {
                instruments.markStale(instrument);
            } else {
                parked.arm(instrument);
            }
            device.resume();
        }
        executions.trapServed();
    }

    /** Finishes an input. */
    void settle() {
        workOffStops();
        for (int slot = matcher.nextCrossed(); slot != NO_SLOT; slot = matcher.nextCrossed()) {
            executions.matchImplied(slot);
            workOffStops();
        }
        instruments.refreshStale(publishIndicative);
    }

    private void publishIndicative(Instrument instrument) {
        if (!instrument.collecting()) {
            return;
        }
        boolean crosses = auctionPrice.find(instrument, Auction.kindIn(instrument.state));
        long price = crosses ? instrument.wire(auctionPrice.price()) : Prices.NONE;
        if (price != instrument.indicative) {
            instrument.indicative = price;
            reports.indicative(instrument);
        }
    }
}
