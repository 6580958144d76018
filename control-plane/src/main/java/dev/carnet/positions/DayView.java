package dev.carnet.positions;

import dev.carnet.rules.PriceGrid;
import dev.carnet.rules.Refusal;
import dev.carnet.venue.Event;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** One day's positions and statistics, as events: today's as they stand, or a past day's as it ended. */
public final class DayView {
    private final Venue venue;
    private final LocalDate day;
    private final int listed;

    /** Refuses a day that is not kept. */
    public DayView(Venue venue, LocalDate day) {
        Days.requireBegun(venue, day);
        this.venue = venue;
        this.day = day;
        listed = day.equals(venue.today())
                ? venue.listings().nextId()
                : DayEnds.listed(venue.store(), day).stream()
                        .filter(unused -> !day.isBefore(Days.oldest(venue)))
                        .findAny()
                        .orElseThrow(() -> Refusal.of("there are no positions or statistics of " + day
                                + ": the venue did not run that day, or keeps it no longer"));
    }

    /** The instruments of that day, from an id on. */
    public Stream<Listing> listings(long from) {
        return venue.listings().all().subList((int) Math.min(from, listed), listed).stream()
                .filter(listing -> !listing.contract().end().day().isBefore(day));
    }

    public List<Event> positions(Listing listing) {
        return ledger(listing).all().entrySet().stream()
                .map(held -> held.getKey()
                        .describe(venue, venue.event(Event.Kind.POSITION).with("symbol", listing.symbol()))
                        .with("qty", held.getValue())
                        .with("date", day.toString()))
                .toList();
    }

    public List<Event> reportable() {
        return day.equals(venue.today()) ? Reportables.now(venue) : DayEnds.reportable(venue, day);
    }

    public Event statistics(Listing listing) {
        Statistics traded = Statistics.of(venue, listing.id(), day);
        Event event = venue.event(Event.Kind.STATISTICS).with("symbol", listing.symbol());
        if (traded.hasPrices()) {
            PriceGrid grid = listing.grid();
            event.with("open", grid.price(traded.open()))
                    .with("high", grid.price(traded.high()))
                    .with("low", grid.price(traded.low()))
                    .with("last", grid.price(traded.last()));
        }
        event.with("volume", traded.volume()).with("trades", traded.trades());
        if (!listing.contract().isDerived()) {
            boolean ended = listing.contract().end().day().isBefore(day);
            event.with(
                    "oi",
                    ended ? 0L : ledger(listing).openInterest(listing.contract().openInterest()));
        }
        return event.with("date", day.toString());
    }

    private Ledger ledger(Listing listing) {
        return day.equals(venue.today())
                ? Positions.of(venue).ledger(listing.id())
                : DayEnds.ledger(venue.store(), day, listing.id());
    }
}
