package dev.carnet.watch;

import dev.carnet.client.NodeListener;
import dev.carnet.sbe.control.BandsHeldDecoder;
import dev.carnet.sbe.control.InstrumentStatusDecoder;
import dev.carnet.sbe.control.RejectionCountDecoder;
import dev.carnet.sbe.market.DepthLevelDecoder;
import dev.carnet.sbe.market.ImpliedLevelDecoder;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks the node about some instruments, in one round trip. */
final class Glances implements NodeListener {
    private final Map<Integer, Glance> byId = new LinkedHashMap<>();

    private Glances() {}

    static List<Glance> at(Venue venue, List<Listing> listings, int levels, boolean history) {
        Glances glances = new Glances();
        listings.forEach(listing -> glances.byId.put(listing.id(), new Glance(venue, listing)));
        venue.ask(() -> listings.forEach(each -> venue.control().queryWatch(each.id(), levels, history)), glances);
        return List.copyOf(glances.byId.values());
    }

    @Override
    public void onInstrumentStatus(InstrumentStatusDecoder status) {
        of(status.instrument()).ifPresent(glance -> {
            glance.state = status.state();
            glance.indicative = status.indicative();
        });
    }

    @Override
    public void onRejectionCount(RejectionCountDecoder count) {
        of(count.instrument()).ifPresent(glance -> glance.rejections.put(count.reason(), count.count()));
    }

    @Override
    public void onDepthLevel(DepthLevelDecoder level) {
        of(level.instrument()).ifPresent(glance -> glance.depth.onDepthLevel(level));
    }

    @Override
    public void onImpliedLevel(ImpliedLevelDecoder level) {
        of(level.instrument()).ifPresent(glance -> glance.depth.onImpliedLevel(level));
    }

    @Override
    public void onBandsHeld(BandsHeldDecoder bands) {
        of(bands.instrument()).ifPresent(glance -> glance.held(bands));
    }

    /** A node with no sessions gives every client the answers to all. */
    private Optional<Glance> of(int instrument) {
        return Optional.ofNullable(byId.get(instrument));
    }
}
