package dev.carnet.positions;

import dev.carnet.client.Prices;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An instrument's trading on one day. Prices are in billionths, and {@link Prices#NONE} until a trade sets them.
 *
 * @param trades how many stand, legs included
 */
public record Statistics(long open, long high, long low, long last, long volume, long trades) {
    static final Statistics NONE = new Statistics(Prices.NONE, Prices.NONE, Prices.NONE, Prices.NONE, 0, 0);

    public static Statistics of(Venue venue, int instrument, LocalDate day) {
        return Tallies.of(venue).on(day, instrument);
    }

    /** A leg or a trade off the book counts in volume alone, and a cancelled trade in nothing. */
    public static Statistics of(Trade trade) {
        if (trade.isCancelled()) {
            return NONE;
        }
        long price = trade.setsPrices() ? trade.price() : Prices.NONE;
        return new Statistics(price, price, price, price, trade.quantity(), 1);
    }

    /** Of records in the order that {@link dev.carnet.trades.Tape#backwards} gives. */
    public static Statistics ofLatestFirst(Stream<Trade> trades) {
        return trades.map(Statistics::of).reduce(NONE, (later, earlier) -> earlier.then(later));
    }

    static Statistics read(String text) {
        long[] values = Stream.of(text.split(" ", -1))
                .mapToLong(word -> word.isEmpty() ? Prices.NONE : Long.parseLong(word))
                .toArray();
        return new Statistics(values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    String written() {
        return String.join(
                " ",
                LongStream.of(open, high, low, last, volume, trades)
                        .mapToObj(value -> value == Prices.NONE ? "" : Long.toString(value))
                        .toList());
    }

    public boolean hasPrices() {
        return open != Prices.NONE;
    }

    /** These, followed by later ones. */
    public Statistics then(Statistics later) {
        Statistics first = hasPrices() ? this : later;
        Statistics second = later.hasPrices() ? later : this;
        return new Statistics(
                first.open,
                Math.max(first.high, second.high),
                Math.min(first.low, second.low),
                second.last,
                volume + later.volume,
                trades + later.trades);
    }
}
