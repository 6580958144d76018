package dev.carnet.review;

import dev.carnet.rules.Montreal;
import dev.carnet.trades.Tape;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Store;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;

/**
 * The control prices with which a day ended, for as long as its trades can be reviewed. The next day's are no measure
 * of those trades, since an erroneous one may have set them through the settlement.
 */
final class PastControls {
    private static final String KEY = "review-control/";
    private static final String PRICE = "price";

    private PastControls() {}

    /** Stages those of the books that traded today, and the end of those whose trades have left the tape. */
    static void keep(Venue venue) {
        Store store = venue.store();
        Tape tape = venue.tape();
        LocalDate oldest = tape.start() < tape.end() ? Match.dayOf(tape.at(tape.start())) : venue.today();
        store.startingWith(KEY).headMap(KEY + oldest).keySet().forEach(store::remove);

        long today = tape.positionAt(Montreal.startOf(venue.today()));
        for (Listing book : venue.listings().all()) {
            if (tape.backwards(book.id()).limit(1).anyMatch(last -> last.position() >= today)) {
                keep(venue, book);
                book.contract()
                        .basisOf()
                        .ifPresent(future -> keep(venue, venue.listings().get(future)));
            }
        }
    }

    /** A book's control price at the end of a day, or as it is if that day has not ended. */
    static BigDecimal of(Venue venue, Listing book, LocalDate day) {
        return venue.store()
                .fields(key(day, book))
                .map(fields -> new BigDecimal(Fields.required(fields, PRICE)))
                .orElse(book.control());
    }

    private static void keep(Venue venue, Listing book) {
        venue.store().put(key(venue.today(), book), Map.of(PRICE, book.control().toPlainString()));
    }

    private static String key(LocalDate day, Listing book) {
        return KEY + day + "/" + book.id();
    }
}
