package dev.carnet.positions;

import dev.carnet.operators.Role;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Change;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.util.List;

/** Keeps positions and statistics in step with the tape. Extensions that read them come after it. */
public final class PositionKeeping implements Extension {
    @Override
    public List<Verb> verbs() {
        return List.of(
                new Verb("position", Role.OPERATOR, SetPositions::parse),
                Verb.of("position-limit", Role.OPERATOR, SetLimit::parse),
                Verb.of("positions", Role.VIEWER, Shows::positions),
                Verb.of("reportable", Role.VIEWER, Shows::reportable),
                Verb.of("position-limits", Role.VIEWER, words -> Shows::limits),
                Verb.of("statistics", Role.VIEWER, Shows::statistics),
                Verb.of("trades", Role.VIEWER, TradeRecords::parse));
    }

    @Override
    public void started(Venue venue) {
        Limits.of(venue);
        Tallies.of(venue);
    }

    @Override
    public void traded(Venue venue, Trade trade) {
        Positions.of(venue).follow(trade);
        Tallies.of(venue).follow(trade);
        Limits.of(venue).follow(trade);
    }

    @Override
    public void corrected(Venue venue, Trade trade, long priceBefore) {
        Positions positions = Positions.of(venue);
        if (trade.isCancelled() && trade.position() < positions.through()) {
            positions.reverse(trade);
            Limits.of(venue).reverse(trade);
            venue.next(() -> Limits.of(venue).judge(trade));
        }
        Tallies.of(venue).recount(trade);
    }

    @Override
    public void forgetting(Venue venue, long position) {
        // Both are made before the store gains what the tape still has, or they would count it twice.
        Positions positions = Positions.of(venue);
        Tallies.of(venue);
        positions.keepBefore(position);
        Tallies.keepBefore(venue, position);
    }

    @Override
    public void changing(Venue venue, Change change) {
        venue.next(Limits.of(venue)::recountIfRulesChanged);
    }

    @Override
    public void dayEnding(Venue venue) {
        DayEnds.file(venue);
    }

    @Override
    public void dayStarting(Venue venue) {
        Positions.of(venue).startDay();
        Limits.of(venue).recount();
        Tallies.of(venue).forgetOld();
    }
}
