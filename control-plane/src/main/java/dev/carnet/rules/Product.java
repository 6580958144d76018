package dev.carnet.rules;

import dev.carnet.products.Terms;
import java.util.Optional;

/**
 * A product's contract terms, and how it trades.
 *
 * @param basis present if its futures may have books for basis trade on close
 * @param never the traits of the orders that it does not take, whatever operators set
 */
public record Product(Terms terms, Timetable timetable, Settings defaults, int never, Optional<BasisTerms> basis) {
    public String code() {
        return terms.code();
    }
}
