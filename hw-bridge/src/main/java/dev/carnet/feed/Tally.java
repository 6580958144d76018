package dev.carnet.feed;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.sbe.TradeKindCode;
import dev.carnet.sbe.feed.StatisticsWords;

/** What a trade does to the day's statistics, which are kept as their message. */
final class Tally {
    private Tally() {}

    /** Blocks, and the kinds after them, are negotiated off the book and say nothing of its price. */
    static boolean setsPrices(int kind) {
        return kind < TradeKindCode.BLOCK;
    }

    static void addVolume(long[] day, long quantity, long timeNs) {
        StatisticsWords.time(day, timeNs);
        StatisticsWords.volume(day, StatisticsWords.volume(day) + quantity);
    }

    static void clearPrices(long[] day) {
        StatisticsWords.open(day, NONE);
        StatisticsWords.high(day, NONE);
        StatisticsWords.low(day, NONE);
        StatisticsWords.last(day, NONE);
    }

    static void addPrice(long[] day, long price) {
        boolean first = StatisticsWords.open(day) == NONE;
        StatisticsWords.open(day, first ? price : StatisticsWords.open(day));
        StatisticsWords.high(day, first ? price : Math.max(price, StatisticsWords.high(day)));
        StatisticsWords.low(day, first ? price : Math.min(price, StatisticsWords.low(day)));
        StatisticsWords.last(day, price);
    }
}
