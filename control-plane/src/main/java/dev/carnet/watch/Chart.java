package dev.carnet.watch;

import static java.time.format.DateTimeFormatter.ISO_OFFSET_DATE_TIME;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.positions.Days;
import dev.carnet.positions.Statistics;
import dev.carnet.rules.Cell;
import dev.carnet.rules.PriceGrid;
import dev.carnet.rules.TradingDay;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** {@code chart SYMBOL [points=N]} */
record Chart(String symbol, int points) implements Command {
    private static final int USUAL_POINTS = 120;
    private static final int MOST_POINTS = 500;
    private static final int MOST_TRADES = 200_000;
    private static final long[] WIDTHS_IN_SECONDS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600
    };
    private static final long LONGEST_DAY_IN_SECONDS = 25 * 3600;

    static Chart parse(Words words) {
        return new Chart(
                words.operand("symbol", Names::upper),
                words.optional("points", Cell.wholeNumber(1, MOST_POINTS)).orElse(USUAL_POINTS));
    }

    static String written(long timeNs) {
        return ISO_OFFSET_DATE_TIME.format(Instant.ofEpochSecond(0, timeNs).atZone(TradingDay.MONTREAL));
    }

    @Override
    public void applyTo(Venue venue) {
        Listing listing = venue.listings().require(symbol);
        Glance glance = Glances.at(venue, List.of(listing), 0, true).get(0);
        long midnightNs = SECONDS.toNanos(Days.start(venue.today()).getEpochSecond());
        List<Trade> latestFirst = venue.tape()
                .backwards(listing.id())
                .limit(MOST_TRADES)
                .takeWhile(trade -> trade.timeNs() >= midnightNs)
                .filter(trade -> Statistics.of(trade).hasPrices())
                .toList();
        if (!latestFirst.isEmpty()) {
            candles(venue, listing.grid(), latestFirst, midnightNs);
        }
        glance.bandsHeld.forEach(venue::emit);
    }

    private void candles(Venue venue, PriceGrid grid, List<Trade> latestFirst, long midnightNs) {
        long seconds = width(
                latestFirst.get(latestFirst.size() - 1).timeNs() - midnightNs,
                latestFirst.get(0).timeNs() - midnightNs);
        SortedMap<Long, Statistics> byStart = new TreeMap<>();
        for (Trade trade : latestFirst) {
            long startNs = trade.timeNs() - (trade.timeNs() - midnightNs) % SECONDS.toNanos(seconds);
            byStart.merge(startNs, Statistics.of(trade), (later, earlier) -> earlier.then(later));
        }
        byStart.forEach((startNs, candle) -> venue.emit(venue.event(Event.Kind.CANDLE)
                .with("symbol", symbol)
                .with("at", written(startNs))
                .with("seconds", seconds)
                .with("open", grid.price(candle.open()))
                .with("high", grid.price(candle.high()))
                .with("low", grid.price(candle.low()))
                .with("last", grid.price(candle.last()))
                .with("volume", candle.volume())));
    }

    /** Candles start at round times, so that those already drawn stay as they are from one request to the next. */
    private long width(long firstNs, long lastNs) {
        return LongStream.of(WIDTHS_IN_SECONDS)
                .filter(seconds -> lastNs / SECONDS.toNanos(seconds) - firstNs / SECONDS.toNanos(seconds) < points)
                .findFirst()
                .orElse(LONGEST_DAY_IN_SECONDS);
    }
}
