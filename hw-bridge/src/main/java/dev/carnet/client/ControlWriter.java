package dev.carnet.client;

import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.TraitsEncoder;
import dev.carnet.sbe.control.AbandonEncoder;
import dev.carnet.sbe.control.BookTradeEncoder;
import dev.carnet.sbe.control.CommitEncoder;
import dev.carnet.sbe.control.ExpireOrdersEncoder;
import dev.carnet.sbe.control.Expiry;
import dev.carnet.sbe.control.KeepTapeEncoder;
import dev.carnet.sbe.control.PutEncoder;
import dev.carnet.sbe.control.QueryBookEncoder;
import dev.carnet.sbe.control.QueryInstrumentsEncoder;
import dev.carnet.sbe.control.QueryRestingEncoder;
import dev.carnet.sbe.control.QueryStoreEncoder;
import dev.carnet.sbe.control.QueryTapeEncoder;
import dev.carnet.sbe.control.QueryWatchEncoder;
import dev.carnet.sbe.control.SetClockEncoder;
import dev.carnet.sbe.control.SetCrossRulesEncoder;
import dev.carnet.sbe.control.SetFirmEncoder;
import dev.carnet.sbe.control.SetInstrumentEncoder;
import dev.carnet.sbe.control.SetLegEncoder;
import dev.carnet.sbe.control.SetLiquidationEncoder;
import dev.carnet.sbe.control.SetPositionEncoder;
import dev.carnet.sbe.control.SetStateEncoder;
import dev.carnet.sbe.control.SetStateRuleEncoder;
import dev.carnet.sbe.control.SetStrategyEncoder;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.session.MarkEncoder;
import dev.carnet.sbe.session.Marking;
import dev.carnet.sbe.session.QueryReceiptEncoder;
import java.nio.ByteOrder;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.agrona.sbe.MessageEncoderFlyweight;

/** Writes the control plane's messages. Settings wait in the node until {@link #commit}. One thread uses it. */
public final class ControlWriter {
    /** The longest key of the store, in UTF-8 bytes. */
    public static final int MAX_KEY_BYTES = 255;

    /** The most of a stored value that one frame carries, so that it fits a datagram. */
    public static final int PART_BYTES = 1024;

    private final SetClockEncoder clock = new SetClockEncoder();
    private final SetInstrumentEncoder limits = new SetInstrumentEncoder();
    private final FrameWriter frames;

    public ControlWriter(FrameSink sink) {
        frames = new FrameWriter(sink);
    }

    /** Advances the venue's time, at once. */
    public void setClock(long epochNs) {
        frames.send(frames.begin(clock).time(epochNs));
    }

    /** Asks, at once, for a depth level a price: bids, then offers. */
    public void queryBook(int instrument, int maxLevels) {
        frames.send(frames.begin(new QueryBookEncoder()).instrument(instrument).maxLevels(maxLevels));
    }

    /** Lists an instrument of product 0, closed, or replaces its limits. */
    public void setInstrument(int instrument, InstrumentLimits settings) {
        setInstrument(instrument, 0, settings);
    }

    /** Lists an instrument, closed, or replaces its limits and the product by which a mass cancel finds it. */
    public void setInstrument(int instrument, int product, InstrumentLimits settings) {
        InstrumentLimits.Ticks ticks = settings.ticks();
        InstrumentLimits.Bands bands = settings.bands();
        frames.begin(limits)
                .instrument(instrument)
                .product(product)
                .grain(ticks.grain())
                .tick(ticks.tick())
                .fineBelow(ticks.fineBelow())
                .minPrice(ticks.minPrice())
                .control(bands.control())
                .xLow(bands.xLow())
                .xHigh(bands.xHigh())
                .yLow(bands.yLow())
                .yHigh(bands.yHigh())
                .tob(bands.tob())
                .tobSides(bands.tobSides())
                .maxQuantity(settings.maxQuantity());
        put(limits.disabled(), settings.disabledTraits());
        frames.send(limits);
    }

    /** An auction comes before {@code OPEN}, and gives {@code RESERVED} instead if its price is outside Y. */
    public void setState(int instrument, TradingState state) {
        frames.send(frames.begin(new SetStateEncoder()).instrument(instrument).state(state));
    }

    /** Says what a state refuses, as a mask of {@code TraitsBits}. */
    public void setStateRule(TradingState state, int refusedTraits) {
        SetStateRuleEncoder rule = frames.begin(new SetStateRuleEncoder()).state(state);
        put(rule.refuses(), refusedTraits);
        frames.send(rule);
    }

    /** Admits or changes a firm that is no market maker. */
    public void setFirm(int firm, boolean enabled, SelfTradePrevention prevention) {
        setFirm(firm, enabled, prevention, false);
    }

    /** Admits or changes a firm. Disabling it cancels its orders. */
    public void setFirm(int firm, boolean enabled, SelfTradePrevention prevention, boolean marketMaker) {
        frames.send(frames.begin(new SetFirmEncoder())
                .firm(firm)
                .enabled((short) (enabled ? 1 : 0))
                .marketMaker((short) (marketMaker ? 1 : 0))
                .prevention(prevention));
    }

