package dev.carnet.venue;

import static java.util.Objects.requireNonNull;

import dev.carnet.client.CrossRules;
import dev.carnet.crosses.CrossTable;
import dev.carnet.rules.PriceGrid;
import dev.carnet.rules.Product;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A change to the limits of any number of instruments. All of it is compiled before any is staged, so that a refusal
 * leaves nothing behind, in the node or here.
 */
final class Revision {
    /** About a tenth of a millisecond's work. */
    private static final int VALUES_A_POLL = 64;

    private final Venue venue;
    private final Listings listings;
    private final Schedule schedule;
    private final TradingCalendar calendar;
    private final LocalDate today;
    private final Map<Integer, Listing> revised = new LinkedHashMap<>();
    private final Map<String, BigDecimal> prices = new LinkedHashMap<>();
    private final Set<String> traded = new HashSet<>();
    private final List<Listing> kept = new ArrayList<>();
    private final Map<Integer, CrossRules> crossRules = new LinkedHashMap<>();

    /** The derived books whose sources have been revised since they were. */
    private final NavigableSet<Integer> behind = new TreeSet<>();

    private final CrossTable crosses;
    private int valued;

    Revision(Venue venue) {
        this(venue, venue.rules(), venue.calendar());
    }

    Revision(Venue venue, Rulebook rules, TradingCalendar calendar) {
        crosses = rules.crosses();
        this.calendar = calendar;
        this.venue = venue;
        listings = venue.listings();
        schedule = venue.schedule();
        today = schedule.today();
    }

    /** Adds an instrument. Only a future needs a previous settlement price. */
    Listing list(Contract contract, Settings own, Optional<BigDecimal> previousSettlement) {
        reviseCrossRules(listings.nextId(), contract);
        if (contract.isDerived()) {
            return derive(listings.nextId(), contract, own);
        }
        Settings settings = contract.product().defaults().with(own);
        PriceGrid grid = contract.grid(calendar.catalogue(), today);
        BigDecimal reference = contract.isOption() ? value(contract, settings, grid) : previousSettlement.orElseThrow();
        Listing listing = compile(listings.nextId(), contract, own, settings, grid, reference);
        if (!contract.isOption()) {
            follow(contract.symbol(), listing.control());
        }
        return listing;
    }

    void change(Listing listing, Settings change) {
        Contract contract = listing.contract();
        if (contract.isDerived()) {
            derive(listing.id(), contract, listing.own().withSigned(change));
            return;
        }
        Settings settings = listing.settings().with(change);
        BigDecimal reference = contract.isOption() ? value(contract, settings, listing.grid()) : listing.reference();
        Listing changed =
                compile(listing.id(), contract, listing.own().with(change), settings, listing.grid(), reference);
        if (!contract.isOption() && change.namesControl()) {
            follow(contract.symbol(), changed.control());
        }
    }

    /** Puts an instrument under its product in other rule tables. One that has expired keeps its limits. */
    void adopt(Listing listing, Product product) {
        Contract contract = listing.contract().of(product);
        if (venue.sessions().hasExpired(listing)) {
            revised.put(listing.id(), listing.with(contract).frozen());
            return;
        }
        Contract redated = contract.redated(calendar.catalogue(), today);
        reviseCrossRules(listing.id(), redated);
        if (contract.isDerived()) {
            derive(listing.id(), redated, listing.own());
            return;
        }
        Settings settings = product.defaults().with(listing.own());
        PriceGrid grid = redated.grid(calendar.catalogue(), today);
        BigDecimal reference = redated.isOption() ? value(redated, settings, grid) : listing.reference();
        compile(listing.id(), redated, listing.own(), settings, grid, reference);
    }

    /** Gives an underlying a price, and reprices its options. */
    void follow(String underlying, BigDecimal price) {
        prices.put(underlying, price);
        venue.underlyings().options(underlying).forEach(this::reprice);
    }

    /** As {@link #follow}, for a trade, which cannot be refused. */
    void followTrade(String future, BigDecimal price) {
        if (price.compareTo(price(future)) == 0) {
            return;
        }
        prices.put(future, price);
        traded.add(future);
        venue.underlyings().options(future).forEach(id -> orKeepLimits(listings.get(id), () -> reprice(id)));
    }

    /** Brings an instrument up to the date and the time. */
    void refresh(Listing listing) {
        Contract contract = listing.contract();
        if (schedule.hasExpired(contract)) {
            return;
        }
        reviseCrossRules(listing.id(), contract);
        if (contract.isDerived()) {
            behind.add(listing.id());
        } else {
            orKeepLimits(listing, () -> {
                Settings settings = listing.settings();
                boolean option = contract.isOption();
                PriceGrid grid = option ? listing.grid() : contract.grid(calendar.catalogue(), today);
                BigDecimal reference = option ? value(contract, settings, grid) : listing.reference();
                compile(listing.id(), contract, listing.own(), settings, grid, reference);
            });
        }
    }

    /** Stages the limits that differ from the node's, and says whether there were any. */
    boolean stage() {
        catchUp();
        boolean any = false;
        for (Listing listing : revised.values()) {
            if (isNew(listing) || hasNewLimits(listing)) {
                stageLimits(listing);
                any = true;
            }
            if (isNew(listing) || hasNewTerms(listing)) {
                listings.stage(listing);
            }
            stageStrategy(listing);
        }
        crossRules.forEach(venue.control()::setCrossRules);
        kept.forEach(listings::stage);
        prices.forEach((name, price) -> {
            if (!traded.contains(name)) {
                venue.underlyings().stage(name, price);
            }
        });
        return any;
    }

