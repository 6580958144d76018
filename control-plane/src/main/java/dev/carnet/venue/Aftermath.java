package dev.carnet.venue;

import java.math.BigDecimal;
import java.util.Map;

/** Does what follows from trades, once the node has finished the input that made them. */
final class Aftermath {
    private Aftermath() {}

    /** Reads the tape if the node has traded, and follows what is on it. Nothing is left staged. */
    static void catchUp(Venue venue) {
        TapeReader reader = venue.tapeReader();
        boolean committed;
        do {
            repriceOptions(venue);
            if (reader.isBehind()) {
                reader.read();
            }
            committed = follow(venue);
            // That commit may have booked a trade. A live venue's firms never stop, so it comes back later.
        } while (committed && reader.isBehind() && !venue.isLive());
    }

    /** Follows the trades that have been read, commits whatever is staged, and says whether anything was. */
    static boolean follow(Venue venue) {
        repriceOptions(venue);
        venue.underlyings().stageUnsaved();
        venue.tapeReader().tell();
        boolean staged = venue.commits().hasStaged();
        if (staged) {
            venue.commit();
        }
        return staged;
    }

    private static void repriceOptions(Venue venue) {
        Map<String, BigDecimal> trades = venue.underlyings().takeTrades();
        if (!trades.isEmpty()) {
            Revision revision = new Revision(venue);
            trades.forEach(revision::followTrade);
            if (revision.stage()) {
                venue.commit(revision::keep);
            } else {
                revision.keep();
            }
        }
    }
}
