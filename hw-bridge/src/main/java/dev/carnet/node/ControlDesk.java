package dev.carnet.node;

import dev.carnet.device.Beats;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.SelfTradePreventionCode;
import dev.carnet.sbe.TradingStateCode;
import dev.carnet.sbe.control.AbandonWords;
import dev.carnet.sbe.control.BookTradeWords;
import dev.carnet.sbe.control.CommitWords;
import dev.carnet.sbe.control.ExpireOrdersWords;
import dev.carnet.sbe.control.ExpiryCode;
import dev.carnet.sbe.control.PutWords;
import dev.carnet.sbe.control.QueryBookWords;
import dev.carnet.sbe.control.QueryInstrumentsWords;
import dev.carnet.sbe.control.QueryRestingWords;
import dev.carnet.sbe.control.QueryStoreWords;
import dev.carnet.sbe.control.QueryTapeWords;
import dev.carnet.sbe.control.QueryWatchWords;
import dev.carnet.sbe.control.SetClockWords;
import dev.carnet.sbe.control.SetCrossRulesWords;
import dev.carnet.sbe.control.SetFirmWords;
import dev.carnet.sbe.control.SetInstrumentWords;
import dev.carnet.sbe.control.SetPositionWords;
import dev.carnet.sbe.control.SetStateRuleWords;
import dev.carnet.sbe.control.SetStateWords;
import dev.carnet.sbe.control.SetStrategyWords;
import dev.carnet.sbe.control.TobSidesCode;
import dev.carnet.sbe.orders.AccountTypeCode;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.agrona.DirectBuffer;

/** Takes the control plane's messages. Each client stages a change of its own, so that none commits half another's. */
final class ControlDesk {
    /** The most settings that all clients together may have staged. */
    private static final int MAX_STAGED = 1 << 20;

    private static final Set<Integer> NEVER_STAGED = Set.of(
            SetClockWords.TEMPLATE_ID,
            QueryBookWords.TEMPLATE_ID,
            CommitWords.TEMPLATE_ID,
            QueryInstrumentsWords.TEMPLATE_ID,
            QueryStoreWords.TEMPLATE_ID,
            QueryTapeWords.TEMPLATE_ID,
            QueryWatchWords.TEMPLATE_ID,
            QueryRestingWords.TEMPLATE_ID);

    /** By client, oldest first. */
    private final Map<Integer, Change> changes = new LinkedHashMap<>();

    private int staged;
    private final int firms;
    private final Instruments instruments;
    private final Settings settings;
    private final Assists assists;
    private final Bookings bookings;
    private final Store store;
    private final Queries queries;
    private final Reports reports;
    private final Counters counters;

    ControlDesk(
            int firms,
            Instruments instruments,
            Settings settings,
            Assists assists,
            Bookings bookings,
            Store store,
            Queries queries,
            Reports reports,
            Counters counters) {
        this.firms = firms;
        this.instruments = instruments;
        this.settings = settings;
        this.assists = assists;
        this.bookings = bookings;
        this.store = store;
        this.queries = queries;
        this.reports = reports;
        this.counters = counters;
    }

    /** Gives the reason why the frame could not be read, or none. A message of fixed length is read into {@code words}. */
    int take(DirectBuffer buffer, int offset, int length, int source, long[] words) {
        long header = Frames.header(buffer, offset, length);
        boolean notice = Bookings.isNotice(header);
        boolean varies = Store.varies(header);
        int fault = notice
                ? Bookings.noticeFault(header, length)
                : varies ? Store.fault(buffer, offset, length) : Frames.CONTROL.fault(header, length);
        if (fault == ReasonCode.NONE && notice) {
            stage(Store.copy(buffer, offset, length), source);
        } else if (fault == ReasonCode.NONE && varies) {
            long[] message = Store.copy(buffer, offset, length);
            take(message, message.length, source);
        } else if (fault == ReasonCode.NONE) {
            Frames.read(buffer, offset, words, length / Long.BYTES);
            if (hasKnownValues(words)) {
                take(words, length / Long.BYTES, source);
            } else {
                fault = ReasonCode.UNKNOWN_VALUE;
            }
        }
        // A frame that could not be read spoils its sender's change if it may have been part of one.
        int templateId = Frames.templateId(header);
        if (fault != ReasonCode.NONE && (notice || !NEVER_STAGED.contains(templateId) || changes.containsKey(source))) {
            spoil(change(source), templateId, fault);
        }
        return fault;
    }