    /** As {@link #stage}, with the limits that seem not to differ. */
    void stageAll() {
        stage();
        revised.values().stream().filter(listing -> !hasNewLimits(listing)).forEach(this::stageLimits);
    }

    /** As {@link #stage}, for a change that an operator has asked for. */
    void stageAsChange() {
        venue.commits().note(differences());
        stage();
    }

    /** Options that only follow their underlying, and books that only follow their sources, are left out. */
    List<Change.Difference> differences() {
        catchUp();
        List<Change.Difference> differences = new ArrayList<>();
        for (Listing listing : revised.values()) {
            if (isNew(listing) || hasNewTerms(listing)) {
                Map<String, String> before =
                        isNew(listing) ? Map.of() : listings.get(listing.id()).described();
                differences.addAll(Change.Difference.between(listing.symbol(), before, listing.described()));
            }
        }
        return differences;
    }

    Optional<Listing> withNewLimits(int id) {
        catchUp();
        return Optional.ofNullable(revised.get(id)).filter(this::hasNewLimits);
    }

    /** Makes the change the venue's own picture, once the node has it. */
    void keep() {
        revised.values().forEach(listings::put);
        listings.sent(crossRules);
        prices.forEach(venue.underlyings()::setPrice);
    }

    private boolean isNew(Listing listing) {
        return !listings.has(listing.id());
    }

    private boolean hasNewLimits(Listing listing) {
        return !listings.get(listing.id()).limits().equals(listing.limits());
    }

    /** Whether more has changed than what follows from the time and the underlying's price. */
    @SuppressWarnings("ReferenceEquality") // Repricing passes these on as they are, and must be quick.
    private boolean hasNewTerms(Listing listing) {
        Listing before = listings.get(listing.id());
        return before.contract() != listing.contract()
                || before.own() != listing.own()
                || before.grid().tick().compareTo(listing.grid().tick()) != 0;
    }

    private void stageLimits(Listing listing) {
        int product = listings.numberOf(listing.contract().product());
        venue.control().setInstrument(listing.id(), product, listing.limits());
    }

    private void stageStrategy(Listing listing) {
        if (isNew(listing)) {
            if (listing.contract().isStrategy()) {
                venue.control().setStrategy(listing.id(), listing.contract().legs(), listing.implied());
            }
        } else if (listing.implied() != listings.get(listing.id()).implied()) {
            venue.control().setImplied(listing.id(), listing.implied());
        }
    }

    private void reviseCrossRules(int id, Contract contract) {
        CrossRules rules = crosses.of(contract, listings, calendar.catalogue(), today);
        if (!listings.hasSent(id, rules)) {
            crossRules.put(id, rules);
        }
    }

    /** Derives each book once, however many of its sources have changed. */
    private void catchUp() {
        while (!behind.isEmpty()) {
            Listing book = latest(requireNonNull(behind.pollFirst()));
            if (!schedule.hasExpired(book.contract())) {
                orKeepLimits(book, () -> derive(book.id(), book.contract(), book.own()));
            }
        }
    }

    private Listing derive(int id, Contract contract, Settings own) {
        Optional<BigDecimal> grain =
                listings.has(id) ? Optional.of(listings.get(id).grid().grain()) : Optional.empty();
        Derivation from = Derivation.of(contract, grain, this::latest);
        Listing listing = Listing.compile(
                id,
                from.contract(),
                own,
                contract.settings(own),
                from.grid(),
                from.reference(),
                Optional.of(from.inherited()),
                Optional.empty());
        revised.put(id, listing);
        behind.remove(id);
        return listing;
    }

    private Listing latest(int id) {
        Listing listing = revised.get(id);
        return listing == null ? listings.get(id) : listing;
    }

    private void reprice(int id) {
        Listing option = listings.get(id);
        if (!schedule.hasExpired(option.contract())) {
            BigDecimal value = value(option.contract(), option.settings(), option.grid());
            if (value.compareTo(option.reference()) != 0) {
                compile(id, option.contract(), option.own(), option.settings(), option.grid(), value);
            }
        }
    }

    private Listing compile(
            int id, Contract contract, Settings own, Settings settings, PriceGrid grid, BigDecimal reference) {
        Optional<LocalTime> time = calendar.tradingTime(contract.product(), schedule.time());
        Listing listing = Listing.compile(id, contract, own, settings, grid, reference, Optional.empty(), time);
        revised.put(id, listing);
        behind.addAll(listings.dependents(id));
        return listing;
    }

    private BigDecimal value(Contract contract, Settings settings, PriceGrid grid) {
        if (++valued % VALUES_A_POLL == 0) {
            // The node must not be kept waiting for this reader.
            venue.node().poll();
        }
        return OptionValue.of(
                contract, settings, grid, today, price(contract.underlying().orElseThrow()));
    }

    private BigDecimal price(String underlying) {
        return Optional.ofNullable(prices.get(underlying))
                .or(() -> venue.underlyings().price(underlying))
                .orElseThrow(() -> Refusal.of("the underlying " + underlying
                        + " has no price; list it if it is a future, or give one with: underlying " + underlying
                        + " PRICE"));
    }

    /** Time and trades cannot be refused, so an instrument whose new bands no book could hold keeps the old. */
    private void orKeepLimits(Listing listing, Runnable revise) {
        try {
            revise.run();
        } catch (Refusal refusal) {
            kept.add(listing);
            venue.emit(venue.event(Event.Kind.ALERT)
                    .with("code", "BANDS_KEPT")
                    .with("symbol", listing.symbol())
                    .with("cause", String.valueOf(refusal.getMessage())));
        }
    }
}
