package dev.carnet.settlement;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;

/** The daily settlement procedures (Art. 6390). They need no venue, and read only the windows of the tape. */
public final class Settler {
    private Settler() {}

    /** Settles every outright, and gives them in the order settled. */
    static List<Settlement> settle(Market market) {
        return settle(market, instrument -> true);
    }

    /** Settles some outrights, which should be whole families. The prices of others are {@link Market#settled}'s. */
    public static List<Settlement> settle(Market market, Predicate<Instrument> wanted) {
        Sheet sheet = new Sheet(market, wanted);
        // Minis lean on standard contracts, and options on futures.
        Comparator<Instrument> leaning = comparing(
                        (Instrument each) -> each.series().isPresent())
                .thenComparing(
                        each -> market.rules().of(each.product()).standard().isPresent());
        market.instruments().stream()
                .filter(Instrument::isOutright)
                .filter(wanted)
                .sorted(leaning)
                .collect(groupingBy(Instrument::family, LinkedHashMap::new, toList()))
                .values()
                .forEach(months -> {
                    market.keepUp();
                    new Family(sheet, months).settle();
                });
        return sheet.settlements();
    }
}
