package dev.carnet.finals;

import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import java.time.LocalDate;
import java.time.LocalTime;

/** A way to work out a final settlement price from a file. */
interface Formula {
    enum Method {
        QUOTES,
        AVERAGE,
        COMPOUND,
        OPENING
    }

    /** The text of a file, and the name by which errors call it. */
    record Source(String name, String text) {}

    /** Throws {@link dev.carnet.text.BadInputException} if the file is malformed, or lacks a figure. */
    Working price(ContractMonth month, Catalogue catalogue, Source source);

    /** The time of the final settlement day before which its figures cannot be known. */
    default LocalTime knownFrom() {
        return LocalTime.MIDNIGHT;
    }

    static LocalDate dayOf(ContractMonth month) {
        return month.finalSettlement().orElse(month.lastTradingDay());
    }
}
