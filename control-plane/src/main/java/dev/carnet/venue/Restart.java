package dev.carnet.venue;

import dev.carnet.client.Prices;
import dev.carnet.rules.TradingDay;
import java.time.Instant;
import java.util.Optional;

/** Builds a venue's picture from its store and its node, where firms may be trading meanwhile. */
final class Restart {
    private Restart() {}

    /** A simulated venue is left at its node's time; a live one at that of its last commit, with timers to catch up on. */
    static void run(Venue venue, Optional<TradingDay> firstDay) {
        Instant nodeTime = Instant.ofEpochSecond(0, venue.node().timeNs());
        if (Lull.lasts(venue, nodeTime)) {
            venue.host().ifPresent(Host::nothingIsDue);
        }
        Schedule schedule = venue.schedule();
        if (!schedule.restore()) {
            schedule.begin(firstDay.orElseGet(() -> Schedule.dayOf(nodeTime)));
        }
        venue.firms().restore();
        venue.halts().restore();
        venue.underlyings().restore();
        venue.listings().restore(venue);
        venue.sessions().restore();
        venue.listings().all().forEach(listing -> venue.underlyings().add(listing));
        venue.events().begin();
        if (venue.listings().nextId() > 0) {
            askNode(venue);
        }
        venue.rules().states().stage(venue.control());
        venue.tapeReader().restore();
        schedule.resume();
        Verbs.EXTENSIONS.forEach(extension -> extension.started(venue));
        venue.tapeReader().begin();
        venue.followTrades();
        venue.inbox().answer();
        if (!venue.isLive()) {
            schedule.follow(nodeTime);
        }
    }

    private static void askNode(Venue venue) {
        venue.answers().instruments(status -> {
            if (venue.listings().has(status.instrument())) {
                Listing listing = venue.listings().get(status.instrument());
                venue.sessions().found(listing.id(), status.state());
                if (listing.contract().isFuture() && status.lastTrade() != Prices.NONE) {
                    venue.underlyings().found(listing.symbol(), listing.grid().price(status.lastTrade()));
                }
            }
        });
        venue.labels().restore();
    }
}
