package dev.carnet.emergency;

import dev.carnet.operators.Role;
import dev.carnet.positions.Positions;
import dev.carnet.text.Words;
import dev.carnet.venue.Change;
import dev.carnet.venue.Command;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.util.List;

/** Gives a venue the exchange's emergency powers (Art. 6.1). */
public final class Emergencies implements Extension {
    @Override
    public List<Verb> verbs() {
        return List.of(
                new Verb("emergency", Role.SUPERVISOR, EmergencyVerb::parse),
                Verb.of("emergencies", Role.VIEWER, Emergencies::list));
    }

    @Override
    public void started(Venue venue) {
        new Register(venue).inForce().forEach(new Course(venue)::arm);
        Liquidation liquidation = Liquidation.of(venue);
        Positions.of(venue).watch(liquidation::moved);
        liquidation.resume();
    }

    @Override
    public void listed(Venue venue, Listing listing) {
        Liquidation.of(venue).listed(listing);
    }

    @Override
    public void changing(Venue venue, Change change) {
        Liquidation.of(venue).stage();
    }

    @Override
    public void dayStarting(Venue venue) {
        new FixedPrices(venue).dayStarting();
    }

    private static Command list(Words words) {
        boolean all = words.flag("all");
        return venue -> {
            Register register = new Register(venue);
            (all ? register.all() : register.inForce()).forEach(measure -> venue.emit(measure.event(venue)));
        };
    }
}
