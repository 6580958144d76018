package dev.carnet.venue;

import dev.carnet.referrals.ReferralType;
import dev.carnet.rules.Rulebook;
import dev.carnet.trades.Trade;
import java.time.LocalDate;
import java.util.List;

/**
 * What another package adds to every venue. Its state is in the venue's {@link Store}, or in a {@link Venue#part} made
 * from that. A hook that "stages" does not commit: what it stages is committed with the hook's cause, so exactly once.
 */
public interface Extension {
    default List<Verb> verbs() {
        return List.of();
    }

    /** The requests of firms that it judges. */
    default List<ReferralType<?>> referrals() {
        return List.of();
    }

    /** The rules in force, at a start. Nothing but the store has been restored yet. */
    default Rulebook rules(Store store, Rulebook given) {
        return given;
    }

    /** Follows every start, ahead of the timers that fell due meanwhile. What it stages is committed. */
    default void started(Venue venue) {}

    /** Says whether it has dealt with an operator's request, which then does not run. */
    default boolean intercept(Venue venue, Request request) {
        return false;
    }

    /** Hears of a change about to be committed. What it puts in the store goes in the same commit. */
    default void changing(Venue venue, Change change) {}

    /** Stages what a new instrument calls for, with the commit that moves it to the state of the hour. */
    default void listed(Venue venue, Listing listing) {}

    /** Stages what a record of the tape calls for. If it stages nothing, a restart may tell it of the record again. */
    default void traded(Venue venue, Trade trade) {}

    /** Stages what follows from the adjustment or cancellation of a trade, and of each leg. The tape has it already. */
    default void corrected(Venue venue, Trade trade, long priceBefore) {}

    /** Stages what it must keep of the tape's records before a position, which are about to be forgotten. */
    default void forgetting(Venue venue, long position) {}

    /** Stages what follows from an operator's price for a day, which {@link Underlyings#closes} has already. */
    default void priced(Venue venue, String underlying, LocalDate day, boolean correction) {}

    /**
     * Hears that the clock has reached a timer or a task, or that a start or a new plan is about to move instruments,
     * before any of them is moved. So orders that are about to expire are still there. It may commit.
     */
    default void timeReached(Venue venue) {}

    /** Stages what is due once a day's last timer has fired. */
    default void dayEnding(Venue venue) {}

    /** Stages what is due at 00:00, before instruments are brought up to date. Days may have been skipped. */
    default void dayStarting(Venue venue) {}
}
