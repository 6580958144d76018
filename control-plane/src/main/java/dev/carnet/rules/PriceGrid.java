package dev.carnet.rules;

import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.Prices;
import dev.carnet.device.Device;
import dev.carnet.products.Ticks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** The prices that an instrument's orders may have today, as decimals and on the wire. Immutable. */
public final class PriceGrid {
    /** Not above zero and not on a tick. */
    private static final long BAD_PRICE = -1;

    private final BigDecimal grain;
    private final BigDecimal tick;
    private final Optional<BigDecimal> fineBelow;
    private final InstrumentLimits.Ticks wire;

    /** The most grains from zero that both a book and the wire can hold. */
    private final long reach;

    private final int decimals;
    private final long lastDecimal;

    private PriceGrid(BigDecimal grain, BigDecimal tick, Optional<BigDecimal> fineBelow, boolean signed) {
        Refusal.unless(
                grain.signum() > 0 && Prices.fits(grain) && Prices.fits(tick),
                "the tick must be above zero, with at most 9 decimals");
        this.grain = grain;
        this.tick = tick;
        this.fineBelow = fineBelow;
        wire = new InstrumentLimits.Ticks(
                Prices.toWire(grain),
                Prices.toWire(tick),
                fineBelow.map(Prices::toWire).orElse(Prices.NONE),
                signed ? Prices.NONE : Prices.toWire(tickAt(BigDecimal.ZERO)));
        reach = Math.min(Device.PRICE_RANGE - 1, Long.MAX_VALUE / wire.grain());
        decimals = Math.max(0, Math.min(tick.scale(), Prices.SCALE));
        lastDecimal = BigDecimal.TEN.pow(Prices.SCALE - decimals).longValueExact();
    }

    /** One tick, at every price and on every day. */
    public static PriceGrid of(BigDecimal tick) {
        return new PriceGrid(tick, tick, Optional.empty(), false);
    }

    /** A product's prices, in a month that has this tick today. */
    public static PriceGrid of(Ticks product, BigDecimal tick) {
        return new PriceGrid(product.grain(), tick, product.fineBelow(), false);
    }

    /** Prices that may be zero or negative. The grain divides every tick that the book will have. */
    public static PriceGrid signed(BigDecimal grain, BigDecimal tick) {
        return new PriceGrid(grain, tick, Optional.empty(), true);
    }

    public BigDecimal grain() {
        return grain;
    }

    public BigDecimal tick() {
        return tick;
    }

    /** A price as users read it, with the tick's decimals at least. */
    public BigDecimal price(BigDecimal value) {
        return value.setScale(Math.max(decimals, value.stripTrailingZeros().scale()));
    }

    public BigDecimal price(long wire) {
        return wire % lastDecimal == 0 ? BigDecimal.valueOf(wire / lastDecimal, decimals) : Prices.fromWire(wire);
    }

    /** A band's limit, for an event. */
    public Object priceOrOff(long wire) {
        return wire == Prices.NONE ? "off" : price(wire);
    }

    /**
     * An order's price on the wire. One that the wire cannot carry goes as another that fails the same check, so that
     * the node still gives the first reason that applies.
     */
    public long wire(BigDecimal price) {
        if (Prices.fits(price)) {
            return Prices.toWire(price);
        }
        boolean onlyTooFar = price.remainder(tick).signum() == 0;
        return onlyTooFar ? price.signum() * (Long.MAX_VALUE - Long.MAX_VALUE % wire.tick()) : BAD_PRICE;
    }

    public BigDecimal tickAt(BigDecimal price) {
        return isFine(price) ? grain : tick;
    }

    InstrumentLimits.Ticks ticks() {
        return wire;
    }

    /**
     * A price rounded to the tick that holds there, on the wire.
     *
     * @throws Refusal if no book can hold it
     */
    long round(String what, BigDecimal price, RoundingMode rounding) {
        return isFine(price)
                ? round(what, price, grain, wire.grain(), rounding)
                : round(what, price, tick, wire.tick(), rounding);
    }

    /** Books and orders are on the grid, so a distance rounded down to its finest step refuses the same orders. */
    long distance(BigDecimal amount) {
        return round("tob", amount, grain, wire.grain(), RoundingMode.FLOOR);
    }

    private long round(String what, BigDecimal price, BigDecimal size, long step, RoundingMode rounding) {
        BigDecimal steps = price.divide(size, 0, rounding);
        if (steps.abs().compareTo(BigDecimal.valueOf(reach / (step / wire.grain()))) > 0) {
            throw Refusal.of(what + " reaches past the prices that a book can hold");
        }
        return steps.longValue() * step;
    }

    private boolean isFine(BigDecimal price) {
        return fineBelow.isPresent() && price.compareTo(fineBelow.get()) < 0;
    }
}
