package dev.carnet.positions;

import dev.carnet.trades.Trade;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.agrona.collections.Long2LongHashMap;

/** The positions in one instrument. */
final class Ledger {
    private static final String GIVEN = "given";

    private final Long2LongHashMap byHolder = new Long2LongHashMap(0);
    private long longs;

    /** How many long contracts came from operators and not from trades. */
    private long given;

    static Ledger read(Map<String, String> fields) {
        Ledger ledger = new Ledger();
        fields.forEach((key, value) -> {
            if (key.equals(GIVEN)) {
                ledger.given = Long.parseLong(value);
            } else {
                ledger.add(Holder.ofKey(Long.parseLong(key)), Long.parseLong(value));
            }
        });
        return ledger;
    }

    Map<String, String> fields() {
        Map<String, String> fields = new HashMap<>();
        byHolder.forEachLong((key, position) -> fields.put(Long.toString(key), Long.toString(position)));
        if (given != 0) {
            fields.put(GIVEN, Long.toString(given));
        }
        return fields;
    }

    long of(Holder holder) {
        return byHolder.get(holder.key());
    }

    /** Those that are not flat, by firm and then by account type. */
    Map<Holder, Long> all() {
        Map<Holder, Long> all = new LinkedHashMap<>();
        byHolder.keySet().stream().sorted().forEach(key -> all.put(Holder.ofKey(key), byHolder.get(key)));
        return all;
    }

    void add(Trade trade, long quantity) {
        add(Holder.of(trade.buyer()), quantity);
        add(Holder.of(trade.seller()), -quantity);
    }

    void add(Holder holder, long quantity) {
        long before = of(holder);
        long after = before + quantity;
        longs += Math.max(0, after) - Math.max(0, before);
        if (after == 0) {
            byHolder.remove(holder.key());
        } else {
            byHolder.put(holder.key(), after);
        }
    }

    /** Moves a position as its start of the day moves from one size to another. */
    void restate(Holder holder, long before, long after) {
        add(holder, after - before);
        given += Math.max(0, after) - Math.max(0, before);
    }

    Ledger less(Ledger other) {
        Ledger rest = new Ledger();
        rest.given = given;
        byHolder.forEachLong((key, position) -> rest.add(Holder.ofKey(key), position));
        other.byHolder.forEachLong((key, position) -> rest.add(Holder.ofKey(key), -position));
        return rest;
    }

    /** The long positions, and what operators have not given a holder of the open interest at listing. */
    long openInterest(long listed) {
        return longs + Math.max(0, listed - Math.max(0, given));
    }
}
