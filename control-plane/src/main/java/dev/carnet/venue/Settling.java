package dev.carnet.venue;

import dev.carnet.alerts.Alerts;
import dev.carnet.client.NodeListener;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Settings;
import dev.carnet.sbe.control.RestingOrderDecoder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What daily settlement needs of a venue's inner parts. */
public final class Settling {
    /** Few enough that firms' orders pass between the questions, and that the answers fit the link. */
    private static final int BOOKS_A_ROUND = 128;

    private final Venue venue;

    Settling(Venue venue) {
        this.venue = venue;
    }

    /** Gives the regular orders in some books, best first, and then reads the trades made so far. */
    public void resting(List<Listing> books, int mostASide, Consumer<RestingOrderDecoder> each) {
        NodeListener listener = new NodeListener() {
            @Override
            public void onRestingOrder(RestingOrderDecoder order) {
                each.accept(order);
            }
        };
        for (int from = 0; from < books.size(); from += BOOKS_A_ROUND) {
            List<Listing> round = books.subList(from, Math.min(books.size(), from + BOOKS_A_ROUND));
            venue.answers()
                    .ask(() -> round.forEach(book -> venue.control().queryResting(book.id(), mostASide)), listener);
        }
        if (venue.tapeReader().isBehind()) {
            venue.tapeReader().read();
        }
        venue.tapeReader().tell();
    }

    /** Reads some of the events that wait, so that long work does not hold back the node. */
    public void keepUp() {
        venue.node().poll();
    }

    /** Refuses a price around which a future could have no bands. */
    public void requireBandsAround(Listing listing, BigDecimal price) {
        if (listing.contract().isFuture()) {
            around(listing, price, false);
        }
    }

    /**
     * Stages a future's settlement price, as a day starts. Its bands, its options and the books derived from it follow
     * when instruments are brought up to date.
     *
     * @param keepControl whether an override of its control price stands
     */
    public void carry(Listing future, BigDecimal price, boolean keepControl) {
        try {
            Listing next = around(future, price, keepControl);
            venue.listings().put(next);
            venue.listings().stage(next);
            venue.underlyings().stage(next.symbol(), next.control());
            venue.underlyings().setPrice(next.symbol(), next.control());
        } catch (Refusal refusal) {
            Alerts.raise(
                    venue,
                    "BANDS_KEPT",
                    alert -> alert.with("symbol", future.symbol()).with("cause", String.valueOf(refusal.getMessage())));
        }
    }

    /** It keeps the limits that the node has, so that a revision finds the difference. */
    private static Listing around(Listing future, BigDecimal price, boolean keepControl) {
        Contract contract = future.contract();
        Settings own = future.own().only(key -> keepControl || !key.equals("control"));
        Settings settings = contract.settings(own);
        Listing compiled = Listing.compile(
                future.id(), contract, own, settings, future.grid(), price, Optional.empty(), Optional.empty());
        return new Listing(
                future.id(),
                contract,
                own,
                settings,
                future.grid(),
                price,
                compiled.control(),
                Optional.empty(),
                future.limits());
    }
}