    public void expireOrders(int instrument, int epochDay, Expiry scope) {
        frames.send(frames.begin(new ExpireOrdersEncoder())
                .instrument(instrument)
                .day(epochDay)
                .scope(scope));
    }

    /** Makes a strategy of an instrument that this change lists. */
    public void setStrategy(int instrument, List<Leg> legs, boolean implied) {
        setImplied(instrument, implied);
        for (Leg leg : legs) {
            frames.send(frames.begin(new SetLegEncoder())
                    .instrument(instrument)
                    .leg(leg.instrument())
                    .ratio(leg.ratio()));
        }
    }

    /** Turns a strategy's implied orders on or off. */
    public void setImplied(int strategy, boolean implied) {
        frames.send(frames.begin(new SetStrategyEncoder()).instrument(strategy).implied((short) (implied ? 1 : 0)));
    }

    public void setCrossRules(int instrument, CrossRules rules) {
        frames.send(frames.begin(new SetCrossRulesEncoder())
                .instrument(instrument)
                .delay(rules.delayNs())
                .noDelayFrom(rules.noDelayFrom())
                .committedFrom(rules.committedFrom())
                .clientFirst((short) (rules.clientFirst() ? 1 : 0)));
    }

    /** Books a trade that touches no book. The caller fills in the message. */
    public void bookTrade(Consumer<BookTradeEncoder> fields) {
        frames.send(new BookTradeEncoder(), fields);
    }

    /** Stages a message of the notices schema, which the caller fills in from its third field on. */
    public <E extends MessageEncoderFlyweight> void notice(E encoder, Consumer<E> fields) {
        frames.send(encoder, fields);
    }

    /** Has the node keep up to so many records of trades, and forget those before a position. */
    public void keepTape(long from, int maxRecords) {
        frames.send(frames.begin(new KeepTapeEncoder()).from(from).maxRecords(maxRecords));
    }

    /** Restricts a book to orders that reduce a position in {@code heldIn}. A change gives all such books, or none. */
    public void setLiquidation(int instrument, int heldIn, long tapePosition) {
        frames.send(frames.begin(new SetLiquidationEncoder())
                .instrument(instrument)
                .heldIn(heldIn)
                .tapePosition(tapePosition));
    }

    /** Gives a position in a book that this change restricts, as of that change's place on the tape. */
    public void setPosition(int instrument, int firm, AccountType account, long position) {
        frames.send(frames.begin(new SetPositionEncoder())
                .instrument(instrument)
                .firm(firm)
                .account(account)
                .position(position));
    }

    /** Asks, at once, for the first orders on each side of a book. */
    public void queryResting(int instrument, int maxOrders) {
        frames.send(
                frames.begin(new QueryRestingEncoder()).instrument(instrument).maxOrders(maxOrders));
    }

    /** Asks, at once, for records of the tape. */
    public void queryTape(long from, int count) {
        frames.send(frames.begin(new QueryTapeEncoder()).from(from).count(count));
    }

    /** Asks, at once, for an instrument's status, rejections and best levels, and perhaps for the day's bands. */
    public void queryWatch(int instrument, int maxLevels, boolean history) {
        frames.send(frames.begin(new QueryWatchEncoder())
                .instrument(instrument)
                .maxLevels(maxLevels)
                .history((short) (history ? 1 : 0)));
    }

    /** Keeps a value in the node, with the change and through restarts. An empty one removes the key. */
    public void put(String key, byte[] value) {
        int sent = 0;
        do {
            int length = Math.min(PART_BYTES, value.length - sent);
            frames.send(frames.begin(new PutEncoder())
                    .continued((short) (sent == 0 ? 0 : 1))
                    .key(key)
                    .putValue(value, sent, length));
            sent += length;
        } while (sent < value.length);
    }

    /** Asks, at once, for the values of the keys that start with a prefix. */
    public void queryStore(String prefix) {
        frames.send(frames.begin(new QueryStoreEncoder()).prefix(prefix));
    }

    /** Has a live venue keep a receipt for a command, by any 128 bits that name it, once it takes effect. */
    public void mark(UUID command, Marking marking) {
        frames.send(frames.begin(new MarkEncoder())
                .high(command.getMostSignificantBits())
                .low(command.getLeastSignificantBits())
                .marking(marking));
    }

    /** Asks a live venue for a command's receipt. It does not answer if it has none. */
    public void queryReceipt(UUID command) {
        frames.send(frames.begin(new QueryReceiptEncoder())
                .high(command.getMostSignificantBits())
                .low(command.getLeastSignificantBits()));
    }

    /** Asks, at once, where every instrument stands. */
    public void queryInstruments() {
        frames.send(frames.begin(new QueryInstrumentsEncoder()));
    }

    /** Forgets every setting since the last commit. */
    public void abandon() {
        frames.send(frames.begin(new AbandonEncoder()));
    }

    /** Applies every setting since the last commit, between two orders, or none of them. */
    public void commit(long changeId) {
        frames.send(frames.begin(new CommitEncoder()).changeId(changeId));
    }

    private static void put(TraitsEncoder field, int traits) {
        field.buffer().putShort(field.offset(), (short) traits, ByteOrder.LITTLE_ENDIAN);
    }
}
