package dev.carnet.venue;

import dev.carnet.client.InstrumentLimits;
import dev.carnet.rules.Bands;
import dev.carnet.rules.PriceGrid;
import dev.carnet.rules.Settings;
import dev.carnet.rules.Widths;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A listed instrument: its settings, and the limits that they compile to just now.
 *
 * @param own the settings that operators gave it or its product, which outlast a change of the rule tables
 * @param settings the product's defaults, with those
 * @param reference a future's previous settlement price, an option's value to the tick, or the price that a
 *     strategy's legs give
 * @param control the reference, unless operators have overridden it
 * @param inherited what a derived book has from its sources
 */
public record Listing(
        int id,
        Contract contract,
        Settings own,
        Settings settings,
        PriceGrid grid,
        BigDecimal reference,
        BigDecimal control,
        Optional<Bands.Inherited> inherited,
        InstrumentLimits limits) {

    /** The time is that of a day on which the product trades, or else empty. */
    static Listing compile(
            int id,
            Contract contract,
            Settings own,
            Settings settings,
            PriceGrid grid,
            BigDecimal reference,
            Optional<Bands.Inherited> inherited,
            Optional<LocalTime> time) {
        Bands bands = new Bands(settings, grid, reference, inherited);
        InstrumentLimits limits = bands.compile(contract.product(), time);
        return new Listing(id, contract, own, settings, grid, reference, bands.control(), inherited, limits);
    }

    public String symbol() {
        return contract.symbol();
    }

    Listing with(Contract terms) {
        return new Listing(id, terms, own, settings, grid, reference, control, inherited, limits);
    }

    /** The listing with other settings of its own, which have yet to be compiled. */
    Listing owning(Settings other) {
        return new Listing(id, contract, other, settings, grid, reference, control, inherited, limits);
    }

    /** Whether it is a strategy whose implied orders are on. */
    public boolean implied() {
        return contract.canImply() && settings.implied().orElse(true);
    }

    Widths widths() {
        return new Bands(settings, grid, reference, inherited).widths();
    }

    /** The listing, with settings that no later rule table changes. */
    Listing frozen() {
        return new Listing(id, contract, settings, settings, grid, reference, control, inherited, limits);
    }

    /** What operators would want to compare, before and after a change. */
    Map<String, String> described() {
        InstrumentLimits.Bands bands = limits.bands();
        Map<String, String> values = new LinkedHashMap<>(settings.written());
        values.put("tick", grid.tick().toPlainString());
        values.put("x-low", grid.price(bands.xLow()).toPlainString());
        values.put("x-high", grid.price(bands.xHigh()).toPlainString());
        values.put("y-low", grid.priceOrOff(bands.yLow()).toString());
        values.put("y-high", grid.priceOrOff(bands.yHigh()).toString());
        if (!contract.end().day().equals(LocalDate.MAX)) {
            values.put("expiry", contract.end().day().toString());
        }
        return values;
    }
}
