package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.control.BookTradeWords;
import dev.carnet.sbe.control.SetLiquidationWords;
import dev.carnet.sbe.control.SetPositionWords;
import dev.carnet.sbe.control.TapeRecordWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Liquidation only: an order must reduce its account's position, counting the account's other orders. The control plane
 * gives the positions, and the node follows them only while the measure lasts.
 */
final class Liquidations {
    /** By the instrument in which positions are held, then by account. */
    private final Int2ObjectHashMap<Long2ObjectHashMap<Holding>> holdings = new Int2ObjectHashMap<>();

    private final Instruments instruments;
    private final LiveOrders orders;
    private final Primitives device;

    Liquidations(Instruments instruments, LiveOrders orders, Primitives device) {
        this.instruments = instruments;
        this.orders = orders;
        this.device = device;
    }

    boolean inForce() {
        return !holdings.isEmpty();
    }

    /** The reason to refuse an order, or none. An amend names the order that it replaces. */
    int judge(Instrument book, int firm, int account, int side, long quantity, int replaced) {
        for (int i = 0; i < outrights(book); i++) {
            int heldIn = outright(book, i).heldIn;
            if (heldIn == Instrument.UNRESTRICTED) {
                continue;
            }
            Holding holding = holding(heldIn, firm, account);
            long bought = Top.worth(side, quantity * ratio(book, heldIn));
            if (holding == null || Long.signum(bought) == Long.signum(holding.position)) {
                return ReasonCode.LIQUIDATION_ONLY;
            }
            int count = holding.prune(orders);
            long total = Math.abs(bought);
            for (int each = 0; each < count; each++) {
                int slot = holding.slot(each);
                long ratio = ratio(instruments.get(orders.instrument(slot)), heldIn);
                total += slot == replaced ? 0 : Math.abs(ratio * device.openQuantity(slot));
            }
            if (total > Math.abs(holding.position)) {
                return ReasonCode.LIQUIDATION_ONLY;
            }
            if (count == Holding.MAX_ORDERS && replaced == NO_SLOT) {
                return ReasonCode.CAPACITY;
            }
        }
        return ReasonCode.NONE;
    }

    /** Counts a live order that has been judged against its account's positions. */
    void count(int slot) {
        Instrument book = instruments.get(orders.instrument(slot));
        for (int i = 0; i < outrights(book); i++) {
            Holding holding = holding(outright(book, i).heldIn, orders.firm(slot), orders.account(slot));
            if (holding != null) {
                holding.add(orders, slot);
            }
        }
    }

    /** Follows one side of a trade in an outright, or of a leg. Only a trade off the book can bring a new account. */
    void traded(Instrument book, Party party, long quantity) {
        add(book.heldIn, Holding.key(party.firm, party.account), Top.worth(party.side, quantity));
    }

    /** Starts afresh with what a change gives, if it speaks of the measure, and cancels the orders that do not pass. */
    void apply(Change change, Tape tape, Sweep sweep) {
        List<long[]> settings = change.settings(SetLiquidationWords.HEADER);
        if (settings.isEmpty()) {
            return;
        }
        holdings.clear();
        instruments.all().forEach(book -> book.heldIn = Instrument.UNRESTRICTED);
        for (long[] setting : settings) {
            restrict(SetLiquidationWords.instrument(setting), SetLiquidationWords.heldIn(setting));
        }
        for (long[] each : change.settings(SetPositionWords.HEADER)) {
            long account = Holding.key(SetPositionWords.firm(each), SetPositionWords.account(each));
            add(instruments.get(SetPositionWords.instrument(each)).heldIn, account, SetPositionWords.position(each));
        }
        tape.forEach(SetLiquidationWords.tapePosition(settings.get(0)), record -> {
            int heldIn = instruments.get(TapeRecordWords.instrument(record)).heldIn;
            long quantity = TapeRecordWords.quantity(record);
            add(heldIn, Holding.key(TapeRecordWords.buyer(record), TapeRecordWords.buyAccount(record)), quantity);
            add(heldIn, Holding.key(TapeRecordWords.seller(record), TapeRecordWords.sellAccount(record)), -quantity);
        });
        judgeAll(sweep);
    }

