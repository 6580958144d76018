package dev.carnet.venue;

import dev.carnet.rules.Product;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import java.math.BigDecimal;

/**
 * What other rule tables would do to a venue as it stands. Settings that operators have given by command stay. It is
 * good only within the command that made it.
 */
public final class Adoption extends Preview {
    private final Rulebook rules;
    private final TradingCalendar calendar;

    Adoption(Venue venue, Rulebook rules) {
        this(venue, rules, new TradingCalendar(rules.catalogue(), venue.store()));
    }

    private Adoption(Venue venue, Rulebook rules, TradingCalendar calendar) {
        super(venue, new Revision(venue, rules, calendar));
        this.rules = rules;
        this.calendar = calendar;
        calendar.begin(new TradingDay(venue.schedule().today(), false));
        for (Listing listing : venue.listings().all()) {
            try {
                revision.adopt(listing, product(listing));
            } catch (Refusal refusal) {
                throw new Refusal(refusal.reason(), listing.symbol() + ": " + refusal.getMessage());
            }
        }
    }

    /** Commits the rules as one change, with whatever else is staged, and then follows their timetable. */
    public void apply(Event acknowledgement) {
        revision.stageAsChange();
        rules.states().stage(venue.control());
        venue.commit(acknowledgement, () -> {
            revision.keep();
            venue.replace(rules, calendar);
        });
        venue.schedule().replan();
    }

    private Product product(Listing listing) {
        Contract contract = listing.contract();
        String code = contract.product().code();
        Product product = rules.product(code).orElseThrow(() -> Refusal.of("it is listed, so " + code + " must stay"));
        if (contract.isDerived()) {
            return product;
        }
        Refusal.unless(
                product.terms().isOption() == contract.isOption(),
                "it is listed, so " + code + " cannot change between a future and an option");
        BigDecimal grain = contract.product().terms().ticks().grain();
        Refusal.unless(
                contract.ownTick().isPresent()
                        || product.terms().ticks().grain().compareTo(grain) == 0,
                "it is listed, so the finest tick of " + code + " must stay " + grain.toPlainString());
        return product;
    }
}
