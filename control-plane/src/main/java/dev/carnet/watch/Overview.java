package dev.carnet.watch;

import static dev.carnet.client.Prices.NONE;
import static java.util.Comparator.comparing;

import dev.carnet.positions.Statistics;
import dev.carnet.rules.Cell;
import dev.carnet.sbe.TradingState;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.LongStream;

/** {@code overview [match=TEXT] [state=STATE] [sort=ORDER] [skip=N] [limit=N]} */
record Overview(String match, Optional<TradingState> state, Sort sort, int skip, int limit) implements Command {
    private static final int USUAL_PAGE = 50;
    private static final int LONGEST_PAGE = 200;

    enum Sort {
        ATTENTION,
        SYMBOL,
        VOLUME,
        NEARNESS;

        Comparator<Standing> order() {
            Comparator<Standing> bySymbol = comparing(each -> each.listing().symbol());
            return switch (this) {
                case SYMBOL -> bySymbol;
                case VOLUME ->
                    Comparator.comparingLong(Standing::volume).reversed().thenComparing(bySymbol);
                case NEARNESS ->
                    Comparator.comparingInt(Standing::nearness).reversed().thenComparing(VOLUME.order());
                case ATTENTION -> comparing(Standing::isStopped).reversed().thenComparing(NEARNESS.order());
            };
        }
    }

    static Overview parse(Words words) {
        return new Overview(
                words.optional("match", Names::upper).orElse(""),
                words.optional("state", Overview::stateNamed),
                words.optional("sort", word -> Names.choose(word, Sort.class)).orElse(Sort.ATTENTION),
                words.optional("skip", Cell.wholeNumber(0, Integer.MAX_VALUE)).orElse(0),
                words.optional("limit", Cell.wholeNumber(1, LONGEST_PAGE)).orElse(USUAL_PAGE));
    }

    /** The page is chosen from what the control plane knows, so that the node is asked only about its rows. */
    @Override
    public void applyTo(Venue venue) {
        LocalDate today = venue.today();
        Comparator<Standing> order = sort.order();
        // The last of the rows so far is on top. Most instruments come after it, and cost one comparison.
        PriorityQueue<Standing> first = new PriorityQueue<>(order.reversed());
        long[] inState = new long[TradingState.values().length];
        long matched = 0;
        for (Listing each : venue.sessions().live()) {
            Standing standing =
                    Standing.of(each, venue.sessions().state(each), Statistics.of(venue, each.id(), today), NONE, NONE);
            inState[standing.state().value()]++;
            if (!matches(standing)) {
                continue;
            }
            if (++matched <= (long) skip + limit) {
                first.add(standing);
            } else if (order.compare(standing, first.element()) < 0) {
                first.remove();
                first.add(standing);
            }
        }
        List<Listing> page =
                first.stream().sorted(order).skip(skip).map(Standing::listing).toList();
        List<Glance> rows = Glances.at(venue, page, 1, false);
        venue.emit(venue.event(Event.Kind.OVERVIEW)
                .with("instruments", LongStream.of(inState).sum())
                .with("matched", matched)
                .with("reserved", inState[TradingState.RESERVED.value()])
                .with("halted", inState[TradingState.HALTED.value()]));
        rows.stream()
                .sorted(comparing(Glance::standing, order))
                .map(Glance::row)
                .forEach(venue::emit);
    }

    private boolean matches(Standing standing) {
        Listing listing = standing.listing();
        return state.orElse(standing.state()) == standing.state()
                && (match.isEmpty()
                        || listing.symbol().contains(match)
                        || listing.contract().product().code().equals(match));
    }

    private static TradingState stateNamed(String word) {
        return Names.choose(word.replace('_', '-'), EnumSet.complementOf(EnumSet.of(TradingState.NULL_VAL)), Names::of);
    }
}
