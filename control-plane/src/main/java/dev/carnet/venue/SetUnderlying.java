package dev.carnet.venue;

import dev.carnet.client.Prices;
import dev.carnet.rules.Refusal;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;

/** {@code underlying NAME PRICE [correction]}. A correction is of the latest close. */
record SetUnderlying(String name, BigDecimal price, boolean correction) implements Command {
    static SetUnderlying parse(Words words) {
        return new SetUnderlying(
                words.operand("underlying", Names::upper),
                words.operand("price", Values::decimal),
                words.flag("correction"));
    }

    @Override
    public void applyTo(Venue venue) {
        Refusal.unless(
                price.signum() > 0 && Prices.fits(price),
                "an underlying's price must be above zero, with at most 9 decimals and 9 digits before them");
        Refusal.unless(
                venue.listings()
                        .find(name)
                        .filter(listing -> !listing.contract().isFuture())
                        .isEmpty(),
                name + " is an option, a strategy or a basis book, and cannot be an underlying");
        Underlyings underlyings = venue.underlyings();
        LocalDate day = correction ? underlyings.lastClosed(name) : venue.today();
        Revision revision = new Revision(venue);
        if (underlyings.closes().isPast(name, day)) {
            venue.note(name, "close of " + day, written(underlyings.closes().on(name, day)), price.toPlainString());
        } else {
            revision.follow(name, price);
            revision.stage();
            venue.note(name, "price", written(underlyings.price(name)), price.toPlainString());
        }
        underlyings.closes().stage(name, day, price);
        Verbs.EXTENSIONS.forEach(extension -> extension.priced(venue, name, day, correction));
        Event applied = venue.applied(name).with("price", price);
        venue.commit(
                correction ? applied.with("correction", "yes").with("date", day.toString()) : applied, revision::keep);
    }

    private static String written(Optional<BigDecimal> price) {
        return price.map(BigDecimal::toPlainString).orElse("");
    }
}
