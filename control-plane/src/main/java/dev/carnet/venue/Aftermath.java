package dev.carnet.venue;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;

/** Does what follows from trades, once the node has finished the input that made them. */
final class Aftermath {
    private final Venue venue;
    private final Queue<Runnable> tasks = new ArrayDeque<>();

    private int depth;

    Aftermath(Venue venue) {
        this.venue = venue;
    }

    void add(Runnable task) {
        tasks.add(task);
    }

    /** Reads the tape if the node has traded, and follows what is on it. Nothing is left staged. */
    void catchUp() {
        depth++;
        try {
            readAndFollow();
        } finally {
            depth--;
        }
    }

    boolean isCatchingUp() {
        return depth > 0;
    }

    private void readAndFollow() {
        TapeReader reader = venue.tapeReader();
        boolean committed;
        do {
            repriceOptions();
            if (reader.isBehind()) {
                reader.read();
            }
            committed = follow();
            // That commit may have booked a trade. A live venue's firms never stop, so it comes back later.
        } while (committed && reader.isBehind() && !venue.isLive());
    }

    /** Follows the trades that have been read, commits whatever is staged, and says whether anything was. */
    boolean follow() {
        repriceOptions();
        venue.underlyings().stageUnsaved();
        venue.tapeReader().tell();
        boolean committed = commitStaged();
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
            committed |= commitStaged();
        }
        return committed;
    }

    private boolean commitStaged() {
        boolean staged = venue.commits().hasStaged();
        if (staged) {
            venue.commit();
        }
        return staged;
    }

    private void repriceOptions() {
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
