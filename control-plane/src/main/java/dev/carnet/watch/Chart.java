package dev.carnet.watch;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.rules.Cell;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.PriceGrid;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.util.List;

/** {@code chart SYMBOL [points=N]} */
record Chart(String symbol, int points) implements Command {
    private static final int USUAL_POINTS = 120;
    private static final int MOST_POINTS = 500;

    static Chart parse(Words words) {
        return new Chart(
                words.operand("symbol", Names::upper),
                words.optional("points", Cell.wholeNumber(1, MOST_POINTS)).orElse(USUAL_POINTS));
    }

    static String written(long timeNs) {
        return Montreal.writtenWithOffset(Instant.ofEpochSecond(0, timeNs));
    }

    @Override
    public void applyTo(Venue venue) {
        Listing listing = venue.listings().require(symbol);
        Glance glance = Glances.at(venue, List.of(listing), 0, true).get(0);
        long midnightNs = SECONDS.toNanos(Montreal.startOf(venue.today()).getEpochSecond());
        Candles candles = Candles.of(venue, listing.id(), points, midnightNs);
        PriceGrid grid = listing.grid();
        candles.byStartNs.forEach((startNs, candle) -> venue.emit(venue.event(Event.Kind.CANDLE)
                .with("symbol", symbol)
                .with("at", written(startNs))
                .with("seconds", candles.seconds())
                .with("open", grid.price(candle.open()))
                .with("high", grid.price(candle.high()))
                .with("low", grid.price(candle.low()))
                .with("last", grid.price(candle.last()))
                .with("volume", candle.volume())));
        glance.bandsHeld.forEach(venue::emit);
    }
}
