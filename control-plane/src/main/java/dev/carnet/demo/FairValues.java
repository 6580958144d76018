package dev.carnet.demo;

import dev.carnet.client.Listing;
import dev.carnet.client.Prices;
import dev.carnet.venue.Event;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/**
 * What the simulated firms think that things are worth. A product's futures share one random walk, a spread is worth
 * its legs, and an option its model value.
 */
final class FairValues {
    /** The product that climbs to just under its Y limit, and stays about there. */
    private static final String RALLYING = "CGF";

    private static final double RALLY_SHARE_OF_BAND = 0.88;
    private static final double STEP_TICKS = 0.12;
    private static final double PULL = 0.0004;
    private static final double RALLY_PULL = 0.01;

    private final Map<Integer, Walk> walks = new HashMap<>();
    private final Map<Integer, Value> values = new HashMap<>();
    private final Random random;

    private record Value(long anchor, Walk walk) {}

    /** A distance from the anchor, in the wire's units, which is drawn back towards a goal. */
    private static final class Walk {
        private double offset;
        private double step;
        private double goal;
        private double pull = PULL;
    }

    FairValues(Random random) {
        this.random = random;
    }

    /** A future is anchored where it stands when it is first seen open. */
    void see(Listing listing, Event shown) {
        String start = shown.text(shown.text("last").isEmpty() ? "control" : "last");
        if (!shown.text("right").isEmpty()) {
            if (isPrice(shown.text("control"))) {
                values.put(listing.instrument(), new Value(Prices.toWire(shown.text("control")), new Walk()));
            }
        } else if (listing.legs().isEmpty() && !values.containsKey(listing.instrument()) && isPrice(start)) {
            long anchor = Prices.toWire(start);
            Walk walk = walks.computeIfAbsent(listing.product(), product -> newWalk(listing, shown, anchor));
            values.put(listing.instrument(), new Value(anchor, walk));
        }
    }

    void move() {
        for (Walk walk : walks.values()) {
            walk.offset += walk.step * random.nextGaussian() + walk.pull * (walk.goal - walk.offset);
        }
    }

    long of(Listing listing) {
        return listing.legs().isEmpty()
                ? outright(listing.instrument())
                : listing.legs().stream()
                        .mapToLong(leg -> leg.ratio() * outright(leg.instrument()))
                        .sum();
    }

    private long outright(int instrument) {
        Value value = values.get(instrument);
        return value == null ? 0 : value.anchor + Math.round(value.walk.offset);
    }

    private static Walk newWalk(Listing listing, Event shown, long anchor) {
        Walk walk = new Walk();
        walk.step = STEP_TICKS * listing.ticks().tick();
        if (shown.text("product").equals(RALLYING) && isPrice(shown.text("y-high"))) {
            walk.goal = RALLY_SHARE_OF_BAND * (Prices.toWire(shown.text("y-high")) - anchor);
            walk.pull = RALLY_PULL;
        }
        return walk;
    }

    private static boolean isPrice(String text) {
        return text.matches("-?[\\d.]+");
    }
}
