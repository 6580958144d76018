package dev.carnet.settlement;

import dev.carnet.client.Prices;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Product;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A venue's daily settlement prices. It has those of today and of the seven days before. */
public final class Settlements {
    private final Venue venue;

    private Settlements(Venue venue) {
        this.venue = venue;
    }

    public static Settlements of(Venue venue) {
        return new Settlements(venue);
    }

    /** A day's, in the order listed. One that rests on a flagged price has its flags too. */
    public List<Settlement> on(LocalDate date) {
        List<Settlement> stored = new Day(venue.store(), date).settlements();
        Dependants dependants = new Dependants(stored);
        Map<Integer, List<Long>> flags = new HashMap<>();
        stored.stream()
                .filter(settlement -> !settlement.flags().isEmpty())
                .forEach(flagged -> dependants
                        .from(List.of(flagged.instrument()))
                        .forEach(id -> flags.computeIfAbsent(id, unused -> new ArrayList<>())
                                .addAll(flagged.flags())));
        return stored.stream()
                .map(each -> each.flagged(flags.getOrDefault(each.instrument(), List.of())))
                .toList();
    }

    /** Refuses a day whose prices are no longer kept. */
    public void requireKept(LocalDate date) {
        LocalDate first = venue.today().minusDays(Day.DAYS_KEPT);
        Refusal.unless(!date.isBefore(first), "the venue has settlement prices only from " + first);
    }

    /** When a product settles today, if it trades today. */
    public Optional<Instant> time(Product product) {
        SettlementRules rules = venue.rules().settlement();
        return venue.calendar()
                .timeToday(product, rules.time(product.code(), false), rules.time(product.code(), true))
                .map(time -> Montreal.at(venue.today(), time));
    }

    /** The books as they stand, to be settled at a time. */
    public Market market(Instant time) {
        return market(time, listing -> true);
    }

    /** Today's books as they stood at their settlement times. Futures whose time is still to come have none. */
    public Market marketAsSettled() {
        return Rounds.of(venue).asSettled();
    }

    /**
     * Stages an official's price for today, before or after the settlement time. Once the caller has committed, it is
     * published, and the prices that rest on it follow.
     *
     * @param method {@code MANUAL}, or {@code FINAL}, which may be off the tick and for a contract that has expired
     * @throws Refusal if the instrument cannot have this price
     */
    public void fix(Listing listing, BigDecimal price, Method method, String reason) {
        requireOutright(listing);
        if (method != Method.FINAL) {
            requireTradedToday(listing);
            if (price.signum() <= 0
                    || !Prices.fits(price)
                    || price.remainder(listing.grid().tickAt(price)).signum() != 0) {
                throw new Refusal(
                        Reason.BAD_PRICE,
                        "the price must be above zero and on the tick, which is "
                                + listing.grid().tickAt(price).toPlainString());
            }
            venue.settling().requireBandsAround(listing, price);
        }
        today().rule(listing.id(), new Rulings.Price(listing.grid().price(price), method, reason));
        Rounds.of(venue).redo(listing.id());
    }

    /** The price that an official has given for today, if any. */
    public Optional<Rulings.Price> official(Listing listing) {
        return Optional.ofNullable(today().rulings().prices().get(listing.id()));
    }

    /** Stages the end of an official's price. After the settlement time, the procedure then gives one. */
    public void withdraw(Listing listing) {
        today().rule(Day.Ruling.PRICE, listing.id(), false);
        Rounds.of(venue).redo(listing.id());
    }

    /** What some outrights would settle at now, with the trades made at this very instant. */
    List<Settlement> indicative(Predicate<Listing> wanted) {
        List<Listing> asked = outrights().filter(wanted).toList();
        Set<String> families = new HashSet<>();
        Set<String> products = new HashSet<>();
        for (Listing listing : asked) {
            Optional<Listing> future = listing.contract().underlying().flatMap(venue.listings()::find);
            Stream.concat(Stream.of(listing), future.stream()).forEach(each -> {
                SettlementRules.Row row =
                        venue.rules().settlement().of(each.contract().product().code());
                families.add(VenueMarket.family(each));
                row.standard().ifPresent(products::add);
                row.rateFrom().ifPresent(products::add);
            });
        }
        Market market = market(
                venue.now().plusNanos(1),
                each -> products.contains(each.contract().product().code())
                        || families.contains(VenueMarket.family(each)));
        return Settler.settle(market).stream()
                .filter(settlement -> wanted.test(venue.listings().get(settlement.instrument())))
                .toList();
    }

    Day today() {
        return new Day(venue.store(), venue.today());
    }

    static void requireOutright(Listing listing) {
        Refusal.unless(
                !listing.contract().isDerived(),
                listing.symbol() + " is a strategy or a basis book, and only outrights settle");
    }

    /** A contract that settled today and then expired may still be ruled on. */
    void requireTradedToday(Listing listing) {
        if (venue.sessions().hasExpired(listing) && !today().hasClosed(listing.id())) {
            throw new Refusal(Reason.BAD_STATE, listing.symbol() + " has expired");
        }
    }

    private Market market(Instant time, Predicate<Listing> wanted) {
        List<Listing> outrights = outrights().filter(wanted).toList();
        List<Listing> books = Stream.concat(outrights.stream(), Rounds.strategiesOn(venue, outrights).stream())
                .toList();
        return new VenueMarket(venue, Closing.read(venue, books, book -> time), future -> false);
    }

    private Stream<Listing> outrights() {
        return venue.sessions().live().stream()
                .filter(listing -> !listing.contract().isDerived());
    }
}
