package dev.carnet.node;

import static dev.carnet.sbe.ReasonCode.BAD_SETTING;
import static dev.carnet.sbe.ReasonCode.CAPACITY;
import static dev.carnet.sbe.ReasonCode.NONE;
import static dev.carnet.sbe.ReasonCode.UNKNOWN_INSTRUMENT;

import dev.carnet.client.Prices;
import dev.carnet.device.Beats;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.control.BookTradeWords;
import dev.carnet.sbe.control.ExpireOrdersWords;
import dev.carnet.sbe.control.KeepTapeWords;
import dev.carnet.sbe.control.PutWords;
import dev.carnet.sbe.control.SetCrossRulesWords;
import dev.carnet.sbe.control.SetFirmWords;
import dev.carnet.sbe.control.SetInstrumentWords;
import dev.carnet.sbe.control.SetLegWords;
import dev.carnet.sbe.control.SetLiquidationWords;
import dev.carnet.sbe.control.SetPositionWords;
import dev.carnet.sbe.control.SetStateRuleWords;
import dev.carnet.sbe.control.SetStateWords;
import dev.carnet.sbe.control.SetStrategyWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings that one client has staged, and the judgement of whether all of them can be applied. */
final class Change {
    static final int NO_SUBJECT = -1;

    /** Why a change is refused, and the first message to blame. */
    record Fault(int subject, int templateId, int reason) {}

    private List<long[]> settings = new ArrayList<>();
    private @Nullable Fault spoiled;

    /** Says whether the setting was kept, which it is not once the change is spoiled. */
    boolean stage(long[] setting) {
        return spoiled == null && settings.add(setting);
    }

    int size() {
        return settings.size();
    }

    /** Marks the change as having lost a message, so that the rest is not applied without it. */
    void spoil(int templateId, int reason) {
        if (spoiled == null) {
            spoiled = new Fault(NO_SUBJECT, templateId, reason);
            settings = List.of();
        }
    }

    List<long[]> all() {
        return settings;
    }

    /** The settings of one kind, in the order sent. */
    List<long[]> settings(long header) {
        return settings.stream().filter(setting -> setting[0] == header).toList();
    }

    void save(DataOutput out) throws IOException {
        out.writeBoolean(spoiled != null);
        if (spoiled != null) {
            out.writeInt(spoiled.templateId);
            out.writeInt(spoiled.reason);
        }
        Snapshot.writeMessages(out, settings);
    }

    static Change load(DataInput in) throws IOException {
        Change change = new Change();
        if (in.readBoolean()) {
            change.spoil(in.readInt(), in.readInt());
        }
        Snapshot.readMessages(in).forEach(change::stage);
        return change;
    }

    @Nullable
    Fault fault(Instruments instruments, int firms, Store store) {
        if (!store.hasRoomFor(settings(PutWords.HEADER))) {
            return new Fault(NO_SUBJECT, PutWords.TEMPLATE_ID, CAPACITY);
        }
        Map<Integer, Long> newGrains = new HashMap<>();
        IntPredicate exists = id -> instruments.find(id) != null || newGrains.containsKey(id);
        for (long[] setting : settings) {
            if (Bookings.isNotice(setting[0])) {
                continue;
            }
            int templateId = Beats.templateId(setting);
            int subject = subject(setting);
            int reason =
                    switch (templateId) {
                        case SetInstrumentWords.TEMPLATE_ID -> judgeLimits(setting, instruments, newGrains);
                        case SetFirmWords.TEMPLATE_ID -> subject < firms ? NONE : CAPACITY;
                        case PutWords.TEMPLATE_ID, SetStateRuleWords.TEMPLATE_ID, KeepTapeWords.TEMPLATE_ID -> NONE;
                        case SetLegWords.TEMPLATE_ID ->
                            exists.test(subject) && exists.test(SetLegWords.leg(setting)) ? NONE : UNKNOWN_INSTRUMENT;
                        case SetLiquidationWords.TEMPLATE_ID -> judgeLiquidation(setting, exists);
                        default -> exists.test(subject) ? NONE : UNKNOWN_INSTRUMENT;
                    };
            if (reason != NONE || !isInRange(setting, firms)) {
                return new Fault(subject, templateId, reason != NONE ? reason : BAD_SETTING);
            }
        }
        return spoiled != null ? spoiled : Strategies.fault(this, instruments);
    }

