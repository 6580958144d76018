package dev.carnet.finals;

import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import java.math.BigDecimal;

/** 100 less an overnight rate compounded on each business day, as for OIS and CRA. */
record RateCompound(Period period, int yearDays, int decimals) implements Formula {
    @Override
    public Working price(ContractMonth month, Catalogue catalogue, Source source) {
        Period.Fixings fixings = period.read(month, catalogue, source);
        // Each day's factor, 1 + rate × days / year, is kept as a fraction over this.
        BigDecimal year = Working.HUNDRED.multiply(BigDecimal.valueOf(yearDays));
        BigDecimal grown = fixings.all().stream()
                .map(fixing -> year.add(fixing.rate().multiply(BigDecimal.valueOf(fixing.days()))))
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
        BigDecimal principal = year.pow(fixings.all().size());
        return Working.ofRate(
                grown.subtract(principal).multiply(year),
                principal.multiply(fixings.days()),
                decimals,
                Method.COMPOUND,
                "the rate compounded over " + fixings.span(),
                fixings.inputs());
    }
}
