package dev.carnet.settlement;

import static java.util.stream.Collectors.toSet;

import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Settles a venue's products as their times come, and again after officials' rulings. A round takes many commits. The
 * first says what is due and the last that it is done, so a restart finishes it, and tells nothing twice.
 */
final class Rounds {
    private static final String CLOSING = "settlement-closing";
    private static final String RULED = "settlement-due/";
    private static final String TO_TELL = "to-tell";

    private final Venue venue;
    private final Set<String> done = new HashSet<>();
    private final Set<Instant> timers = new HashSet<>();

    /** Those of today's times that are still to come, by product. */
    private Map<String, Instant> times = Map.of();

    private LocalDate date;
    private boolean resumed;
    private boolean stale;

    private Rounds(Venue venue) {
        this.venue = venue;
        date = venue.today();
        plan();
        takeDue();
    }

    static Rounds of(Venue venue) {
        return venue.part(Rounds.class, Rounds::new);
    }

    /** Moves on to the venue's day, and returns the one that has ended. */
    Day turnDay() {
        Day ended = new Day(venue.store(), date);
        date = venue.today();
        done.clear();
        plan();
        return ended;
    }

    /** A change of a table or of the day may be about to move today's times. */
    void planAgain() {
        stale = true;
        venue.next(this::settleWhatIsDue);
    }

    private void plan() {
        stale = false;
        Map<String, Instant> planned = new TreeMap<>();
        venue.rules().catalogue().all().stream()
                .filter(terms -> !done.contains(terms.code()))
                .flatMap(terms -> venue.rules().product(terms.code()).stream())
                .forEach(product ->
                        Settlements.of(venue).time(product).ifPresent(time -> planned.put(product.code(), time)));
        times = planned;
        for (Instant time : planned.values()) {
            if (time.isAfter(venue.now()) && timers.add(time)) {
                // The venue says that the time has come before it runs any task.
                venue.at(time, () -> timers.remove(time));
            }
        }
    }

    void settleWhatIsDue() {
        if (stale) {
            plan();
        }
        if (!resumed) {
            resumed = true;
            Map<String, Instant> interrupted = new TreeMap<>();
            venue.store()
                    .fields(CLOSING)
                    .ifPresent(fields -> fields.forEach((code, time) -> interrupted.put(code, Instant.parse(time))));
            close(interrupted, listing -> true);
            followRulings();
        }
        close(takeDue(), listing -> !day().hasClosed(listing.id()));
    }

    /** Stages the need to settle an outright again, which is met once the work in hand has been committed. */
    void redo(int instrument) {
        venue.store().put(RULED + instrument, Map.of(TO_TELL, Fields.yesOrNo(true)));
        venue.next(this::followRulings);
    }

    Market asSettled() {
        return market(day().closings());
    }

    /** The unexpired strategies on some outrights. */
    static List<Listing> strategiesOn(Venue venue, List<Listing> outrights) {
        return outrights.stream()
                .flatMap(leg -> venue.listings().dependents(leg.id()).stream())
                .distinct()
                .map(venue.listings()::get)
                .filter(book ->
                        book.contract().isStrategy() && !venue.sessions().hasExpired(book))
                .toList();
    }

    private Map<String, Instant> takeDue() {
        Map<String, Instant> due = new TreeMap<>();
        times.forEach((code, time) -> {
            if (!time.isAfter(venue.now()) && done.add(code)) {
                due.put(code, time);
            }
        });
        return due;
    }

    private void close(Map<String, Instant> due, Predicate<Listing> wanted) {
        if (due.isEmpty()) {
            return;
        }
        List<Listing> outrights = venue.sessions().live().stream()
                .filter(listing -> !listing.contract().isDerived() && due.containsKey(productOf(listing)))
                .filter(wanted)
                .toList();
        if (outrights.isEmpty()) {
            return;
        }
        Map<String, String> fields = new HashMap<>();
        due.forEach((code, time) -> fields.put(code, time.toString()));
        venue.store().put(CLOSING, fields);
        Map<Integer, Closing> closings = day().closings();
        List<Listing> books = Stream.concat(outrights.stream(), strategiesOn(venue, outrights).stream())
                .filter(listing -> !closings.containsKey(listing.id()))
                .toList();
        Map<Integer, Closing> read = Closing.read(venue, books, book -> due.getOrDefault(productOf(book), venue.now()));
        closings.putAll(read);
        Publisher publisher = new Publisher(venue);
        read.forEach((id, closing) -> {
            publisher.keep(id, closing);
            publisher.commitIfLarge();
        });
        for (Settlement settlement :
                settle(closings, outrights.stream().map(Listing::id).toList())) {
            publisher.publish(settlement, false);
            publisher.commitIfLarge();
        }
        venue.store().remove(CLOSING);
        venue.commit();
    }

    private void followRulings() {
        Map<Integer, Boolean> toTell = new TreeMap<>();
        venue.store().forEach(RULED, (id, fields) -> toTell.put(Integer.valueOf(id), Fields.isYes(fields, TO_TELL)));
        if (toTell.isEmpty()) {
            return;
        }
        Publisher publisher = new Publisher(venue);
        Consumer<Settlement> publish = settlement -> {
            boolean ruled = toTell.getOrDefault(settlement.instrument(), false);
            publisher.publish(settlement, ruled);
            if (ruled) {
                venue.store().put(RULED + settlement.instrument(), Map.of());
            }
            publisher.commitIfLarge();
        };
        Map<Integer, Closing> closings = day().closings();
        Map<Integer, Rulings.Price> prices = day().rulings().prices();
        toTell.forEach((id, untold) -> {
            Rulings.Price price = prices.get(id);
            if (untold && !closings.containsKey(id)) {
                if (price == null) {
                    day().settlement(id).ifPresent(publisher::withdraw);
                } else {
                    publish.accept(price.settle(id, venue.listings().get(id).symbol(), venue.now()));
                }
            }
        });
        settle(closings, toTell.keySet()).forEach(publish);
        toTell.keySet().forEach(id -> venue.store().remove(RULED + id));
        venue.commit();
    }

    /** Settles those that have closed among some outrights, their families, and all that rest on any of them. */
    private List<Settlement> settle(Map<Integer, Closing> closings, Collection<Integer> outrights) {
        Market market = market(closings);
        List<Instrument> closed = market.instruments().stream()
                .filter(each -> each.isOutright() && closings.containsKey(each.id()))
                .toList();
        Dependants dependants = new Dependants(day().settlements());
        Set<Integer> reached = dependants.from(outrights);
        for (int before = -1; before < reached.size(); ) {
            before = reached.size();
            Set<String> families = closed.stream()
                    .filter(each -> reached.contains(each.id()))
                    .map(Instrument::family)
                    .collect(toSet());
            reached.addAll(dependants.from(closed.stream()
                    .filter(each -> families.contains(each.family()))
                    .map(Instrument::id)
                    .toList()));
        }
        return Settler.settle(market, each -> reached.contains(each.id()) && closings.containsKey(each.id()));
    }

    private Market market(Map<Integer, Closing> closings) {
        return new VenueMarket(
                venue,
                closings,
                future -> !venue.sessions().hasExpired(future)
                        && times.containsKey(productOf(future))
                        && !done.contains(productOf(future)));
    }

    private Day day() {
        return new Day(venue.store(), date);
    }

    private static String productOf(Listing listing) {
        return listing.contract().product().code();
    }
}
