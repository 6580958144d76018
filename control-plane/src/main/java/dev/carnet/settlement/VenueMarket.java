package dev.carnet.settlement;

import dev.carnet.products.ContractMonth;
import dev.carnet.trades.Tape;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** A venue's market today, from some of its instruments' closings. The others are there to be waited for. */
final class VenueMarket implements Market {
    private final Venue venue;
    private final Day day;
    private final Map<Integer, Closing> closings;
    private final List<Instrument> instruments = new ArrayList<>();

    VenueMarket(Venue venue, Map<Integer, Closing> closings, Predicate<Listing> toCome) {
        this.venue = venue;
        this.closings = closings;
        day = new Day(venue.store(), venue.today());
        Map<String, OptionalInt> ranks = new HashMap<>();
        for (Listing listing : venue.listings().all()) {
            Closing closing = closings.get(listing.id());
            Contract contract = listing.contract();
            if (contract.isFuture() && (closing != null || toCome.test(listing))) {
                OptionalInt rank = ranks.computeIfAbsent(
                        contract.product().code() + contract.month().map(ContractMonth::month),
                        unused -> contract.quarterlyRank(venue.calendar().catalogue(), venue.today()));
                instruments.add(future(listing, rank, closing == null ? 0 : closing.openInterest()));
            } else if (closing != null) {
                instruments.add(
                        contract.isOption()
                                ? option(listing, closing.model().orElseThrow())
                                : Instrument.strategy(
                                        listing.id(),
                                        listing.symbol(),
                                        listing.grid(),
                                        contract.legs(),
                                        closing.implied()));
            }
        }
    }

    /** A name that the months or series which settle together share. */
    static String family(Listing outright) {
        Closing.Model any = new Closing.Model(Optional.empty(), BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
        return (outright.contract().isOption() ? option(outright, any) : future(outright, OptionalInt.empty(), 0))
                .family();
    }

    @Override
    public SettlementRules rules() {
        return venue.rules().settlement();
    }

    @Override
    public Tape tape() {
        return venue.tape();
    }

    @Override
    public List<Instrument> instruments() {
        return Collections.unmodifiableList(instruments);
    }

    @Override
    public Instant time(Instrument outright) {
        Closing closing = closings.get(outright.id());
        return closing == null ? venue.now() : closing.time();
    }

    @Override
    public List<Order> orders(Instrument book) {
        Closing closing = closings.get(book.id());
        return closing == null ? List.of() : closing.orders();
    }

    @Override
    public Rulings rulings() {
        return day.rulings();
    }

    @Override
    public Optional<Settlement> settled(int instrument) {
        return day.settlement(instrument);
    }

    @Override
    public void keepUp() {
        venue.settling().keepUp();
    }

    private static Instrument future(Listing listing, OptionalInt rank, long openInterest) {
        Contract contract = listing.contract();
        return Instrument.future(
                listing.id(),
                listing.symbol(),
                contract.product().code(),
                contract.underlying(),
                contract.end().day(),
                rank,
                listing.grid(),
                openInterest,
                listing.reference());
    }

    private static Instrument option(Listing listing, Closing.Model model) {
        Contract contract = listing.contract();
        Contract.Series terms = contract.series().orElseThrow();
        Instrument.Series series = new Instrument.Series(
                terms.right(),
                terms.strike(),
                contract.underlying().orElseThrow(),
                terms.onFuture(),
                model.spot(),
                model.volatility(),
                model.rate(),
                model.yield());
        return Instrument.option(
                listing.id(),
                listing.symbol(),
                contract.product().code(),
                contract.end().day(),
                listing.grid(),
                series);
    }
}
