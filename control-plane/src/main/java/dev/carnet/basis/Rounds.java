package dev.carnet.basis;

import dev.carnet.venue.Venue;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;

/** Goes round a venue's basis books for the allocations that are due. A round that finds none changes nothing. */
final class Rounds {
    private final Venue venue;
    private final Set<Instant> timers = new HashSet<>();
    private boolean asked;

    private Rounds(Venue venue) {
        this.venue = venue;
    }

    /** Has a round follow the work in hand. */
    static void ask(Venue venue) {
        Rounds rounds = venue.part(Rounds.class, Rounds::new);
        if (!rounds.asked) {
            rounds.asked = true;
            venue.next(rounds::go);
        }
    }

    private void go() {
        asked = false;
        BookDay.all(venue).forEach(day -> day.allocate().ifPresent(this::goAt));
    }

    private void goAt(Instant time) {
        if (timers.add(time)) {
            venue.at(time, () -> {
                timers.remove(time);
                go();
            });
        }
    }
}
