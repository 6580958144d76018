package dev.carnet.watch;

import static dev.carnet.client.Prices.NONE;
import static java.util.Comparator.comparing;

import dev.carnet.positions.Statistics;
import dev.carnet.sbe.TradingState;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * A page of the overview, over one venue or several shards. It is chosen from what the control plane knows, so that a
 * node is asked only about its rows. Every venue is surveyed before any is read.
 */
public final class OverviewPage {
    private final Overview asked;
    private final Comparator<Standing> order;
    /** The last of the rows so far is on top. Most instruments come after it, and cost one comparison. */
    private final PriorityQueue<Standing> first;

    private final long[] inState = new long[TradingState.values().length];
    private final List<Row> rows = new ArrayList<>();
    private long matched;

    private record Row(Standing standing, Event event) {}

    /** @param overview a parsed {@code overview} command */
    public OverviewPage(Command overview) {
        asked = (Overview) overview;
        order = asked.sort().order();
        first = new PriorityQueue<>(order.reversed());
    }

    public void survey(Venue venue) {
        LocalDate today = venue.today();
        for (Listing each : venue.sessions().live()) {
            Standing standing =
                    Standing.of(each, venue.sessions().state(each), Statistics.of(venue, each.id(), today), NONE, NONE);
            inState[standing.state().value()]++;
            if (!asked.matches(standing)) {
                continue;
            }
            if (++matched <= (long) asked.skip() + asked.limit()) {
                first.add(standing);
            } else if (order.compare(standing, first.element()) < 0) {
                first.remove();
                first.add(standing);
            }
        }
    }

    /** Reads the rows that this venue has. */
    public void read(Venue venue, UnaryOperator<Event> marker) {
        List<Listing> own = first.stream()
                .sorted(order)
                .skip(asked.skip())
                .flatMap(standing -> venue.listings().find(standing.listing().symbol()).stream())
                .toList();
        Glances.at(venue, own, 1, false)
                .forEach(glance -> rows.add(new Row(glance.standing(), marker.apply(glance.row()))));
    }

    public Event counts(Venue venue) {
        return venue.event(Event.Kind.OVERVIEW)
                .with("instruments", LongStream.of(inState).sum())
                .with("matched", matched)
                .with("reserved", inState[TradingState.RESERVED.value()])
                .with("halted", inState[TradingState.HALTED.value()]);
    }

    public List<Event> rows() {
        return rows.stream()
                .sorted(comparing(Row::standing, order))
                .map(Row::event)
                .toList();
    }
}
