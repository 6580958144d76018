package dev.carnet.venue;

import dev.carnet.rules.Refusal;
import dev.carnet.rules.Settings;
import dev.carnet.sbe.TradingState;
import java.math.BigDecimal;
import java.util.Optional;

/** An instrument that is compiled, and about to be listed. It is good only within the command that made it. */
public final class NewListing {
    private static final int LONGEST_SYMBOL = 64;

    private final Venue venue;
    private final Revision revision;
    private final Listing listing;
    private final Optional<BigDecimal> previousSettlement;

    /** A strategy or a basis book, with settings to add to those that it has from its product. */
    public NewListing(Venue venue, Contract contract, Settings given) {
        this(venue, contract, given, Optional.empty());
    }

    NewListing(Venue venue, Contract contract, Settings given, Optional<BigDecimal> previousSettlement) {
        this.venue = venue;
        this.previousSettlement = previousSettlement;
        revision = new Revision(venue);
        Settings own = contract.shareOf(venue.listings().ownSettingsOf(contract.product()))
                .with(given);
        listing = revision.list(contract, own, previousSettlement);
    }

    /** Refuses a symbol that a new instrument cannot have. */
    static void requireFree(Venue venue, String symbol) {
        Refusal.unless(venue.listings().find(symbol).isEmpty(), symbol + " is already listed");
        Refusal.unless(
                venue.rules().product(symbol).isEmpty() && !symbol.contains(":"),
                "a symbol cannot be a product's code, or hold a colon");
        Refusal.unless(symbol.length() <= LONGEST_SYMBOL, "a symbol has at most " + LONGEST_SYMBOL + " characters");
    }

    /** As {@link #requireFree}, for a book whose prices are no underlying's. */
    public static void requireFreeForDerived(Venue venue, String symbol) {
        requireFree(venue, symbol);
        Refusal.unless(!venue.underlyings().isKnown(symbol), symbol + " is an underlying");
    }

    public int id() {
        return listing.id();
    }

    /** Lists it, with whatever else is staged, and moves it to the state of the hour. */
    public void commit() {
        revision.stageAsChange();
        if (listing.contract().isStrategy()) {
            // A firm that hears of its strategy must find it open.
            venue.control()
                    .setState(id(), venue.halts().cover(listing.contract()) ? TradingState.HALTED : TradingState.OPEN);
        }
        venue.commit(listed(), revision::keep);
        venue.underlyings().add(listing);
        venue.schedule().plan(listing);
        venue.sessions().stage(listing);
        Verbs.EXTENSIONS.forEach(extension -> extension.listed(venue, listing));
        // A halt that covers a future covers the options that were listed before it.
        venue.underlyings()
                .options(listing.symbol())
                .forEach(id -> venue.sessions().stage(venue.listings().get(id)));
        venue.commit();
    }

    private Event listed() {
        Contract contract = listing.contract();
        Event listed = venue.event(Event.Kind.LISTED)
                .with("symbol", listing.symbol())
                .with("product", contract.product().code())
                .with("tick", listing.grid().tick());
        previousSettlement.ifPresent(
                price -> listed.with("prev-settle", listing.grid().price(price)));
        if (!contract.isDerived()) {
            listed.with("oi", contract.openInterest());
        }
        venue.listings().withSources(listed, listing);
        return contract.describe(listed);
    }
}
