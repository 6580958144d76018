package dev.carnet.node;

import dev.carnet.client.Prices;
import dev.carnet.sbe.TradingStateCode;
import dev.carnet.sbe.TraitsBits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** Moves instruments between trading states, and keeps the device's rows in step with what each state refuses. */
final class States {
    /** From the strictest. */
    private static final int[] BY_STRICTNESS = {
        TradingStateCode.HALTED,
        TradingStateCode.CLOSED,
        TradingStateCode.NO_CANCEL,
        TradingStateCode.PRE_OPEN,
        TradingStateCode.PRE_CLOSE,
        TradingStateCode.RESERVED
    };

    /** The strategies that have been given a state, or whose legs have changed theirs. */
    private final BitSet unsettled = new BitSet();

    private final int[] refuses = new int[TradingStateCode.COUNT];
    private final Instruments instruments;
    private final Auction auction;
    private final Assists assists;
    private final Parked parked;
    private final Implieds implieds;
    private final Primitives device;
    private final Reports reports;

    States(
            Instruments instruments,
            Auction auction,
            Assists assists,
            Parked parked,
            Implieds implieds,
            Primitives device,
            Reports reports) {
        this.instruments = instruments;
        this.auction = auction;
        this.assists = assists;
        this.parked = parked;
        this.implieds = implieds;
        this.device = device;
        this.reports = reports;
        Arrays.fill(refuses, TraitsBits.ALL);
    }

    int rule(int state) {
        return refuses[state];
    }

    void setRule(int state, int refusedTraits) {
        refuses[state] = refusedTraits;
        instruments.all().filter(instrument -> instrument.state == state).forEach(this::writeRow);
    }

    /** Whether an instrument's state refuses a request that has these traits. */
    boolean refuses(Instrument instrument, int request) {
        return (refuses[instrument.state] & request) != 0;
    }

    /** Moves an outright at once, and a strategy at {@link #moveStrategies}. */
    void give(Instrument instrument, int state) {
        if (instrument.strategy == null) {
            move(instrument, state);
        } else {
            instrument.strategy.givenState = state;
            unsettled.set(instrument.id);
        }
    }

    /** A strategy takes the strictest of its legs' states and the one that it was given. Once closed, it stays so. */
    void moveStrategies() {
        unsettled.stream().mapToObj(instruments::get).forEach(book -> {
            Strategy strategy = Objects.requireNonNull(book.strategy);
            int strictest = Arrays.stream(BY_STRICTNESS)
                    .filter(state -> state == strategy.givenState
                            || Arrays.stream(strategy.legs).anyMatch(leg -> leg.state == state))
                    .findFirst()
                    .orElse(TradingStateCode.OPEN);
            move(book, strategy.givenState == TradingStateCode.CLOSED ? TradingStateCode.CLOSED : strictest);
        });
        unsettled.clear();
    }

    /** An auction comes before OPEN, and may give RESERVED instead; another comes between PRE_CLOSE and CLOSED. */
    private void move(Instrument instrument, int state) {
        if (state == TradingStateCode.OPEN && instrument.state != state) {
            enter(instrument, auction.open(instrument) ? state : TradingStateCode.RESERVED);
            assists.workOffStops();
            return;
        }
        if (state == TradingStateCode.CLOSED && instrument.state == TradingStateCode.PRE_CLOSE) {
            auction.close(instrument);
        }
        enter(instrument, state);
    }

    private void enter(Instrument instrument, int state) {
        if (instrument.state == state) {
            return;
        }
        instrument.state = state;
        instrument.stateSinceNs = reports.time();
        writeRow(instrument);
        parked.arm(instrument);
        implieds.reconsider(instrument);
        instrument.strategies.forEach(strategy -> unsettled.set(strategy.id));
        if (instrument.collecting()) {
            instruments.markStale(instrument);
        } else {
            instrument.indicative = Prices.NONE;
        }
        reports.state(instrument);
        if (state == TradingStateCode.PRE_OPEN) {
            reports.bands(instrument);
        }
    }

    void writeRow(Instrument instrument) {
        device.writeRow(instrument, refuses[instrument.state], instrument.state == TradingStateCode.OPEN);
    }
}
