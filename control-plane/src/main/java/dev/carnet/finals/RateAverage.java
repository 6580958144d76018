package dev.carnet.finals;

import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import java.math.BigDecimal;

/** 100 less the mean of an overnight rate over calendar days, as for ONX. */
record RateAverage(Period period, int decimals) implements Formula {
    @Override
    public Working price(ContractMonth month, Catalogue catalogue, Source source) {
        Period.Fixings fixings = period.read(month, catalogue, source);
        BigDecimal sum = fixings.all().stream()
                .map(fixing -> fixing.rate().multiply(BigDecimal.valueOf(fixing.days())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return Working.ofRate(
                sum, fixings.days(), decimals, Method.AVERAGE, "the mean rate of " + fixings.span(), fixings.inputs());
    }
}
