package dev.carnet.node;

import dev.carnet.client.CrossRules;
import dev.carnet.client.Leg;
import dev.carnet.client.Prices;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.control.ExpireOrdersWords;
import dev.carnet.sbe.control.ExpiryCode;
import dev.carnet.sbe.control.KeepTapeWords;
import dev.carnet.sbe.control.SetCrossRulesWords;
import dev.carnet.sbe.control.SetFirmWords;
import dev.carnet.sbe.control.SetInstrumentWords;
import dev.carnet.sbe.control.SetStateRuleWords;
import dev.carnet.sbe.control.SetStateWords;
import dev.carnet.sbe.control.SetStrategyWords;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.agrona.collections.Long2LongHashMap;

/** Applies a sound change: rules, then limits, strategies, firms, states and expiries, so each finds the others' work. */
final class Settings {
    private final Instruments instruments;
    private final Firms firms;
    private final LiveOrders orders;
    private final States states;
    private final Strategies strategies;
    private final Implieds implieds;
    private final CrossTags tags;
    private final Tape tape;
    private final Diaries diaries;
    private final Liquidations liquidations;
    private final Sweep sweep;
    private final Reports reports;
    private final Counters counters;

    Settings(
            Instruments instruments,
            Firms firms,
            LiveOrders orders,
            States states,
            Strategies strategies,
            Implieds implieds,
            CrossTags tags,
            Tape tape,
            Diaries diaries,
            Liquidations liquidations,
            Sweep sweep,
            Reports reports,
            Counters counters) {
        this.instruments = instruments;
        this.firms = firms;
        this.orders = orders;
        this.states = states;
        this.strategies = strategies;
        this.implieds = implieds;
        this.tags = tags;
        this.tape = tape;
        this.diaries = diaries;
        this.liquidations = liquidations;
        this.sweep = sweep;
        this.reports = reports;
        this.counters = counters;
    }

    void apply(Change change) {
        for (long[] rule : change.settings(SetStateRuleWords.HEADER)) {
            states.setRule(SetStateRuleWords.state(rule), SetStateRuleWords.refuses(rule));
        }
        change.settings(SetInstrumentWords.HEADER).forEach(this::setLimits);
        setStrategies(change);
        change.settings(SetCrossRulesWords.HEADER).forEach(this::setCrossRules);
        for (long[] setting : change.settings(KeepTapeWords.HEADER)) {
            orders.beginTiming(reports.time());
            diaries.begin(reports.time());
            tape.keep(KeepTapeWords.from(setting), KeepTapeWords.maxRecords(setting));
        }
        setFirms(change.settings(SetFirmWords.HEADER));
        liquidations.apply(change, tape, sweep);
        for (long[] move : change.settings(SetStateWords.HEADER)) {
            states.give(instruments.get(SetStateWords.instrument(move)), SetStateWords.state(move));
        }
        states.moveStrategies();
        expire(change.settings(ExpireOrdersWords.HEADER));
    }

    /** Follows a change's trades off the book, and says whether orders may have gone. */
    boolean followBookings(Change change) {
        return liquidations.followBookings(change, sweep);
    }

    private void setLimits(long[] setting) {
        int id = SetInstrumentWords.instrument(setting);
        Limits limits = Limits.read(setting);
        Instrument instrument = instruments.find(id);
        boolean news = instrument == null || !instrument.limits.bands().equals(limits.bands());
        if (instrument == null) {
            instrument = new Instrument(id, limits, counters);
            instruments.add(instrument);
        }
        instrument.limits = limits;
        states.writeRow(instrument);
        implieds.reconsider(instrument);
        if (news) {
            reports.bands(instrument);
            instruments.markStale(instrument);
        }
    }

    private void setStrategies(Change change) {
        Map<Integer, List<Leg>> legs = Strategies.legsIn(change);
        for (long[] setting : change.settings(SetStrategyWords.HEADER)) {
            int id = SetStrategyWords.instrument(setting);
            orders.beginTiming(reports.time());
            strategies.set(
                    instruments.get(id), legs.getOrDefault(id, List.of()), SetStrategyWords.implied(setting) != 0);
        }
    }

    private void setCrossRules(long[] setting) {
        orders.beginTiming(reports.time());
        tags.begin();
        instruments.get(SetCrossRulesWords.instrument(setting)).crossRules = new CrossRules(
                SetCrossRulesWords.delay(setting),
                SetCrossRulesWords.noDelayFrom(setting),
                SetCrossRulesWords.committedFrom(setting),
                SetCrossRulesWords.clientFirst(setting) != 0);
    }

    private void setFirms(List<long[]> settings) {
        BitSet killed = new BitSet();
        for (long[] setting : settings) {
            int firm = SetFirmWords.firm(setting);
            firms.set(setting);
            if (!firms.enabled(firm)) {
                killed.set(firm);
            }
        }
        if (!killed.isEmpty()) {
            sweep.cancel(slot -> killed.get(orders.firm(slot)), ReasonCode.KILLED);
        }
    }

    private void expire(List<long[]> expiries) {
        Long2LongHashMap dueUpTo = new Long2LongHashMap(Long.MIN_VALUE);
        for (long[] expiry : expiries) {
            int instrument = ExpireOrdersWords.instrument(expiry);
            Instrument book = instruments.get(instrument);
            book.lastTrade = Prices.NONE;
            diaries.expired(book);
            instruments.markStale(book);
            boolean forGood = ExpireOrdersWords.scope(expiry) == ExpiryCode.CONTRACT;
            if (forGood && book.strategy != null) {
                strategies.set(book, List.of(), false);
            }
            int day = forGood ? LiveOrders.NEVER : Math.min(ExpireOrdersWords.day(expiry), LiveOrders.NEVER - 1);
            dueUpTo.put(instrument, Math.max(day, dueUpTo.get(instrument)));
        }
        if (!dueUpTo.isEmpty()) {
            sweep.cancel(slot -> orders.lastDay(slot) <= dueUpTo.get(orders.instrument(slot)), ReasonCode.EXPIRED);
            tags.close(dueUpTo::containsKey);
        }
    }
}
