package dev.carnet.positions;

import dev.carnet.rules.Cell;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Accounts;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The tape's records, as users see them. */
public final class TradeRecords {
    private static final int USUAL_PAGE = 20;
    private static final int LONGEST_PAGE = 1000;

    private TradeRecords() {}

    /** {@code trades [symbol=SYMBOL] [firm=FIRM] [before=RECORD] [limit=N]} */
    static Command parse(Words words) {
        Optional<String> symbol = words.optional("symbol", Names::upper);
        Optional<String> firm = words.optional("firm", Names::upper);
        long before = words.optional("before", Values::count).orElse(Long.MAX_VALUE);
        int limit = words.optional("limit", Cell.wholeNumber(1, LONGEST_PAGE)).orElse(USUAL_PAGE);
        return venue -> {
            Tape tape = venue.tape();
            Optional<Integer> party = firm.map(name -> Shows.firm(venue, name));
            Stream<Trade> latest = symbol.map(name -> tape.backwards(
                                    venue.listings().require(name).id())
                            .dropWhile(trade -> trade.position() >= before))
                    .orElseGet(() -> LongStream.iterate(
                                    Math.min(before, tape.end()) - 1, at -> at >= tape.start(), at -> at - 1)
                            .mapToObj(tape::at));
            latest.filter(trade -> party.isEmpty() || isOf(trade, party.get()))
                    .filter(trade -> venue.listings().has(trade.instrument()))
                    .limit(limit)
                    .forEach(trade -> venue.emit(event(venue, trade)));
        };
    }

    /** Its time is the trade's. */
    public static Event event(Venue venue, Trade trade) {
        Listing listing = venue.listings().get(trade.instrument());
        Event event = new Event(Event.Kind.TRADE_RECORD, trade.time())
                .with("trade", trade.name())
                .with("symbol", listing.symbol())
                .with("qty", trade.quantity())
                .with("price", listing.grid().price(trade.price()))
                .with("kind", trade.kind())
                .with("leg", Fields.yesOrNo(trade.isLeg()))
                .with("status", trade.isCancelled() ? "CANCELLED" : trade.isAdjusted() ? "ADJUSTED" : "STANDS")
                .with("first-price", listing.grid().price(trade.originalPrice()));
        if (trade.isImplied()) {
            event.with("implied", trade.buyer().implied() ? "buy" : "sell");
        }
        trade.aggressor().ifPresent(side -> event.with("aggressor", Names.of(side)));
        describe(venue, trade.buyer(), event, "buyer", "buy-account", "buy");
        describe(venue, trade.seller(), event, "seller", "sell-account", "sell");
        return event.with("record", trade.position());
    }

    private static boolean isOf(Trade trade, int firm) {
        return trade.buyer().firm() == firm || trade.seller().firm() == firm;
    }

    private static void describe(
            Venue venue, Trade.Party party, Event event, String firm, String account, String order) {
        event.with(firm, venue.firms().name(party.firm()))
                .with(account, Accounts.written(party.account()))
                .with(order, venue.labels().text(party.order(), party.firm()));
    }
}
