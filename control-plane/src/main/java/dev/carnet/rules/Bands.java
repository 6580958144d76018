package dev.carnet.rules;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_UP;

import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.Prices;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Optional;

/** Compiles an instrument's settings into the integers that the device compares. */
public final class Bands {
    private final Settings settings;
    private final PriceGrid grid;
    private final BigDecimal reference;
    private final BigDecimal control;
    private final Optional<Inherited> inherited;

    /**
     * Bands that lie around the reference, unless operators have set a control price.
     *
     * @param reference a future's previous settlement price, an option's value, or the price that a strategy's legs give
     */
    public Bands(Settings settings, PriceGrid grid, BigDecimal reference, Optional<Inherited> inherited) {
        this.inherited = inherited;
        this.settings = settings;
        this.grid = grid;
        this.reference = reference;
        this.control = settings.get(Setting.CONTROL).orElse(reference);
    }

    /**
     * What a strategy takes from its legs, and a basis book from its future.
     *
     * @param widths they hold until operators give the book its own
     * @param scale the price of which its own percentages are, if that is not its control price
     */
    public record Inherited(Widths widths, Optional<BigDecimal> scale) {}

    private record Range(long low, long high) {
        static final Range OFF = new Range(Prices.NONE, Prices.NONE);

        /** Two ranges that do not meet leave an empty one, which takes no order. */
        Range within(Range other) {
            if (other.equals(OFF)) {
                return this;
            }
            return equals(OFF) ? other : new Range(Math.max(low, other.low), Math.min(high, other.high));
        }
    }

    public BigDecimal control() {
        return control;
    }

    public Widths widths() {
        return new Widths(
                settings.has(Setting.X)
                        ? reach(Setting.X).orElseThrow()
                        : atLeastMinimum(inherited.orElseThrow().widths.x()),
                settings.has(Setting.Y)
                        ? reach(Setting.Y)
                        : inherited.orElseThrow().widths.y().map(this::atLeastMinimum));
    }

    /**
     * The limits of an instrument of this product.
     *
     * @param time of a day on which the product trades, or else empty
     * @throws Refusal if a band holds no price, or reaches past those that a book can hold
     */
    public InstrumentLimits compile(Product product, Optional<LocalTime> time) {
        Refusal.unless(inherited.isPresent() || control.signum() > 0, "the control price must be above zero");
        long centre = grid.round("the control price", control, HALF_UP);
        // Checked at every hour, so that a range that cannot hold is refused now and not tomorrow morning.
        Range early = settings.get(Setting.EARLY_RANGE)
                .map(width -> range(Setting.EARLY_RANGE.key(), reference, width.around(reference)))
                .orElse(Range.OFF);
        boolean narrowed = !early.equals(Range.OFF)
                && time.isPresent()
                && time.get().isBefore(settings.get(Setting.EARLY_RANGE_UNTIL));
        Widths widths = widths();
        Range x = range(Setting.X.key(), control, widths.x()).within(narrowed ? early : Range.OFF);
        Range y = widths.y()
                .map(reach -> range(Setting.Y.key(), control, reach))
                .orElse(Range.OFF)
                .within(narrowed ? early : Range.OFF);
        long tob = settings.get(Setting.TOB)
                .map(width -> grid.distance(width.around(scale())))
                .orElse(Prices.NONE);
        return new InstrumentLimits(
                grid.ticks(),
                new InstrumentLimits.Bands(centre, x.low, x.high, y.low, y.high, tob, settings.get(Setting.TOB_SIDES)),
                settings.get(Setting.MAX_QTY),
                settings.get(Setting.DISABLE) | product.never());
    }

    private Optional<BigDecimal> reach(Setting<Optional<Width>> band) {
        return settings.get(band).map(width -> atLeastMinimum(width.around(scale())));
    }

    private BigDecimal atLeastMinimum(BigDecimal reach) {
        return reach.max(settings.get(Setting.MIN_WIDTH));
    }

    private BigDecimal scale() {
        return inherited.flatMap(Inherited::scale).orElse(control);
    }

    /** The limits are rounded inward to the tick. */
    private Range range(String band, BigDecimal centre, BigDecimal reach) {
        long low = grid.round(band, centre.subtract(reach), CEILING);
        long high = grid.round(band, centre.add(reach), FLOOR);
        if (low > high) {
            throw Refusal.of(band + " is so narrow that it holds no price on the tick");
        }
        return new Range(low, high);
    }
}
