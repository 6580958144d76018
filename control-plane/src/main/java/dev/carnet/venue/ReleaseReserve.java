package dev.carnet.venue;

import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.time.LocalDateTime;

/** {@code release SYMBOL}: a reserved instrument tries its auction now. Y still holds. */
record ReleaseReserve(String symbol) implements Command {
    static ReleaseReserve parse(Words words) {
        return new ReleaseReserve(words.operand("symbol", Names::upper));
    }

    @Override
    public void applyTo(Venue venue) {
        LocalDateTime planned = venue.sessions().release(venue.listings().require(symbol));
        venue.note(symbol, "auction", planned.toString(), "now");
        venue.commit(venue.applied(symbol).with("auction", "now"));
    }
}