    /** Cancels the orders that a change's trades off the book have left too large, and says whether it looked. */
    boolean followBookings(Change change, Sweep sweep) {
        if (!inForce()
                || change.settings(BookTradeWords.HEADER).stream()
                        .noneMatch(trade -> isRestricted(instruments.get(BookTradeWords.instrument(trade))))) {
            return false;
        }
        holdings.values().forEach(accounts -> accounts.values().forEach(Holding::forgetOrders));
        judgeAll(sweep);
        return true;
    }

    /** Oldest first, so that an account keeps the orders that have waited longest. */
    private void judgeAll(Sweep sweep) {
        int count = sweep.find(slot -> isRestricted(instruments.get(orders.instrument(slot))));
        for (int i = 0; i < count; i++) {
            int slot = sweep.slot(i);
            Instrument book = instruments.get(orders.instrument(slot));
            int reason = judge(
                    book,
                    orders.firm(slot),
                    orders.account(slot),
                    orders.side(slot),
                    device.openQuantity(slot),
                    NO_SLOT);
            if (reason == ReasonCode.NONE) {
                count(slot);
            } else {
                sweep.cancel(slot, ReasonCode.LIQUIDATION_ONLY);
            }
        }
    }

    void save(DataOutput out) throws IOException {
        for (Instrument book : instruments.all().filter(Instrument::restricted).toList()) {
            out.writeInt(book.id);
            out.writeInt(book.heldIn);
        }
        out.writeInt(Instrument.UNRESTRICTED);
        for (int heldIn : holdings.keySet().stream().sorted().toList()) {
            Long2ObjectHashMap<Holding> accounts = Objects.requireNonNull(holdings.get(heldIn));
            for (long account : accounts.keySet().stream().sorted().toList()) {
                out.writeInt(heldIn);
                out.writeLong(account);
                out.writeLong(Objects.requireNonNull(accounts.get(account)).position);
            }
        }
        out.writeInt(Instrument.UNRESTRICTED);
    }

    /** Comes after the books. */
    void load(DataInput in) throws IOException {
        for (int id = in.readInt(); id != Instrument.UNRESTRICTED; id = in.readInt()) {
            restrict(id, in.readInt());
        }
        for (int heldIn = in.readInt(); heldIn != Instrument.UNRESTRICTED; heldIn = in.readInt()) {
            add(heldIn, in.readLong(), in.readLong());
        }
        for (int slot = 0; inForce() && slot < orders.slotsUsed(); slot++) {
            if (orders.isLive(slot)) {
                count(slot);
            }
        }
    }

    private void restrict(int id, int heldIn) {
        Instrument book = instruments.get(id);
        if (heldIn != Instrument.UNRESTRICTED && book.strategy == null) {
            book.heldIn = heldIn;
            holdings.computeIfAbsent(heldIn, (int key) -> new Long2ObjectHashMap<>());
        }
    }

    private void add(int heldIn, long account, long quantity) {
        Long2ObjectHashMap<Holding> accounts = holdings.get(heldIn);
        if (accounts != null) {
            accounts.computeIfAbsent(account, (long key) -> new Holding()).position += quantity;
        }
    }

    private @Nullable Holding holding(int heldIn, int firm, int account) {
        Long2ObjectHashMap<Holding> accounts = holdings.get(heldIn);
        return accounts == null ? null : accounts.get(Holding.key(firm, account));
    }

    private static boolean isRestricted(Instrument book) {
        return book.strategy == null
                ? book.restricted()
                : Stream.of(book.strategy.legs).anyMatch(Instrument::restricted);
    }

    /** What one contract of a book adds to a position. */
    private static long ratio(Instrument book, int heldIn) {
        long ratio = 0;
        for (int i = 0; i < outrights(book); i++) {
            ratio += outright(book, i).heldIn != heldIn ? 0 : book.strategy == null ? 1 : book.strategy.ratios[i];
        }
        return ratio;
    }

    private static int outrights(Instrument book) {
        return book.strategy == null ? 1 : book.strategy.legs.length;
    }

    private static Instrument outright(Instrument book, int index) {
        return book.strategy == null ? book : book.strategy.legs[index];
    }
}
