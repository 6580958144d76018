package dev.carnet.positions;

import dev.carnet.rules.Montreal;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.agrona.collections.Int2ObjectHashMap;

/**
 * Who is long and who is short of each future and option. A position is what the store has, plus the trades on the tape
 * that stand. So a trade stores nothing until the tape forgets it, and a start adds the tape up again.
 */
public final class Positions {
    private static final String KEY = "position/";
    private static final int NONE = -1;

    private final Venue venue;
    private final Int2ObjectHashMap<Ledger> ledgers = new Int2ObjectHashMap<>();
    /** What today's trades have added to those. */
    private final Int2ObjectHashMap<Ledger> traded = new Int2ObjectHashMap<>();

    private final List<IntConsumer> watchers = new ArrayList<>();
    private long midnightNs;
    private long through;

    private Positions(Venue venue) {
        this.venue = venue;
        venue.store().forEach(KEY, (id, fields) -> ledgers.put(Integer.parseInt(id), Ledger.read(fields)));
        through = venue.tapeFollowed();
        midnightNs = midnightNs();
        venue.tape().between(0, through).forEach(trade -> add(trade, standing(trade)));
    }

    public static Positions of(Venue venue) {
        return venue.part(Positions.class, Positions::new);
    }

    /** Contracts held: above zero if long, and below if short. */
    public long position(int firm, AccountType account, int instrument) {
        return ledger(instrument).of(new Holder(firm, account));
    }

    /** Every position in an instrument that is not flat, by firm and then by account type. */
    public Map<Holder, Long> in(int instrument) {
        return ledger(instrument).all();
    }

    /** The place on the tape of the first record that the positions do not count yet. */
    public long through() {
        return Math.max(through, venue.tape().start());
    }

    /** The open interest with which it was listed, moved by trading. A strategy and a basis book have none. */
    public long openInterest(Listing listing) {
        return hasEnded(listing.contract())
                ? 0
                : ledger(listing.id()).openInterest(listing.contract().openInterest());
    }

    /** An unexpired contract's open interest without today's trades. */
    public long startingOpenInterest(Listing listing) {
        return ledger(listing.id())
                .less(tradedToday(listing.id()))
                .openInterest(listing.contract().openInterest());
    }

    /** Tells the watcher, which may stage, of each instrument whose positions an operator or a cancellation moves. */
    public void watch(IntConsumer watcher) {
        watchers.add(watcher);
    }

    /** The instruments in which there may be positions. */
    SortedSet<Integer> held() {
        return new TreeSet<>(ledgers.keySet());
    }

    Ledger ledger(int instrument) {
        Ledger ledger = ledgers.get(instrument);
        return ledger == null ? new Ledger() : ledger;
    }

    /** The instrument whose positions a record moves, or a negative number. A strategy's legs have records of their own. */
    int moved(Trade trade) {
        if (!venue.listings().has(trade.instrument())) {
            return NONE;
        }
        Contract contract = venue.listings().get(trade.instrument()).contract();
        if (contract.isBasis()) {
            int future = contract.basisOf().orElseThrow();
            return hasEnded(venue.listings().get(future).contract()) ? NONE : future;
        }
        return contract.isStrategy() || hasEnded(contract) ? NONE : trade.instrument();
    }

    static long standing(Trade trade) {
        return trade.isCancelled() ? 0 : trade.quantity();
    }

    void follow(Trade trade) {
        add(trade, standing(trade));
        through = trade.position() + 1;
    }

    /** Takes back a trade that they count, and that has just been cancelled. */
    void reverse(Trade trade) {
        int instrument = moved(trade);
        if (instrument >= 0) {
            add(trade, -trade.quantity());
            watchers.forEach(watcher -> watcher.accept(instrument));
        }
    }

    /** Stages the positions with which some holders began the day, and gives what those were until now. */
    Ledger restate(Listing listing, Map<Holder, Long> starts) {
        Ledger today = tradedToday(listing.id());
        Ledger now = ledgers.computeIfAbsent(listing.id(), unused -> new Ledger());
        Ledger stored = stored(listing.id());
        Ledger replaced = new Ledger();
        starts.forEach((holder, start) -> {
            long before = now.of(holder) - today.of(holder);
            now.restate(holder, before, start);
            stored.restate(holder, before, start);
            replaced.add(holder, before);
        });
        store(listing.id(), stored);
        watchers.forEach(watcher -> watcher.accept(listing.id()));
        return replaced;
    }

    /** Stages the sum of the records before a place on the tape. */
    void keepBefore(long position) {
        Int2ObjectHashMap<Ledger> sums = new Int2ObjectHashMap<>();
        venue.tape().between(0, position).forEach(trade -> {
            int instrument = moved(trade);
            if (instrument >= 0) {
                sums.computeIfAbsent(instrument, this::stored).add(trade, standing(trade));
            }
        });
        sums.forEachInt(this::store);
    }

    /** Starts a day, and stages the end of the positions in contracts whose last trading day has passed. */
    void startDay() {
        midnightNs = midnightNs();
        traded.clear();
        Tape tape = venue.tape();
        tape.between(tape.positionAt(Montreal.startOf(venue.today())), through)
                .forEach(trade -> add(traded, trade, standing(trade)));
        for (int instrument : held()) {
            if (hasEnded(venue.listings().get(instrument).contract())) {
                ledgers.remove(instrument);
                venue.store().remove(KEY + instrument);
            }
        }
    }

    boolean hasEnded(Contract contract) {
        return contract.end().day().isBefore(venue.today());
    }

    private void add(Trade trade, long quantity) {
        add(ledgers, trade, quantity);
        if (trade.timeNs() >= midnightNs) {
            add(traded, trade, quantity);
        }
    }

    private void add(Int2ObjectHashMap<Ledger> sums, Trade trade, long quantity) {
        int instrument = moved(trade);
        if (instrument >= 0) {
            sums.computeIfAbsent(instrument, unused -> new Ledger()).add(trade, quantity);
        }
    }

    private long midnightNs() {
        return TimeUnit.SECONDS.toNanos(Montreal.startOf(venue.today()).getEpochSecond());
    }

    private Ledger tradedToday(int instrument) {
        return traded.getOrDefault(instrument, new Ledger());
    }

    private Ledger stored(int instrument) {
        return Ledger.read(venue.store().fields(KEY + instrument).orElse(Map.of()));
    }

    private void store(int instrument, Ledger ledger) {
        venue.store().put(KEY + instrument, ledger.fields());
    }
}
