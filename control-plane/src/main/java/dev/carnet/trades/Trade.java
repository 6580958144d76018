package dev.carnet.trades;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.control.TradeMarksDecoder;
import dev.carnet.sbe.orders.AccountType;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalLong;

/** A record of a {@link Tape}: a trade, or a leg of one. It stays readable after the tape has forgotten it. */
public final class Trade {
    private final Chunk chunk;
    private final int row;
    private final long position;

    /**
     * One side of a trade.
     *
     * @param order the client order id
     * @param implied whether an implied order stood for it, which then is a strategy's order
     */
    public record Party(int firm, long order, AccountType account, boolean implied) {}

    Trade(Chunk chunk, int row, long position) {
        this.chunk = chunk;
        this.row = row;
        this.position = position;
    }

    /** Its place on the tape, counted from the venue's first record. */
    public long position() {
        return position;
    }

    /** A leg has that of its strategy's trade. */
    public long id() {
        return get(Field.ID);
    }

    /** Its id as users write it. */
    public String name() {
        return name(id());
    }

    public static String name(long id) {
        return "T" + id;
    }

    public long timeNs() {
        return get(Field.TIME);
    }

    public Instant time() {
        return Instant.ofEpochSecond(0, timeNs());
    }

    public int instrument() {
        return (int) get(Field.INSTRUMENT);
    }

    /** In billionths, after any adjustment. */
    public long price() {
        return chunk.price(row);
    }

    /** The price at which it was made. */
    public long originalPrice() {
        return get(Field.PRICE);
    }

    /** A cancelled trade stays on the tape, and counts for nothing. */
    public boolean isCancelled() {
        return chunk.isCancelled(row);
    }

    public boolean isAdjusted() {
        return price() != originalPrice();
    }

    public long quantity() {
        return get(Field.QUANTITY);
    }

    public TradeKind kind() {
        return TradeKind.get((short) get(Field.KIND));
    }

    /** Whether it counts in the day's open, high, low and last, as neither a leg nor a trade off the book does. */
    public boolean setsPrices() {
        return !isLeg() && kind().value() < TradeKind.BLOCK.value();
    }

    /** A cross or a trade off the book has an id, but no order, and a live order may have the same id. */
    public static boolean fillsOrders(TradeKind kind) {
        return kind == TradeKind.BOOK || kind == TradeKind.AUCTION || kind == TradeKind.COMMITTED;
    }

    /** The incoming order's side, if one order met another in the book. */
    public Optional<Side> aggressor() {
        return Optional.of(Side.get((short) get(Field.AGGRESSOR))).filter(side -> side != Side.NULL_VAL);
    }

    public Party buyer() {
        boolean implied = TradeMarksDecoder.impliedBuy(marks());
        return party(Field.BUYER, Field.BUY_ORDER, Field.BUY_ACCOUNT, implied);
    }

    public Party seller() {
        boolean implied = TradeMarksDecoder.impliedSell(marks());
        return party(Field.SELLER, Field.SELL_ORDER, Field.SELL_ACCOUNT, implied);
    }

    /** Whether it is a leg of a trade between two strategy orders. */
    public boolean isLeg() {
        return TradeMarksDecoder.leg(marks());
    }

    /** Whether it is between two prearranged orders of one tag. */
    public boolean isPrearranged() {
        return TradeMarksDecoder.prearranged(marks());
    }

    public boolean isImplied() {
        return TradeMarksDecoder.impliedBuy(marks()) || TradeMarksDecoder.impliedSell(marks());
    }

    /** Whether it is an implied match's second or third trade. */
    public boolean continuesMatch() {
        return TradeMarksDecoder.continues(marks());
    }

    /** How long the resting order had held its place, up to about 35 minutes. */
    public Duration rested() {
        return Duration.of(get(Field.RESTED_MICROS), ChronoUnit.MICROS);
    }

    /** The id of the first trade of the same incoming order or auction. */
    public long firstId() {
        return id() - get(Field.SINCE_FIRST);
    }

    /** If the incoming order was a stop, the id of the trade that triggered it. */
    public OptionalLong triggerId() {
        long since = get(Field.SINCE_TRIGGER);
        return since == 0 ? OptionalLong.empty() : OptionalLong.of(id() - since);
    }

    void correct(boolean cancelled, long price) {
        chunk.correct(row, cancelled, price);
    }

    /** The position of its instrument's record before it, or -1. */
    long earlier() {
        long back = chunk.back(row);
        return back == 0 ? -1 : position - back;
    }

    private Party party(Field firm, Field order, Field account, boolean implied) {
        return new Party((int) get(firm), get(order), AccountType.get((short) get(account)), implied);
    }

    private byte marks() {
        return (byte) get(Field.MARKS);
    }

    private long get(Field field) {
        return chunk.get(field, row);
    }
}
