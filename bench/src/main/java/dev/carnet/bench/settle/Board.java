package dev.carnet.bench.settle;

import dev.carnet.client.Prices;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.TimeInForce;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Futures and options on many shares, and a seeded day of trading in them that is busiest at its end. */
final class Board {
    static final LocalDate TODAY = LocalDate.of(2026, 3, 2);
    static final LocalTime CLOSE = LocalTime.of(16, 0);
    static final List<String> ADMISSIONS = List.of("enable BUYER", "enable SELLER");
    static final int BOOKS_A_SHARE = 20;

    /** The trader has the first firm and the first instrument. */
    static final int FIRST_BOOK = 1;

    private static final int BUYER = 1;
    private static final int SELLER = 2;
    private static final LocalTime OPEN = LocalTime.of(9, 30);
    private static final LocalTime LAST_MINUTE = CLOSE.minusMinutes(1);
    private static final long TICK = Prices.toWire(new BigDecimal("0.01"));
    private static final int TICKS_AWAY = 3;
    private static final int BATCH = 500;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Venue venue;
    private final long[] control;
    private final long[] closingTicks;
    private final long[] closingVolume;
    private long orderId = 1L << 32;

    /** The venue has run the {@link #listings}. */
    Board(Venue venue) {
        this.venue = venue;
        control = venue.listings().all().stream()
                .map(Listing::control)
                .mapToLong(Prices::toWire)
                .toArray();
        closingTicks = new long[control.length];
        closingVolume = new long[control.length];
    }

    static List<String> listings(int shares) {
        List<String> lines = new ArrayList<>();
        for (int number = 0; number < shares; number++) {
            String share = "S" + number;
            lines.add("underlying " + share + " 100");
            int openInterest = 4000;
            for (String month : List.of("H26", "M26", "U26", "Z26")) {
                lines.add("list " + share + month + " product=SHARE-FUTURE prev-settle=100 underlying=" + share + " oi="
                        + openInterest);
                openInterest /= 2;
            }
            for (String expiry : List.of("2026-06-19", "2026-09-18")) {
                for (int strike = 94; strike <= 106; strike += 4) {
                    for (String right : List.of("call", "put")) {
                        lines.add(String.join(
                                " ",
                                "list " + share + "-" + expiry + "-" + right + strike,
                                "product=EQUITY-OPTION underlying=" + share,
                                right + " strike=" + strike + " expiry=" + expiry + " vol=30% rate=3%"));
                    }
                }
            }
        }
        return lines;
    }

    /** Rests a bid and an offer in every book, and trades between them. A tenth of the trades are in the last minute. */
    void trade(int trades, Runnable catchUp) {
        venue.advanceTo(OPEN);
        for (int book = FIRST_BOOK; book < control.length; book++) {
            rest(BUYER, book, Side.BUY, 50, control[book] - TICKS_AWAY * TICK);
            rest(SELLER, book, Side.SELL, 50, control[book] + TICKS_AWAY * TICK);
        }
        spread(trades - trades / 10, OPEN, LAST_MINUTE, catchUp);
        spread(trades / 10, LAST_MINUTE, CLOSE, catchUp);
    }

    /** The last minute's average, half up, from a count that the venue has no part in. */
    Optional<BigDecimal> closingAverage(int book) {
        long volume = closingVolume[book];
        return volume == 0
                ? Optional.empty()
                : Optional.of(BigDecimal.valueOf((2 * closingTicks[book] + volume) / (2 * volume), 2));
    }

    private void spread(int trades, LocalTime from, LocalTime until, Runnable catchUp) {
        // The last seconds are left for the trader.
        long spanNs = Duration.between(from, until).minusSeconds(2).toNanos();
        for (int made = 0; made < trades; made++) {
            if (made % BATCH == 0) {
                catchUp.run();
                venue.advanceTo(from.plusNanos(spanNs / trades * made));
            }
            tradeOnce(from.equals(LAST_MINUTE));
        }
        catchUp.run();
    }

    /**
     * Of every seven books one never trades and one stops before the last minute, so that the fallbacks have work. A
     * front month always trades, since otherwise only an official could settle it.
     */
    private void tradeOnce(boolean closing) {
        int book;
        do {
            book = random.nextInt(FIRST_BOOK, control.length);
        } while ((book % 7 == 0 && book % BOOKS_A_SHARE != FIRST_BOOK) || (closing && book % 7 == 3));
        long price = control[book] + TICK * random.nextInt(1 - TICKS_AWAY, TICKS_AWAY);
        long quantity = random.nextInt(1, 21);
        rest(SELLER, book, Side.SELL, quantity, price);
        venue.orders()
                .order(BUYER, ++orderId, book, Side.BUY, quantity, price)
                .timeInForce(TimeInForce.FILL_AND_KILL)
                .send();
        if (closing) {
            closingTicks[book] += price / TICK * quantity;
            closingVolume[book] += quantity;
        }
    }

    private void rest(int firm, int book, Side side, long quantity, long price) {
        venue.orders().order(firm, ++orderId, book, side, quantity, price).send();
    }
}
