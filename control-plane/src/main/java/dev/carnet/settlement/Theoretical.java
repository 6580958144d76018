package dev.carnet.settlement;

import static java.util.Comparator.comparing;

import dev.carnet.options.Exercise;
import dev.carnet.options.Inputs;
import dev.carnet.options.Option;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;

/** The step that values an option by Black's formula. */
final class Theoretical {
    private static final BigDecimal PAR = BigDecimal.valueOf(100);

    private Theoretical() {}

    static Attempt value(Working work, Step step) {
        if (work.month.series().isEmpty()) {
            return step.fails("it is not an option");
        }
        Instrument.Series series = work.month.series().get();
        Optional<Instrument> future = work.sheet.find(series.underlying());
        if (future.isPresent()) {
            return work.from(future.get(), step, Tally.NOTHING, price -> on(price, work, step));
        }
        return series.spot()
                .map(price -> on(price, work, step))
                .orElseGet(() -> step.fails(series.underlying() + " has no price"));
    }

    private static Attempt on(BigDecimal underlying, Working work, Step step) {
        return work.family.rules().rateFrom().stream()
                .flatMap(product -> work.sheet.futures(product).stream())
                .findFirst()
                .map(nearest -> work.from(
                        nearest,
                        step,
                        Tally.NOTHING,
                        price -> at(underlying, PAR.subtract(price).movePointLeft(2), work, step)))
                .orElseGet(() -> at(underlying, series(work.month).rate(), work, step));
    }

    private static Attempt at(BigDecimal underlying, BigDecimal rate, Working work, Step step) {
        Instrument option = work.month;
        Instrument.Series series = series(option);
        BigDecimal volatility =
                work.family.volatilities().computeIfAbsent(month(option), unused -> atTheMoney(work, underlying));
        LocalDate today = Montreal.date(work.time);
        try {
            // On a share or an index, this is Black's formula on the forward price.
            Inputs inputs = new Inputs(today, underlying, volatility, rate, series.onFuture() ? rate : series.yield());
            BigDecimal value =
                    new Option(Exercise.EUROPEAN, series.right(), series.strike(), option.expiry()).value(inputs);
            String finding = Tally.plain(value) + " with " + series.underlying() + " at " + underlying.toPlainString()
                    + ", a rate of " + percent(rate) + " and a volatility of " + percent(volatility);
            return step.gives(
                    option.grid().price(Option.controlPrice(value, option.grid().tickAt(value))),
                    finding,
                    Tally.NOTHING);
        } catch (Refusal refusal) {
            return step.fails(String.valueOf(refusal.getMessage()));
        }
    }

    /** The month's one volatility is that of its series nearest the money; of several, the first listed. */
    private static BigDecimal atTheMoney(Working work, BigDecimal price) {
        return work.family.months().stream()
                .filter(other -> other.expiry().equals(work.month.expiry()))
                .map(Theoretical::series)
                .filter(other -> other.underlying().equals(series(work.month).underlying()))
                .min(comparing(other -> other.strike().subtract(price).abs()))
                .orElseThrow()
                .volatility();
    }

    private static String month(Instrument option) {
        return option.expiry() + " " + series(option).underlying();
    }

    private static Instrument.Series series(Instrument option) {
        return option.series().orElseThrow();
    }

    private static String percent(BigDecimal fraction) {
        return Tally.plain(fraction.movePointRight(2)) + "%";
    }
}
