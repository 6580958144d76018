package dev.carnet.review;

import static dev.carnet.sbe.Reason.BAD_PRICE;
import static dev.carnet.sbe.Reason.NOT_ELIGIBLE;
import static dev.carnet.sbe.Reason.TOO_LATE;

import dev.carnet.client.Prices;
import dev.carnet.rules.Hours;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.PriceGrid;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.TradingState;
import dev.carnet.trades.Correction;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Corrections;
import dev.carnet.venue.Event;
import dev.carnet.venue.Firms;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adjusts, cancels or upholds a trade. One that has had no review is held against the default reference. */
final class Decision {
    private final Venue venue;
    private final Match match;
    private final Trade trade;
    private final Review review;

    /** Why a trade could be corrected. */
    private enum Ground {
        RANGE,
        LINKED,
        CONSENT,
        UNAPPROVED,
        FORCE
    }

    Decision(Venue venue, long tradeId) {
        this.venue = venue;
        match = Match.standing(venue, tradeId);
        trade = match.trade();
        review = Review.of(venue, tradeId);
    }

    void adjust(Optional<BigDecimal> given, boolean force) {
        given.ifPresent(price -> Requests.requirePrice(match, price));
        if (force) {
            requireReason("force");
        }
        BigDecimal price = force && given.isPresent() ? given.get() : remedy(given);
        Requests.requirePrice(match, price);
        Refusal.unless(Prices.toWire(price) != trade.price(), BAD_PRICE, trade.name() + " has that price already");
        correct(LegPrices.adjusting(match, Prices.toWire(price)), force ? Ground.FORCE : Ground.RANGE);
    }

    void bust(boolean consent, boolean force, boolean withStops) {
        if (force) {
            requireReason("force");
        }
        Ground ground = force ? Ground.FORCE : groundToCancel(consent);
        correct(
                Stream.concat(match.trades().stream(), withStops ? match.stops().stream() : Stream.empty())
                        .map(each -> new Correction(
                                each.id(), true, venue.tape().standing(each).prices()))
                        .toList(),
                ground);
    }

    void uphold() {
        Refusal.unless(review.is(Review.Status.OPEN), NOT_ELIGIBLE, trade.name() + " is not under review");
        requireReason("uphold");
        review.close(trade.isAdjusted() ? Review.Status.ADJUSTED : Review.Status.STANDS, venue.now());
        review.save();
        Notices.status(match, review);
        venue.commit(withReason(venue.event(Event.Kind.UPHELD).with("trade", trade.name())));
    }

    private BigDecimal remedy(Optional<BigDecimal> given) {
        Assessment assessment = assess();
        BigDecimal remedy = assessment
                .remedy()
                .orElseThrow(
                        () -> new Refusal(NOT_ELIGIBLE, trade.name() + " stands; only force with price= moves it"));
        Assessment.Bounds bounds = assessment.bounds();
        BigDecimal price = given.orElse(remedy);
        Refusal.unless(
                bounds.clamp(price).compareTo(price) == 0,
                BAD_PRICE,
                "without force the price is from " + bounds.nearest().toPlainString() + " to "
                        + bounds.farthest().toPlainString());
        return price;
    }

    private Ground groundToCancel(boolean consent) {
        if (match.followsCancelled()) {
            return Ground.LINKED;
        }
        boolean agreed = consent || review.consents().containsAll(match.firms());
        if (assess().isInside()) {
            Refusal.unless(agreed, NOT_ELIGIBLE, trade.name() + " is inside its range, so both parties must consent");
            Instant last = trade.time().plus(venue.rules().reviewDeadlines().of(ReviewDeadlines.Name.CONSENT));
            Refusal.unless(
                    !venue.now().isAfter(last), TOO_LATE, "consent could cancel it until " + Montreal.written(last));
            Refusal.unless(isSameSession(), TOO_LATE, "the session in which it was made is over");
        }
        boolean unapproved = match.firms().stream()
                .noneMatch(firm ->
                        venue.firms().find(firm).map(Firms.Firm::approved).orElse(true));
        Refusal.unless(agreed || unapproved, NOT_ELIGIBLE, "the remedy is to adjust it, unless both parties consent");
        return agreed ? Ground.CONSENT : Ground.UNAPPROVED;
    }

    /** A session ends with a close, or with the pre-opening of the next. */
    private boolean isSameSession() {
        LocalTime made = Montreal.time(trade.time());
        LocalTime now = Montreal.time(venue.now());
        Hours hours = venue.sessions().hours(match.listing());
        return Match.dayOf(trade).equals(venue.today())
                && hours.times().stream()
                        .filter(time -> !time.isBefore(made) && !time.isAfter(now))
                        .map(hours::stateAt)
                        .noneMatch(state -> state == TradingState.CLOSED || state == TradingState.PRE_OPEN);
    }

    private Assessment assess() {
        Assessment assessment = new Assessment(match, review.reference());
        if (review.reference().isEmpty()) {
            review.record(assessment.range());
        }
        return assessment;
    }

    private void requireReason(String word) {
        venue.request().requireReason(word + " needs reason=");
    }

    /** The first correction is the trade's own. */
    private void correct(List<Correction> corrections, Ground ground) {
        List<Event> events = new ArrayList<>();
        for (Correction correction : corrections) {
            boolean own = events.isEmpty();
            Event event = stage(correction, own ? review : Review.of(venue, correction.tradeId()))
                    .with("ground", own ? ground : Ground.LINKED);
            venue.note(event.text("trade"), "ground", "", event.text("ground"));
            events.add(withReason(own ? event : event.with("with", trade.name())));
        }
        events.subList(1, events.size()).forEach(venue::announce);
        Corrections.apply(venue, corrections, () -> venue.commit(events.get(0)));
        venue.readTrades();
        Restatements.send(venue);
    }

    /** Closes a corrected trade's review, and gives its event. */
    private Event stage(Correction correction, Review its) {
        List<Trade> records =
                venue.tape().withLegs(venue.tape().find(correction.tradeId()).orElseThrow());
        Trade corrected = records.get(0);
        boolean cancelled = correction.cancelled();
        BigDecimal before = grid(corrected).price(corrected.price());
        BigDecimal after = grid(corrected).price(correction.prices().get(0));
        its.close(cancelled ? Review.Status.CANCELLED : Review.Status.ADJUSTED, venue.now());
        its.save();
        venue.note(corrected.name(), "price", before.toPlainString(), cancelled ? "" : after.toPlainString());
        Event event = venue.event(cancelled ? Event.Kind.BUSTED : Event.Kind.ADJUSTED)
                .with("trade", corrected.name())
                .with("symbol", symbol(corrected))
                .with("qty", corrected.quantity());
        if (!cancelled) {
            event.with("price", after);
        }
        if (!cancelled && records.size() > 1) {
            event.with(
                    "legs",
                    IntStream.range(1, records.size())
                            .mapToObj(i -> symbol(records.get(i)) + "@"
                                    + grid(records.get(i))
                                            .price(correction.prices().get(i))
                                            .toPlainString())
                            .collect(Collectors.joining(",")));
        }
        return event.with("was", before);
    }

    private Event withReason(Event event) {
        venue.request().reason().ifPresent(reason -> event.with("reason", reason));
        return event;
    }

    private PriceGrid grid(Trade record) {
        return venue.listings().get(record.instrument()).grid();
    }

    private String symbol(Trade record) {
        return venue.listings().get(record.instrument()).symbol();
    }
}
