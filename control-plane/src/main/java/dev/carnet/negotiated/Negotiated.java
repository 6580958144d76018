package dev.carnet.negotiated;

import dev.carnet.operators.Role;
import dev.carnet.referrals.ReferralType;
import dev.carnet.text.Names;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Gives a venue the trades that firms negotiate off the book, and guaranteed crosses. */
public final class Negotiated implements Extension {
    @Override
    public List<Verb> verbs() {
        return Stream.concat(
                        Deal.KINDS.stream()
                                .map(kind -> Verb.of(
                                        Names.of(kind), Role.SUPERVISOR, words -> ReportTrade.parse(kind, words))),
                        Stream.of(
                                Verb.of("retract", Role.SUPERVISOR, RetractReport::parse),
                                Verb.of("guarantee", Role.SUPERVISOR, AnnounceGuarantee::parse),
                                Verb.of("take", Role.OPERATOR, TakeGuarantee::parse),
                                Verb.of("negotiated", Role.VIEWER, words -> Negotiated::list)))
                .toList();
    }

    @Override
    public List<ReferralType<?>> referrals() {
        return Referrals.TYPES;
    }

    @Override
    public void started(Venue venue) {
        Market market = new Market(venue);
        new HeldBlocks(market).restore();
        new Guarantees(market).restore();
    }

    @Override
    public void priced(Venue venue, String underlying, LocalDate day, boolean correction) {
        new HeldBlocks(new Market(venue)).priced(underlying);
    }

    @Override
    public void dayEnding(Venue venue) {
        new Reports(new Market(venue)).lapse();
    }

    private static void list(Venue venue) {
        Market market = new Market(venue);
        new Reports(market).list().forEach(venue::emit);
        new HeldBlocks(market).list().forEach(venue::emit);
        new Guarantees(market).list().forEach(venue::emit);
    }
}
