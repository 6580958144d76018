package dev.carnet.node;

import static dev.carnet.client.Prices.NONE;
import static dev.carnet.device.Device.PRICE_RANGE;

import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.control.SetInstrumentWords;
import dev.carnet.sbe.control.TobSidesCode;
import dev.carnet.sbe.device.RowFlagsBits;
import dev.carnet.sbe.device.WriteInstrumentWords;

/** An instrument's limits as the control plane sent them, in billionths, and the device's row that they make. */
record Limits(
        long grain,
        long tick,
        long fineBelow,
        long minPrice,
        Bands bands,
        long tob,
        int tobSides,
        long maxQuantity,
        int disabled,
        int product) {
    private static final int MAX_GRAINS_A_TICK = 1 << Character.SIZE;

    /** The part that the feed publishes. */
    record Bands(long control, long xLow, long xHigh, long yLow, long yHigh) {}

    static Limits read(long[] message) {
        return new Limits(
                SetInstrumentWords.grain(message),
                SetInstrumentWords.tick(message),
                SetInstrumentWords.fineBelow(message),
                SetInstrumentWords.minPrice(message),
                new Bands(
                        SetInstrumentWords.control(message),
                        SetInstrumentWords.xLow(message),
                        SetInstrumentWords.xHigh(message),
                        SetInstrumentWords.yLow(message),
                        SetInstrumentWords.yHigh(message)),
                SetInstrumentWords.tob(message),
                SetInstrumentWords.tobSides(message),
                SetInstrumentWords.maxQuantity(message),
                SetInstrumentWords.disabled(message),
                SetInstrumentWords.product(message));
    }

    /** The message that would set these limits. */
    long[] message(int instrument) {
        long[] message = new long[SetInstrumentWords.WORDS];
        SetInstrumentWords.write(
                message,
                grain,
                tick,
                fineBelow,
                minPrice,
                bands.control,
                bands.xLow,
                bands.xHigh,
                bands.yLow,
                bands.yHigh,
                tob,
                maxQuantity,
                instrument,
                disabled,
                tobSides,
                product);
        return message;
    }

    /** A band may be empty, with its low above its high: rounding a narrow one inward can make it so. */
    boolean valid() {
        return grain > 0
                && tick > 0
                && tick % grain == 0
                && tick / grain <= MAX_GRAINS_A_TICK
                && (fineBelow == NONE || fits(fineBelow))
                && (minPrice == NONE || fits(minPrice))
                && onTick(bands.xLow)
                && onTick(bands.xHigh)
                && (bands.yLow == NONE ? bands.yHigh == NONE : onTick(bands.yLow) && onTick(bands.yHigh))
                && (tob == NONE || (tob >= 0 && fits(tob)))
                && product >= 0
                && maxQuantity >= 1
                && maxQuantity <= Integer.MAX_VALUE
                && (disabled & ~TraitsBits.ALL) == 0;
    }

    int tickInGrains() {
        return (int) (tick / grain);
    }

    long tickAt(long price) {
        return price < fineBelow ? grain : tick;
    }

    /** Whether an order may have this price, if it is on the tick. */
    boolean insideX(long price) {
        return price >= bands.xLow && price <= bands.xHigh && price >= minPrice;
    }

    boolean insideY(long price) {
        return bands.yLow == NONE || (price >= bands.yLow && price <= bands.yHigh);
    }

    private int yLow() {
        return grains(bands.yLow, -PRICE_RANGE);
    }

    private int yHigh() {
        return grains(bands.yHigh, PRICE_RANGE - 1);
    }

    void writeRow(long[] command, int instrument, int stateRefuses, boolean continuous) {
        int powerOfTwo = Integer.lowestOneBit(tickInGrains());
        int odd = tickInGrains() / powerOfTwo;
        int flags = (continuous ? RowFlagsBits.CONTINUOUS : 0)
                | (tob != NONE ? RowFlagsBits.TOB_ON : 0)
                | (tobSides == TobSidesCode.BOTH ? RowFlagsBits.TOB_BOTH_SIDES : 0);
        WriteInstrumentWords.write(
                command,
                instrument,
                grains(minPrice, Instrument.OFF_GRAIN + 1),
                (int) (bands.xLow / grain),
                (int) (bands.xHigh / grain),
                yLow(),
                yHigh(),
                grains(tob, 0),
                (int) maxQuantity,
                grains(fineBelow, Integer.MIN_VALUE),
                (int) Instrument.inverse(odd),
                Integer.MAX_VALUE / odd,
                powerOfTwo - 1,
                stateRefuses,
                disabled,
                flags);
    }

    private int grains(long price, int ifNone) {
        return price == NONE ? ifNone : (int) (price / grain);
    }

    private boolean fits(long price) {
        return price != NONE && price % grain == 0 && price / grain >= -PRICE_RANGE && price / grain < PRICE_RANGE;
    }

    private boolean onTick(long price) {
        return fits(price) && (price % tick == 0 || price < fineBelow);
    }
}
