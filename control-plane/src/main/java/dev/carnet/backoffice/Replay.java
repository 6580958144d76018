package dev.carnet.backoffice;

import dev.carnet.journal.Journal;
import dev.carnet.journal.JournalReader;
import dev.carnet.journal.Snapshots;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.server.Recovery;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.BadInputException;
import dev.carnet.venue.Venue;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;

/** Brings back a venue as its journal had it before an instant. Nothing that is done to it reaches the folder. */
final class Replay {
    private Replay() {}

    /** The venue's clock stands at the last record before the instant. It is good only within the visit. */
    static <T> T before(Path dir, Instant instant, Function<Venue, T> visit) throws IOException {
        PrivateNode outlet = new PrivateNode();
        try (Recovery recovery = new Recovery(dir, SimDevice::new, outlet)) {
            long untilNs = ChronoUnit.NANOS.between(Instant.EPOCH, instant);
            Path start = null;
            for (Path snapshot : new Snapshots(dir).list()) {
                start = Snapshots.header(snapshot).timeNs() < untilNs ? snapshot : start;
            }
            if (start != null) {
                recovery.load(start);
            }
            long last = lastRecord(dir, recovery.number(), untilNs);
            if (last == 0) {
                throw new BadInputException("carnet: the journal in " + dir + " cannot give the venue before "
                        + instant.atZone(TradingDay.MONTREAL).toLocalDateTime()
                        + ": it began later, or those records have been purged");
            }
            recovery.replay(last, entry -> {});
            Instant reached = Instant.ofEpochSecond(0, recovery.node().timeNs());
            TradingDay day = new TradingDay(Montreal.date(reached), false);
            return visit.apply(outlet.control(recovery.node(), Rulebook.shipped(), day, event -> {}));
        }
    }

    /** The last before a time, or 0 if the records that follow those in hand are gone. */
    private static long lastRecord(Path dir, long inHand, long untilNs) throws IOException {
        long last = inHand;
        JournalReader reader = new Journal(dir).readFrom(inHand);
        while (reader.next()) {
            if (reader.last() > last + 1) {
                return 0;
            } else if (reader.last() > last) {
                if (reader.entry().timeNs() >= untilNs) {
                    break;
                }
                last++;
            }
        }
        return last;
    }
}
