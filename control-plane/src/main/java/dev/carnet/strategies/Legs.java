package dev.carnet.strategies;

import dev.carnet.client.Leg;
import dev.carnet.rules.Refusal;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Listings;
import dev.carnet.venue.Venue;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Judges the legs of a new strategy, whoever asks for it. */
final class Legs {
    /** A leg as it was asked for. */
    record Wanted(String symbol, long ratio) {}

    private Legs() {}

    /** @throws Refusal unless they make a strategy, and one that is not listed yet */
    static List<Leg> check(Venue venue, List<Wanted> wanted) {
        Refusal.unless(
                wanted.size() >= 2 && wanted.size() <= Leg.MAX_LEGS, "a strategy has 2 to " + Leg.MAX_LEGS + " legs");
        List<Leg> legs = new ArrayList<>();
        for (Wanted leg : wanted) {
            Listing listing = venue.listings().require(leg.symbol);
            Refusal.unless(!listing.contract().isDerived(), leg.symbol + " is not a future or an option");
            Refusal.unless(!venue.sessions().hasExpired(listing), leg.symbol + " has expired");
            Refusal.unless(
                    legs.stream().noneMatch(other -> other.instrument() == listing.id()),
                    leg.symbol + " is a leg twice");
            Refusal.unless(leg.ratio != 0, "the ratio of " + leg.symbol + " is zero");
            Refusal.unless(
                    leg.ratio >= -Leg.MAX_RATIO && leg.ratio <= Leg.MAX_RATIO,
                    "the ratio of " + leg.symbol + " is beyond " + Leg.MAX_RATIO);
            legs.add(new Leg(listing.id(), (int) leg.ratio));
        }
        BigInteger factor =
                legs.stream().map(leg -> BigInteger.valueOf(leg.ratio())).reduce(BigInteger.ZERO, BigInteger::gcd);
        Refusal.unless(factor.equals(BigInteger.ONE), "the ratios have the common factor " + factor);
        requireNew(venue.listings(), legs);
        return legs;
    }

    /** A strategy with every sign reversed is the same book, seen from the other side. */
    private static void requireNew(Listings listings, List<Leg> legs) {
        Set<Leg> same = new HashSet<>(legs);
        Set<Leg> reversed = new HashSet<>();
        legs.forEach(leg -> reversed.add(new Leg(leg.instrument(), -leg.ratio())));
        for (int id : listings.dependents(legs.get(0).instrument())) {
            Listing other = listings.get(id);
            Set<Leg> its = new HashSet<>(other.contract().legs());
            Refusal.unless(!its.equals(same), other.symbol() + " has these legs already");
            Refusal.unless(!its.equals(reversed), other.symbol() + " has these legs, reversed");
        }
    }
}
