package dev.carnet.changes;

import dev.carnet.text.Names;
import dev.carnet.venue.Change;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Preview;
import dev.carnet.venue.Venue;
import java.util.List;

/** Tells an operator what a change does, or would do. */
final class Report {
    private static final int MOST_LISTED = 10_000;

    private Report() {}

    static void dryRun(Venue venue, Plan plan, boolean needsApproval) {
        List<Change.Difference> differences = plan.differences().get();
        differences(venue, differences);
        List<Preview.Outside> outside = plan.outside().get();
        outside.stream()
                .limit(MOST_LISTED)
                .forEach(order -> venue.emit(venue.event(Event.Kind.OUTSIDE)
                        .with("id", order.id())
                        .with("firm", order.firm())
                        .with("symbol", order.symbol())
                        .with("side", Names.of(order.side()))
                        .with("qty", order.quantity())
                        .with("price", order.price())
                        .with("limit", order.limit())));
        venue.emit(venue.event(Event.Kind.DRY_RUN)
                .with("differences", (long) differences.size())
                .with("outside", (long) outside.size())
                .with("needs-approval", Fields.yesOrNo(needsApproval)));
    }

    static void differences(Venue venue, List<Change.Difference> differences) {
        differences.stream().limit(MOST_LISTED).forEach(difference -> venue.emit(event(venue, difference)));
    }

    static Event event(Venue venue, Change.Difference difference) {
        return venue.event(Event.Kind.DIFFERENCE)
                .with("subject", difference.subject())
                .with("key", difference.key())
                .with("before", difference.before())
                .with("after", difference.after());
    }
}
