package dev.carnet.emergency;

import dev.carnet.alerts.Alerts;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.notices.MeasureKind;
import dev.carnet.settlement.Method;
import dev.carnet.settlement.Rulings;
import dev.carnet.settlement.Settlements;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The settlement prices that measures fix. Each is an official's price, given anew for every trading day. */
final class FixedPrices {
    /** Today's officials' prices that measures have displaced, by instrument. */
    private static final String DISPLACED = "emergency/displaced/";

    private final Venue venue;
    private final Settlements settlements;

    FixedPrices(Venue venue) {
        this.venue = venue;
        settlements = Settlements.of(venue);
    }

    void start(Measure measure) {
        Listing listing = listing(measure);
        settlements
                .official(listing)
                .filter(price -> inForce().stream().noneMatch(other -> gave(other, price)))
                .ifPresent(price -> venue.store()
                        .put(
                                DISPLACED + listing.id(),
                                Map.of(
                                        "price", price.price().toPlainString(),
                                        "method", price.method().name(),
                                        "reason", price.reason())));
        fix(measure);
        venue.note(listing.symbol(), "settlement", "", measure.decree().terms());
        venue.commit(venue.applied(listing.symbol()));
    }

    /** Once its time has come a price stands, since margins have been called on it. */
    void end(Measure measure) {
        Listing listing = listing(measure);
        if (settlements.official(listing).filter(price -> gave(measure, price)).isPresent()
                && timeToday(listing).filter(measure.until()::isAfter).isEmpty()) {
            putBack(listing);
        }
        venue.commit(venue.applied(listing.symbol()));
    }

    void dayStarting() {
        venue.store().startingWith(DISPLACED).keySet().forEach(venue.store()::remove);
        for (Measure measure : inForce()) {
            Listing listing = listing(measure);
            if (measure.until().isAfter(venue.now())
                    && !listing.contract().end().day().isBefore(venue.today())
                    && timeToday(listing).isPresent()) {
                try {
                    fix(measure);
                } catch (Refusal refusal) {
                    Alerts.raise(
                            venue,
                            "CHANGE_FAILED",
                            alert -> alert.with("change", measure.name())
                                    .with("cause", String.valueOf(refusal.getMessage())));
                }
            }
        }
    }

    private void putBack(Listing listing) {
        Optional<Measure> latest = inForce().stream()
                .filter(other -> other.decree().target().equals(listing.symbol()))
                .reduce((earlier, later) -> later);
        Optional<Map<String, String>> displaced = venue.store().fields(DISPLACED + listing.id());
        if (latest.isPresent()) {
            fix(latest.get());
        } else if (displaced.isPresent()) {
            venue.store().remove(DISPLACED + listing.id());
            settlements.fix(
                    listing,
                    new BigDecimal(Fields.required(displaced.get(), "price")),
                    Method.valueOf(Fields.required(displaced.get(), "method")),
                    Fields.required(displaced.get(), "reason"));
        } else {
            settlements.withdraw(listing);
        }
    }

    private void fix(Measure measure) {
        settlements.fix(listing(measure), new BigDecimal(measure.decree().terms()), Method.MANUAL, reason(measure));
    }

    private static boolean gave(Measure measure, Rulings.Price price) {
        return price.reason().equals(reason(measure));
    }

    private static String reason(Measure measure) {
        return measure.by() + ", by the emergency measure " + measure.name() + ": " + measure.reason();
    }

    private Optional<Instant> timeToday(Listing listing) {
        return settlements.time(listing.contract().product());
    }

    private Listing listing(Measure measure) {
        return venue.listings().require(measure.decree().target());
    }

    private List<Measure> inForce() {
        return new Register(venue).inForce(MeasureKind.SETTLE);
    }
}
