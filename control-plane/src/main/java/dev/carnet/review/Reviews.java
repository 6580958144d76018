package dev.carnet.review;

import dev.carnet.referrals.Referral;
import dev.carnet.referrals.ReferralType;
import dev.carnet.sbe.referrals.ConsentToCancelDecoder;
import dev.carnet.sbe.referrals.RequestReviewDecoder;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Event;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.util.List;
import java.util.Optional;

/** Trade review (Art. 6381), from the request to the decision. A review is kept for as long as its trade is on the tape. */
public final class Reviews implements Extension {
    /** A trade that stands after review, and that a transfer of position between these firms would reverse. */
    public static Optional<Trade> reversedBy(Venue venue, int instrument, int buyer, int seller) {
        return Review.all(venue).stream()
                .filter(review -> review.is(Review.Status.STANDS))
                .flatMap(review -> venue.tape().find(review.tradeId()).stream())
                .flatMap(trade -> new Match(venue, trade).trades().stream())
                .flatMap(trade -> venue.tape().withLegs(trade).stream())
                .filter(record -> positionIn(venue, record) == instrument
                        && record.buyer().firm() == seller
                        && record.seller().firm() == buyer)
                .findFirst();
    }

    @Override
    public List<Verb> verbs() {
        return ReviewVerbs.ALL;
    }

    @Override
    public List<ReferralType<?>> referrals() {
        return List.of(
                new ReferralType<>(RequestReviewDecoder::new, Reviews::request),
                new ReferralType<>(ConsentToCancelDecoder::new, Reviews::consent));
    }

    @Override
    public void started(Venue venue) {
        Review.all(venue).stream().filter(review -> !review.isOverdue()).forEach(each -> Requests.watch(venue, each));
        venue.next(() -> Restatements.send(venue));
    }

    @Override
    public void corrected(Venue venue, Trade trade, long priceBefore) {
        if (trade.isCancelled() || trade.price() != priceBefore) {
            Notices.correction(venue, trade, priceBefore);
            Restatements.ask(venue, trade, priceBefore);
        }
    }

    @Override
    public void forgetting(Venue venue, long position) {
        for (Review review : Review.all(venue)) {
            Optional<Trade> trade = venue.tape().find(review.tradeId());
            if (trade.filter(kept -> kept.position() >= position).isEmpty()) {
                trade.filter(unused -> review.is(Review.Status.OPEN))
                        .ifPresent(undecided -> lapse(new Match(venue, undecided), review));
                review.remove();
            }
        }
    }

    @Override
    public void dayEnding(Venue venue) {
        PastControls.keep(venue);
    }

    private static void lapse(Match match, Review review) {
        Venue venue = match.venue();
        review.lapse();
        Notices.status(match, review);
        venue.announce(venue.event(Event.Kind.UPHELD)
                .with("trade", match.trade().name())
                .with("reason", "no decision came while the trade was kept"));
    }

    private static void request(Venue venue, Referral referral, RequestReviewDecoder request) {
        new Requests(venue, request.tradeId(), referral.received()).review(referral);
    }

    private static void consent(Venue venue, Referral referral, ConsentToCancelDecoder consent) {
        new Requests(venue, consent.tradeId(), referral.received()).consent(referral.firm(), Optional.of(referral));
    }

    private static int positionIn(Venue venue, Trade record) {
        return venue.listings().get(record.instrument()).contract().basisOf().orElse(record.instrument());
    }
}
