package dev.carnet.venue;

import dev.carnet.rules.Refusal;
import dev.carnet.rules.Settings;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import java.math.BigDecimal;
import java.util.Optional;

/** {@code list SYMBOL basis-of=FUTURE [underlying=NAME] [tick=T]}: a book for basis trade on close. */
record ListBasisBook(String symbol, String future, Optional<String> underlying, Optional<BigDecimal> tick)
        implements Command {
    static ListBasisBook parse(String symbol, String future, Words words) {
        return new ListBasisBook(
                symbol, future, words.optional("underlying", Names::upper), words.optional("tick", Values::decimal));
    }

    @Override
    public void applyTo(Venue venue) {
        Listings listings = venue.listings();
        Listing listing = listings.require(future);
        Contract terms = listing.contract();
        NewListing.requireFreeForDerived(venue, symbol);
        Refusal.unless(terms.isFuture(), future + " is not a future");
        venue.schedule().requireUnexpired(terms);
        for (int other : listings.dependents(listing.id())) {
            Refusal.unless(
                    !listings.get(other).contract().isBasis(),
                    future + " has a basis book already: " + listings.get(other).symbol());
        }
        String name = underlying
                .or(terms::underlying)
                .orElseThrow(() -> Refusal.of(future + " has no underlying; give underlying="));
        terms.underlying()
                .ifPresent(own -> Refusal.unless(own.equals(name), "the underlying of " + future + " is " + own));
        Refusal.unless(
                !name.equals(symbol) && listings.find(name).isEmpty(),
                "the underlying is an index or a share, and not a book here");
        Contract contract = Contract.basis(symbol, listing, name, tick);
        venue.schedule().requireUnexpired(contract);
        new NewListing(venue, contract, Settings.NONE).commit();
    }

    @Override
    public void size(Demand demand) {
        demand.derived(symbol);
    }
}
