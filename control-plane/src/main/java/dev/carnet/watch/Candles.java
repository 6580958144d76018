package dev.carnet.watch;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.positions.Statistics;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Venue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** A day's candles in one instrument. They are kept between requests, so each reads only the trades since the last. */
final class Candles {
    private static final int MOST_KEPT = 64;
    private static final int MOST_TRADES = 200_000;
    private static final long[] WIDTHS_IN_SECONDS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600
    };
    private static final long LONGEST_DAY_IN_SECONDS = 25 * 3600;

    final NavigableMap<Long, Statistics> byStartNs = new TreeMap<>();

    private final Key key;
    private long seconds = 1;
    private long position;
    private long firstNs = Long.MAX_VALUE;

    private record Key(int instrument, int points, long midnightNs) {}

    /** The latest asked for, last. */
    private record Kept(Map<Key, Candles> all) {}

    private Candles(Key key) {
        this.key = key;
    }

    static Candles of(Venue venue, int instrument, int points, long midnightNs) {
        Map<Key, Candles> kept = kept(venue);
        Candles candles = kept.computeIfAbsent(new Key(instrument, points, midnightNs), Candles::new);
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        candles.follow(venue.tape());
        return candles;
    }

    static void forget(Venue venue, int instrument) {
        kept(venue).keySet().removeIf(key -> key.instrument() == instrument);
    }

    long seconds() {
        return seconds;
    }

    private static Map<Key, Candles> kept(Venue venue) {
        return venue.part(Kept.class, unused -> new Kept(new LinkedHashMap<>(MOST_KEPT, 1, true)))
                .all();
    }

    private void follow(Tape tape) {
        List<Trade> latestFirst = since(tape, position);
        position = tape.end();
        if (latestFirst.isEmpty()) {
            return;
        }
        firstNs = Math.min(firstNs, latestFirst.get(latestFirst.size() - 1).timeNs());
        long width = width(latestFirst.get(0).timeNs());
        if (width != seconds) {
            seconds = width;
            byStartNs.clear();
            latestFirst = since(tape, 0);
        }
        for (int i = latestFirst.size() - 1; i >= 0; i--) {
            Trade trade = latestFirst.get(i);
            long startNs = trade.timeNs() - (trade.timeNs() - key.midnightNs()) % SECONDS.toNanos(seconds);
            byStartNs.merge(startNs, Statistics.of(trade), Statistics::then);
        }
    }

    private List<Trade> since(Tape tape, long from) {
        return tape.backwards(key.instrument())
                .limit(MOST_TRADES)
                .takeWhile(trade -> trade.position() >= from && trade.timeNs() >= key.midnightNs())
                .filter(trade -> Statistics.of(trade).hasPrices())
                .toList();
    }

    /** Candles start at round times, so that those already drawn stay as they are from one request to the next. */
    private long width(long lastNs) {
        return LongStream.of(WIDTHS_IN_SECONDS)
                .filter(each -> candle(lastNs, each) - candle(firstNs, each) < key.points())
                .findFirst()
                .orElse(LONGEST_DAY_IN_SECONDS);
    }

    private long candle(long timeNs, long width) {
        return (timeNs - key.midnightNs()) / SECONDS.toNanos(width);
    }
}
