package dev.carnet.review;

import dev.carnet.client.Prices;
import dev.carnet.referrals.Referral;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.notices.Remedy;
import dev.carnet.sbe.notices.ReviewState;
import dev.carnet.sbe.notices.ReviewStatusEncoder;
import dev.carnet.sbe.notices.TradeCorrectedEncoder;
import dev.carnet.sbe.notices.TradePart;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Notice;
import dev.carnet.venue.Venue;
import java.util.ArrayList;
import java.util.List;

/** Stages what firms and the market hear of reviews. */
final class Notices {
    private Notices() {}

    /** @param leg whether the firm knows the record as a leg of its strategy order */
    private record Addressee(int firm, long reference, Side side, boolean leg) {}

    /** To the parties, those of linked implied trades too, and the market. */
    static void status(Match match, Review review) {
        for (Trade trade : match.trades()) {
            boolean own = trade.id() == match.trade().id();
            addressees(match.venue(), trade).stream()
                    .filter(to -> to.firm == Notice.MARKET ? own : !to.leg)
                    .forEach(to -> status(match, review, to));
        }
    }

    static void answer(Match match, Review review, Referral referral) {
        status(match, review, new Addressee(referral.firm(), referral.reference(), Side.NULL_VAL, false));
    }

    static void correction(Venue venue, Trade record, long priceBefore) {
        for (Addressee to : addressees(venue, record)) {
            venue.control()
                    .notice(
                            new TradeCorrectedEncoder(),
                            notice -> notice.reference(to.reference)
                                    .firm(to.firm)
                                    .instrument(record.instrument())
                                    .tradeId(record.id())
                                    .oldPrice(priceBefore)
                                    .price(record.isCancelled() ? Prices.NONE : record.price())
                                    .quantity(record.quantity())
                                    .tradeDate((int) Match.dayOf(record).toEpochDay())
                                    .remedy(record.isCancelled() ? Remedy.CANCELLED : Remedy.ADJUSTED)
                                    .side(to.side)
                                    .kind(record.kind())
                                    .part(to.leg ? TradePart.LEG : TradePart.TRADE));
        }
    }

    private static void status(Match match, Review review, Addressee to) {
        long until = review.deadline().map(Notice::time).orElse(0L);
        match.venue()
                .control()
                .notice(
                        new ReviewStatusEncoder(),
                        notice -> notice.reference(to.reference)
                                .firm(to.firm)
                                .instrument(match.trade().instrument())
                                .tradeId(match.trade().id())
                                .referencePrice(wire(review, "reference"))
                                .low(wire(review, "low"))
                                .high(wire(review, "high"))
                                .until(until)
                                .state(review.is(Review.Status.OPEN) ? ReviewState.UNDER_REVIEW : ReviewState.STANDS)
                                .side(to.side));
    }

    private static long wire(Review review, String key) {
        return review.price(key).map(Notice::price).orElse(Prices.NONE);
    }

    /** An implied side is the strategy's order in a leg's book, and nobody in the strategy's own. */
    private static List<Addressee> addressees(Venue venue, Trade record) {
        boolean strategy = venue.listings().get(record.instrument()).contract().isStrategy();
        List<Addressee> all = new ArrayList<>();
        for (Side side : List.of(Side.BUY, Side.SELL)) {
            Trade.Party party = side == Side.BUY ? record.buyer() : record.seller();
            if (!(strategy && party.implied())) {
                all.add(new Addressee(party.firm(), party.order(), side, record.isLeg() || party.implied()));
            }
        }
        all.add(new Addressee(Notice.MARKET, 0, Side.NULL_VAL, record.isLeg()));
        return all;
    }
}
