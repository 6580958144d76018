package dev.carnet.rules;

import dev.carnet.sbe.TradingState;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** One day's changes of state. A day starts and ends closed. Immutable. */
public final class Hours {
    static final Hours NONE = new Hours(new TreeMap<>());

    private final NavigableMap<LocalTime, TradingState> changes;

    Hours(NavigableMap<LocalTime, TradingState> changes) {
        this.changes = changes;
    }

    public boolean opens() {
        return !changes.isEmpty();
    }

    public Set<LocalTime> times() {
        return Collections.unmodifiableSet(changes.keySet());
    }

    public TradingState stateAt(LocalTime time) {
        Map.Entry<LocalTime, TradingState> latest = changes.floorEntry(time);
        return latest == null ? TradingState.CLOSED : latest.getValue();
    }

    /** Whether no session is under way at this time, or still to come. */
    public boolean areOverAt(LocalTime time) {
        return changes.higherKey(time) == null;
    }

    /** The hours in which both are under way. They say when that is, and these give the state. */
    public Hours within(Hours other) {
        Hours both = new Hours(new TreeMap<>());
        Set<LocalTime> times = new TreeSet<>(times());
        times.addAll(other.times());
        for (LocalTime time : times) {
            TradingState state = other.stateAt(time) == TradingState.CLOSED ? TradingState.CLOSED : stateAt(time);
            if (state != both.stateAt(time)) {
                both.changes.put(time, state);
            }
        }
        return both;
    }

    /** These hours, cut short. */
    public Hours until(LocalTime close) {
        Hours cut = new Hours(new TreeMap<>(changes.headMap(close, false)));
        if (cut.stateAt(close) != TradingState.CLOSED) {
            cut.changes.put(close, TradingState.CLOSED);
        }
        return cut;
    }
}
