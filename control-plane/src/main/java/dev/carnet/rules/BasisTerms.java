package dev.carnet.rules;

import dev.carnet.calendar.DayKind;
import dev.carnet.client.Prices;
import dev.carnet.text.Values;
import java.math.BigDecimal;
import java.time.LocalTime;

/**
 * The terms of a product's books for basis trade on close.
 *
 * @param timetable the books follow it until the calculation time
 */
public record BasisTerms(BigDecimal tick, Timetable timetable, LocalTime calculation, LocalTime earlyCalculation) {
    static BasisTerms of(Table.Row row, Timetable timetable) {
        BasisTerms terms = new BasisTerms(
                row.get("tick", Cell::positive),
                timetable,
                row.get("calculation", Values::time),
                row.get("early-close", Values::time));
        row.require(Prices.fits(terms.tick), "a tick must be a price that a book can hold, with at most 9 decimals");
        return terms;
    }

    public LocalTime calculationOn(DayKind day) {
        return day == DayKind.EARLY_CLOSE ? earlyCalculation : calculation;
    }
}
