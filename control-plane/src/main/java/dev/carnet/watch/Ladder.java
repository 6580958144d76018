package dev.carnet.watch;

import dev.carnet.rules.Cell;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.util.List;

/** {@code ladder SYMBOL [levels=N]} */
record Ladder(String symbol, int levels) implements Command {
    private static final int USUAL_LEVELS = 10;
    private static final int MOST_LEVELS = 100;

    static Ladder parse(Words words) {
        return new Ladder(
                words.operand("symbol", Names::upper),
                words.optional("levels", Cell.wholeNumber(1, MOST_LEVELS)).orElse(USUAL_LEVELS));
    }

    @Override
    public void applyTo(Venue venue) {
        Listing listing = venue.listings().require(symbol);
        Glance glance = Glances.at(venue, List.of(listing), levels, false).get(0);
        venue.emit(glance.rowWithTopOfBook());
        venue.emit(glance.depth.event(venue, listing));
    }
}
