package dev.carnet.node;

import dev.carnet.client.CrossRules;
import dev.carnet.client.Leg;
import dev.carnet.client.Prices;
import dev.carnet.sbe.TradingStateCode;
import dev.carnet.sbe.control.SetInstrumentWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A snapshot's firms and instruments. Rows are kept as the SBE messages that made them, which carry their own versions. */
final class SavedSettings {
    private final Instruments instruments;
    private final Firms firms;
    private final States states;
    private final Strategies strategies;
    private final Parked parked;
    private final CrossTags tags;
    private final Counters counters;

    SavedSettings(
            Instruments instruments,
            Firms firms,
            States states,
            Strategies strategies,
            Parked parked,
            CrossTags tags,
            Counters counters) {
        this.instruments = instruments;
        this.firms = firms;
        this.states = states;
        this.strategies = strategies;
        this.parked = parked;
        this.tags = tags;
        this.counters = counters;
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(TradingStateCode.COUNT);
        for (int state = 0; state < TradingStateCode.COUNT; state++) {
            out.writeInt(states.rule(state));
        }
        Snapshot.writeMessages(out, firms.all());
        List<Instrument> listed = instruments.all().toList();
        Snapshot.writeMessages(
                out, listed.stream().map(each -> each.limits.message(each.id)).toList());
        for (Instrument instrument : listed) {
            out.writeByte(instrument.state);
            out.writeLong(instrument.stateSinceNs);
            out.writeLong(instrument.lastTrade);
            out.writeLong(instrument.indicative);
        }
        for (Instrument instrument : listed) {
            saveLinks(out, instrument);
        }
    }

    void load(DataInput in, int version) throws IOException {
        int rules = in.readInt();
        for (int state = 0; state < rules; state++) {
            states.setRule(state, in.readInt());
        }
        Snapshot.readMessages(in).forEach(firms::set);
        for (long[] limits : Snapshot.readMessages(in)) {
            Instrument instrument =
                    new Instrument(SetInstrumentWords.instrument(limits), Limits.read(limits), counters);
            instrument.state = in.readByte();
            instrument.stateSinceNs = in.readLong();
            instrument.lastTrade = in.readLong();
            instrument.indicative = in.readLong();
            instruments.add(instrument);
            states.writeRow(instrument);
            parked.arm(instrument);
        }
        if (version >= Snapshot.WITH_STRATEGIES) {
            for (Instrument instrument : instruments.all().toList()) {
                loadLinks(in, instrument);
            }
        }
    }

    private static void saveLinks(DataOutput out, Instrument instrument) throws IOException {
        CrossRules rules = instrument.crossRules;
        out.writeLong(rules.delayNs());
        out.writeLong(rules.noDelayFrom());
        out.writeLong(rules.committedFrom());
        out.writeBoolean(rules.clientFirst());
        out.writeByte(instrument.legs().size());
        for (Leg leg : instrument.legs()) {
            out.writeInt(leg.instrument());
            out.writeByte(leg.ratio());
        }
        if (instrument.strategy != null) {
            out.writeBoolean(instrument.strategy.implied);
            out.writeByte(instrument.strategy.givenState);
        }
    }

    private void loadLinks(DataInput in, Instrument instrument) throws IOException {
        instrument.crossRules = new CrossRules(in.readLong(), in.readLong(), in.readLong(), in.readBoolean());
        if (instrument.crossRules.delayNs() != Prices.NONE) {
            tags.begin();
        }
        List<Leg> legs = new ArrayList<>();
        for (int count = in.readByte(); count > 0; count--) {
            legs.add(new Leg(in.readInt(), in.readByte()));
        }
        if (!legs.isEmpty()) {
            Strategy strategy = strategies.set(instrument, legs, in.readBoolean());
            strategy.givenState = in.readByte();
        }
    }
}
