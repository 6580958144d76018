package dev.carnet.venue;

import dev.carnet.sbe.Side;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.util.StringJoiner;

/** {@code book SYMBOL} */
record ShowBook(String symbol) implements Command {
    static ShowBook parse(Words words) {
        return new ShowBook(words.operand("symbol", Names::upper));
    }

    @Override
    public void applyTo(Venue venue) {
        Listing listing = venue.listings().require(symbol);
        StringJoiner bids = new StringJoiner(",");
        StringJoiner asks = new StringJoiner(",");
        StringJoiner impliedBids = new StringJoiner(",");
        StringJoiner impliedAsks = new StringJoiner(",");
        venue.answers()
                .depth(
                        listing.id(),
                        level -> (level.side() == Side.BUY ? bids : asks)
                                .add(written(listing, level.shown(), level.price())),
                        level -> (level.side() == Side.BUY ? impliedBids : impliedAsks)
                                .add(written(listing, level.shown(), level.price())));
        venue.emit(venue.event(Event.Kind.BOOK)
                .with("symbol", symbol)
                .with("bids", bids.toString())
                .with("asks", asks.toString())
                .with("implied-bids", impliedBids.toString())
                .with("implied-asks", impliedAsks.toString()));
    }

    private static String written(Listing listing, long shown, long price) {
        return shown + "@" + listing.grid().price(price).toPlainString();
    }
}
