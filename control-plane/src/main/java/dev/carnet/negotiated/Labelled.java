package dev.carnet.negotiated;

import dev.carnet.rules.Refusal;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;

/** A command about the trade with an id, which its refusal names. */
interface Labelled extends Command {
    String label();

    /** Stages all that the command does, and gives its acknowledgement. */
    Event stage(Venue venue);

    @Override
    default void applyTo(Venue venue) {
        try {
            venue.commit(stage(venue));
        } catch (Refusal refusal) {
            throw refusal.about("id", label());
        }
    }
}
