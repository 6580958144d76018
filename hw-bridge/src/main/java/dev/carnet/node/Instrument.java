package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;
import static dev.carnet.device.Device.PRICE_RANGE;

import dev.carnet.client.CrossRules;
import dev.carnet.client.Leg;
import dev.carnet.client.Prices;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradingStateCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the host keeps of a listed instrument, and the scale between its prices on the wire and in the device. */
final class Instrument {
    /** Stands for a price between two grains. It is under every minimum price, so the device refuses it. */
    static final int OFF_GRAIN = Integer.MIN_VALUE;

    static final int UNRESTRICTED = -1;

    private static final Top[] UNLINKED = {};

    final int id;
    Limits limits;
    int state = TradingStateCode.CLOSED;
    long stateSinceNs;

    /** The day's last book trade and the last indicative price published, in billionths. */
    long lastTrade = Prices.NONE;

    long indicative = Prices.NONE;

    /** The root of each of its queues in {@link Parked}, and the quantity that waits in it for an auction. */
    final int[] queueRoots = new int[Parked.QUEUES];

    final long[] queueTotals = new long[Parked.QUEUES];

    /** Whether it waits for {@link Assists} to bring its trap registers and indicative price up to date. */
    boolean stale;

    /** Under liquidation only, the instrument whose positions its trades change. */
    int heldIn = UNRESTRICTED;

    @Nullable
    Diary diary;

    CrossRules crossRules = CrossRules.NOTHING_ALLOWED;

    @Nullable
    Strategy strategy;

    /** The strategies of which it is a leg. */
    final List<Instrument> strategies = new ArrayList<>();

    /** By side, once it is a strategy or a leg. */
    Top[] tops = UNLINKED;

    /** By side, what the device's implied registers hold. */
    final int[] implied = {noImplied(SideCode.BUY), noImplied(SideCode.SELL)};

    private final Counters counters;
    private final long grain;
    private final int twos;
    private final long oddInverse;
    private final long exactUpTo;

    Instrument(int id, Limits limits, Counters counters) {
        this.id = id;
        this.limits = limits;
        this.counters = counters;
        Arrays.fill(queueRoots, NO_SLOT);
        grain = limits.grain();
        twos = Long.numberOfTrailingZeros(grain);
        oddInverse = inverse(grain >> twos);
        exactUpTo = Math.min(PRICE_RANGE - 1, Long.MAX_VALUE / grain);
    }

    /** The inverse of an odd number modulo 2^64, by Newton's method, which doubles the right bits at each step. */
    static long inverse(long odd) {
        long inverse = odd;
        for (int bits = 3; bits < Long.SIZE; bits *= 2) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    /** The price that turns an implied register off. */
    static int noImplied(int side) {
        return side == SideCode.BUY ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }

    boolean restricted() {
        return heldIn != UNRESTRICTED;
    }

    boolean linked() {
        return tops != UNLINKED;
    }

    Top top(int side) {
        return tops[side];
    }

    List<Leg> legs() {
        return strategy == null ? List.of() : strategy.definition();
    }

    /** The day's last book trade, or else the control price. */
    long reference() {
        return lastTrade != Prices.NONE ? lastTrade : limits.bands().control();
    }

    /** Whether orders are being gathered for an auction. */
    boolean collecting() {
        return state != TradingStateCode.OPEN && state != TradingStateCode.CLOSED && state != TradingStateCode.HALTED;
    }

    long wire(int grains) {
        return grains * grain;
    }

    /** Divides by multiplying, which is exact for a multiple of the grain and gives a huge number for any other. */
    int grains(long price) {
        long grains = (price >> twos) * oddInverse;
        return grains <= exactUpTo && grains >= -exactUpTo && grains * grain == price ? (int) grains : divide(price);
    }

    /** Right for a price that the device would take, and of no use for any other. */
    int likelyGrains(long price) {
        return (int) ((price >> twos) * oddInverse);
    }

    /** A price past the device's range becomes one just past it, on or off the tick as it was. */
    private int divide(long price) {
        if (price % grain != 0) {
            return OFF_GRAIN;
        }
        long grains = price / grain;
        if (grains >= -PRICE_RANGE && grains < PRICE_RANGE) {
            return (int) grains;
        }
        counters.increment(NodeCounter.OVERFLOWS);
        int tick = limits.tickInGrains();
        int edge = grains > 0 ? PRICE_RANGE : -PRICE_RANGE - tick;
        return edge + Math.floorMod(grains % tick - edge, tick);
    }
}
