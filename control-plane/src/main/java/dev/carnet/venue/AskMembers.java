package dev.carnet.venue;

import dev.carnet.rules.Refusal;

/** {@code members} and {@code digest}. The venue gives a bare event, which a member's desk, or a shard, turns into one for each member. */
final class AskMembers {
    private AskMembers() {}

    static void list(Venue venue) {
        if (isMember(venue)) {
            venue.emit(venue.event(Event.Kind.MEMBER));
        }
    }

    static void digest(Venue venue) {
        Refusal.unless(isMember(venue), "only the members of a cluster have digests to compare");
        venue.emit(venue.event(Event.Kind.DIGEST));
    }

    private static boolean isMember(Venue venue) {
        return venue.host().filter(Host::isMember).isPresent();
    }
}
