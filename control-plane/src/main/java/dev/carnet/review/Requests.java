package dev.carnet.review;

import static dev.carnet.sbe.Reason.BAD_PRICE;
import static dev.carnet.sbe.Reason.CAPACITY;
import static dev.carnet.sbe.Reason.NOT_ELIGIBLE;
import static dev.carnet.sbe.Reason.TOO_LATE;

import dev.carnet.alerts.Alerts;
import dev.carnet.client.Prices;
import dev.carnet.referrals.Referral;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Takes requests for a review and consents to a cancellation, from the desk and from firms alike. */
final class Requests {
    private static final int MOST_KEPT = 10_000;
    private static final int MOST_KEPT_A_FIRM = 200;

    private final Venue venue;
    private final Match match;
    private final Review review;
    private final Instant asked;

    Requests(Venue venue, long tradeId, Instant asked) {
        this.venue = venue;
        this.asked = asked;
        match = Match.standing(venue, tradeId);
        review = Review.of(venue, tradeId);
    }

    static void requirePrice(Match match, BigDecimal price) {
        Refusal.unless(
                Prices.fits(price)
                        && (price.signum() > 0 || match.listing().contract().isDerived()),
                BAD_PRICE,
                price.toPlainString() + " is no price of " + match.listing().symbol());
    }

    /** Has an alert raised if a review is still open at its deadline. */
    static void watch(Venue venue, Review watched) {
        long id = watched.tradeId();
        watched.deadline()
                .ifPresent(deadline -> venue.at(deadline, () -> {
                    Review review = Review.of(venue, id);
                    if (review.deadline().equals(Optional.of(deadline)) && !review.isOverdue()) {
                        review.becomeOverdue();
                        review.save();
                        Alerts.raise(
                                venue,
                                "REVIEW_OVERDUE",
                                alert -> alert.with("trade", Trade.name(id))
                                        .with("cause", "a decision was due at " + Montreal.written(deadline)));
                    }
                }));
    }

    /** The desk's, for a firm or for the exchange. A reference stands until another is given. */
    void review(Optional<String> firm, boolean extended, Optional<BigDecimal> reference) {
        firm.ifPresent(name -> ask(name, extended));
        reference.ifPresent(price -> requirePrice(match, price));
        assess(reference);
        commit(review.event(match));
    }

    /** A firm's own. If the trade has a review already, the firm only hears how that stands. */
    void review(Referral referral) {
        boolean isNew = review.isNew();
        if (isNew) {
            String firm = venue.firms().name(referral.firm());
            ask(firm, false);
            requireRoom(firm);
            assess(Optional.empty());
        }
        Notices.answer(match, review, referral);
        if (isNew) {
            commit(review.event(match));
        }
    }

    /** A consent to cancel a trade that has no review is also a request for one. */
    void consent(int firm, Optional<Referral> referral) {
        String name = venue.firms().name(firm);
        Refusal.unless(
                match.firms().contains(firm),
                NOT_ELIGIBLE,
                name + " is no party to " + match.trade().name());
        boolean repeated = review.consents().contains(firm);
        if (review.isNew()) {
            ask(name, false);
            referral.ifPresent(unused -> requireRoom(name));
            assess(Optional.empty());
            venue.announce(review.event(match));
        }
        referral.ifPresent(each -> Notices.answer(match, review, each));
        if (referral.isEmpty() || !repeated) {
            review.consent(firm);
            List<String> awaited = match.firms().stream()
                    .filter(party -> !review.consents().contains(party))
                    .map(venue.firms()::name)
                    .toList();
            commit(venue.event(Event.Kind.CONSENT)
                    .with("trade", match.trade().name())
                    .with("firm", name)
                    .with("awaited", String.join(",", awaited)));
        }
    }

    private void ask(String firm, boolean extended) {
        ReviewDeadlines.Name limit = extended ? ReviewDeadlines.Name.EXTENDED_REQUEST : ReviewDeadlines.Name.REQUEST;
        Instant last = match.trade().time().plus(venue.rules().reviewDeadlines().of(limit));
        Refusal.unless(!asked.isAfter(last), TOO_LATE, "firms could ask until " + Montreal.written(last));
        review.askedBy(firm);
    }

    private void requireRoom(String firm) {
        List<Review> kept = Review.all(venue);
        Refusal.unless(
                kept.size() < MOST_KEPT
                        && kept.stream().filter(each -> each.wasAskedBy(firm)).count() < MOST_KEPT_A_FIRM,
                CAPACITY,
                "too many reviews are kept; call the desk");
    }

    private void assess(Optional<BigDecimal> reference) {
        review.record(new Assessment(match, reference.or(review::reference)), asked);
        Notices.status(match, review);
    }

    private void commit(Event acknowledgement) {
        review.save();
        venue.commit(acknowledgement);
        watch(venue, review);
    }
}