    private static boolean isInRange(long[] setting, int firms) {
        return switch (Beats.templateId(setting)) {
            case SetStateRuleWords.TEMPLATE_ID -> (SetStateRuleWords.refuses(setting) & ~TraitsBits.ALL) == 0;
            case KeepTapeWords.TEMPLATE_ID ->
                KeepTapeWords.maxRecords(setting) >= 1 && KeepTapeWords.maxRecords(setting) <= Tape.MAX_RECORDS;
            case SetCrossRulesWords.TEMPLATE_ID ->
                Stream.of(
                                SetCrossRulesWords.delay(setting),
                                SetCrossRulesWords.noDelayFrom(setting),
                                SetCrossRulesWords.committedFrom(setting))
                        .allMatch(number -> number >= 0 || number == Prices.NONE);
            case BookTradeWords.TEMPLATE_ID -> Bookings.isSound(setting, firms);
            case SetLiquidationWords.TEMPLATE_ID -> SetLiquidationWords.tapePosition(setting) >= 0;
            case SetPositionWords.TEMPLATE_ID ->
                SetPositionWords.firm(setting) < firms
                        && SetPositionWords.position(setting) > -Holding.MAX_POSITION
                        && SetPositionWords.position(setting) < Holding.MAX_POSITION;
            default -> true;
        };
    }

    private static int judgeLiquidation(long[] setting, IntPredicate exists) {
        int heldIn = SetLiquidationWords.heldIn(setting);
        return exists.test(subject(setting)) && (heldIn == Instrument.UNRESTRICTED || exists.test(heldIn))
                ? NONE
                : UNKNOWN_INSTRUMENT;
    }

    private static int judgeLimits(long[] setting, Instruments instruments, Map<Integer, Long> newGrains) {
        int id = SetInstrumentWords.instrument(setting);
        if (!instruments.hasRoomFor(id)) {
            return id < 0 ? BAD_SETTING : CAPACITY;
        }
        Limits limits = Limits.read(setting);
        Instrument listed = instruments.find(id);
        long grain = listed != null ? listed.limits.grain() : newGrains.computeIfAbsent(id, key -> limits.grain());
        return limits.valid() && limits.grain() == grain ? NONE : BAD_SETTING;
    }

    private static int subject(long[] setting) {
        return switch (Beats.templateId(setting)) {
            case SetInstrumentWords.TEMPLATE_ID -> SetInstrumentWords.instrument(setting);
            case SetStateWords.TEMPLATE_ID -> SetStateWords.instrument(setting);
            case ExpireOrdersWords.TEMPLATE_ID -> ExpireOrdersWords.instrument(setting);
            case SetFirmWords.TEMPLATE_ID -> SetFirmWords.firm(setting);
            case SetStrategyWords.TEMPLATE_ID -> SetStrategyWords.instrument(setting);
            case SetLegWords.TEMPLATE_ID -> SetLegWords.instrument(setting);
            case SetCrossRulesWords.TEMPLATE_ID -> SetCrossRulesWords.instrument(setting);
            case BookTradeWords.TEMPLATE_ID -> BookTradeWords.instrument(setting);
            case SetLiquidationWords.TEMPLATE_ID -> SetLiquidationWords.instrument(setting);
            case SetPositionWords.TEMPLATE_ID -> SetPositionWords.instrument(setting);
            default -> NO_SUBJECT;
        };
    }
}
