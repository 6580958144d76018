package dev.carnet.review;

import dev.carnet.client.Prices;
import dev.carnet.positions.Statistics;
import dev.carnet.sbe.notices.PricesRestatedEncoder;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Corrections;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Notice;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/**
 * Gives the feed a book's open, high, low and last after a correction. They go in a later commit, from a tape read after
 * the correction's own, and the feed tallies apart the trades that follow the correction. So no trade is missed.
 */
final class Restatements {
    private static final String KEY = "restate/";

    private Restatements() {}

    /** Stages the need for one. A book's latest corrected trade of a day stands for the others. */
    static void ask(Venue venue, Trade trade, long priceBefore) {
        if (!trade.setsPrices()) {
            return;
        }
        String key = KEY + trade.instrument() + "/" + Match.dayOf(trade);
        if (venue.store()
                .fields(key)
                .filter(other -> Fields.number(other, "trade") > trade.id())
                .isEmpty()) {
            venue.store().put(key, Map.of("trade", Long.toString(trade.id()), "before", Long.toString(priceBefore)));
        }
    }

    /** Commits those that are due. The tape has been read since they were asked for. */
    static void send(Venue venue) {
        venue.store().forEach(KEY, (name, fields) -> {
            venue.store().remove(KEY + name);
            venue.tape().find(Fields.number(fields, "trade")).ifPresent(trade -> {
                restate(venue, trade);
                moveOptions(venue, trade, Prices.fromWire(Fields.number(fields, "before")));
            });
            venue.commit();
        });
    }

    private static void restate(Venue venue, Trade trade) {
        Statistics day = Statistics.ofLatestFirst(Match.ofDay(venue.tape(), trade.instrument(), Match.dayOf(trade)));
        venue.control()
                .notice(
                        new PricesRestatedEncoder(),
                        notice -> notice.reference(0)
                                .firm(Notice.MARKET)
                                .instrument(trade.instrument())
                                .tradeId(trade.id())
                                .open(day.open())
                                .high(day.high())
                                .low(day.low())
                                .last(day.last()));
    }

    /** Options that still rest on a future's corrected price go to its last good one. */
    private static void moveOptions(Venue venue, Trade trade, BigDecimal before) {
        Listing book = venue.listings().get(trade.instrument());
        Optional<BigDecimal> followed = venue.underlyings().price(book.symbol());
        if (book.contract().isFuture()
                && Match.dayOf(trade).equals(venue.today())
                && followed.filter(price -> price.compareTo(before) == 0).isPresent()) {
            BigDecimal last = Match.ofDay(venue.tape(), book.id(), venue.today())
                    .filter(Match::isBookTrade)
                    .findFirst()
                    .map(good -> book.grid().price(good.price()))
                    .orElse(book.control());
            Corrections.commitLastPrice(venue, book.symbol(), last);
        }
    }
}
