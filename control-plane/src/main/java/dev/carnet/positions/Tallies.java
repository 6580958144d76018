package dev.carnet.positions;

import dev.carnet.rules.Montreal;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.agrona.collections.Int2ObjectHashMap;

/** Each day's statistics: those in the store, of the trades that the tape has forgotten, and then the tape's. */
final class Tallies {
    private static final String KEY = "statistics/";

    private final Venue venue;
    private final NavigableMap<LocalDate, Int2ObjectHashMap<Statistics>> days = new TreeMap<>();
    private Int2ObjectHashMap<Statistics> latest = new Int2ObjectHashMap<>();
    private long latestEndsNs = Long.MIN_VALUE;

    /** Counts the records before a place on the tape. */
    private Tallies(Venue venue, long until) {
        this.venue = venue;
        venue.tape().between(0, until).forEach(this::follow);
    }

    static Tallies of(Venue venue) {
        return venue.part(Tallies.class, unused -> new Tallies(venue, venue.tapeFollowed()));
    }

    /** Stages the statistics of the records before a place on the tape. */
    static void keepBefore(Venue venue, long position) {
        new Tallies(venue, position).days.tailMap(Days.oldest(venue)).forEach((day, tallies) -> {
            Map<String, String> fields = new HashMap<>();
            tallies.forEachInt((instrument, tally) -> fields.put(Integer.toString(instrument), tally.written()));
            venue.store().put(KEY + day, fields);
        });
    }

    Statistics on(LocalDate day, int instrument) {
        return day(day).getOrDefault(instrument, Statistics.NONE);
    }

    void follow(Trade trade) {
        if (trade.timeNs() >= latestEndsNs) {
            LocalDate day = Montreal.date(trade.time());
            latest = day(day);
            latestEndsNs = Montreal.startOf(day.plusDays(1)).toEpochMilli() * 1_000_000;
        }
        latest.put(
                trade.instrument(),
                latest.getOrDefault(trade.instrument(), Statistics.NONE).then(Statistics.of(trade)));
    }

    /** Counts a corrected trade's instrument again, since the high or the low may have been that trade's. */
    void recount(Trade corrected) {
        LocalDate day = Montreal.date(corrected.time());
        Tape tape = venue.tape();
        long from = tape.positionAt(Montreal.startOf(day));
        long to = Math.min(venue.tapeFollowed(), tape.positionAt(Montreal.startOf(day.plusDays(1))));
        Statistics onTape = Statistics.ofLatestFirst(tape.backwards(corrected.instrument())
                .dropWhile(trade -> trade.position() >= to)
                .takeWhile(trade -> trade.position() >= from));
        Statistics forgotten = stored(day).getOrDefault(corrected.instrument(), Statistics.NONE);
        day(day).put(corrected.instrument(), forgotten.then(onTape));
    }

    /** Stages the end of the days that are no longer kept. */
    void forgetOld() {
        LocalDate oldest = Days.oldest(venue);
        days.headMap(oldest).clear();
        venue.store().startingWith(KEY).headMap(KEY + oldest).keySet().forEach(venue.store()::remove);
    }

    private Int2ObjectHashMap<Statistics> day(LocalDate day) {
        return days.computeIfAbsent(day, this::stored);
    }

    private Int2ObjectHashMap<Statistics> stored(LocalDate day) {
        Int2ObjectHashMap<Statistics> tallies = new Int2ObjectHashMap<>();
        venue.store()
                .fields(KEY + day)
                .orElse(Map.of())
                .forEach((instrument, text) -> tallies.put(Integer.parseInt(instrument), Statistics.read(text)));
        return tallies;
    }
}