    private static boolean hasKnownValues(long[] message) {
        return switch (Beats.templateId(message)) {
            case SetInstrumentWords.TEMPLATE_ID -> SetInstrumentWords.tobSides(message) < TobSidesCode.COUNT;
            case SetStateWords.TEMPLATE_ID -> SetStateWords.state(message) < TradingStateCode.COUNT;
            case SetStateRuleWords.TEMPLATE_ID -> SetStateRuleWords.state(message) < TradingStateCode.COUNT;
            case SetFirmWords.TEMPLATE_ID ->
                (SetFirmWords.enabled(message) | SetFirmWords.marketMaker(message)) <= 1
                        && SetFirmWords.prevention(message) < SelfTradePreventionCode.COUNT;
            case ExpireOrdersWords.TEMPLATE_ID -> ExpireOrdersWords.scope(message) < ExpiryCode.COUNT;
            case SetStrategyWords.TEMPLATE_ID -> SetStrategyWords.implied(message) <= 1;
            case SetCrossRulesWords.TEMPLATE_ID -> SetCrossRulesWords.clientFirst(message) <= 1;
            case BookTradeWords.TEMPLATE_ID -> Bookings.hasKnownValues(message);
            case SetPositionWords.TEMPLATE_ID -> SetPositionWords.account(message) < AccountTypeCode.COUNT;
            default -> true;
        };
    }

    private void take(long[] message, int words, int source) {
        switch (Beats.templateId(message)) {
            case SetClockWords.TEMPLATE_ID -> reports.advanceTo(SetClockWords.time(message));
            case QueryBookWords.TEMPLATE_ID ->
                queries.book(QueryBookWords.instrument(message), QueryBookWords.maxLevels(message));
            case QueryRestingWords.TEMPLATE_ID ->
                queries.resting(QueryRestingWords.instrument(message), QueryRestingWords.maxOrders(message));
            case QueryInstrumentsWords.TEMPLATE_ID -> queries.instruments();
            case QueryStoreWords.TEMPLATE_ID -> queries.store(store.startingWith(message));
            case AbandonWords.TEMPLATE_ID -> unstage(source);
            case CommitWords.TEMPLATE_ID -> commit(CommitWords.changeId(message), source);
            default -> stage(Arrays.copyOf(message, words), source);
        }
    }

    /** At the limit the oldest change gives way, since its client has most likely gone. */
    private void stage(long[] setting, int source) {
        Iterator<Change> oldest = changes.values().iterator();
        while (staged == MAX_STAGED) {
            spoil(oldest.next(), Beats.templateId(setting), ReasonCode.CAPACITY);
        }
        if (change(source).stage(setting)) {
            staged++;
        }
    }

    private void spoil(Change change, int templateId, int reason) {
        staged -= change.size();
        change.spoil(templateId, reason);
    }

    private Change change(int source) {
        return changes.computeIfAbsent(source, key -> new Change());
    }

    private Change unstage(int source) {
        Change change = Objects.requireNonNullElseGet(changes.remove(source), Change::new);
        staged -= change.size();
        return change;
    }

    private void commit(long changeId, int source) {
        Change change = unstage(source);
        Change.Fault fault = change.fault(instruments, firms, store);
        if (fault == null) {
            reports.changeApplied(changeId);
            change.settings(PutWords.HEADER).forEach(store::put);
            settings.apply(change);
            assists.settle();
            bookings.publish(change);
            if (settings.followBookings(change)) {
                assists.settle();
            }
        } else {
            counters.increment(NodeCounter.REFUSED_CHANGES);
            reports.changeRefused(changeId, fault);
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(changes.size());
        for (Map.Entry<Integer, Change> change : changes.entrySet()) {
            out.writeInt(change.getKey());
            change.getValue().save(out);
        }
    }

    void load(DataInput in) throws IOException {
        for (int count = in.readInt(); count > 0; count--) {
            int source = in.readInt();
            changes.put(source, Change.load(in));
            staged += change(source).size();
        }
    }
}
