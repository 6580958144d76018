package dev.carnet.venue;

import dev.carnet.options.Exercise;
import dev.carnet.options.Inputs;
import dev.carnet.options.Option;
import dev.carnet.rules.PriceGrid;
import dev.carnet.rules.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Gives an option's terms and settings to its model. */
final class OptionValue {
    private OptionValue() {}

    /** The value to the tick, with the underlying at this price. */
    static BigDecimal of(Contract contract, Settings settings, PriceGrid grid, LocalDate today, BigDecimal price) {
        Contract.Series series = contract.series().orElseThrow();
        Inputs inputs = series.onFuture()
                ? Inputs.onFuture(today, price, settings.volatility(), settings.rate())
                : new Inputs(today, price, settings.volatility(), settings.rate(), settings.dividendYield());
        Exercise exercise = Exercise.valueOf(
                contract.product().terms().exercise().orElseThrow().name());
        BigDecimal value = new Option(
                        exercise,
                        series.right(),
                        series.strike(),
                        contract.end().day())
                .value(inputs);
        return Option.controlPrice(value, grid.tickAt(value));
    }
}
