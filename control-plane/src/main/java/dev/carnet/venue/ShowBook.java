package dev.carnet.venue;

import dev.carnet.text.Names;
import dev.carnet.text.Words;

/** {@code book SYMBOL} */
record ShowBook(String symbol) implements Command {
    static ShowBook parse(Words words) {
        return new ShowBook(words.operand("symbol", Names::upper));
    }

    @Override
    public void applyTo(Venue venue) {
        Listing listing = venue.listings().require(symbol);
        Depth depth = new Depth();
        venue.ask(() -> venue.control().queryBook(listing.id(), Integer.MAX_VALUE), depth);
        venue.emit(depth.event(venue, listing));
    }
}
