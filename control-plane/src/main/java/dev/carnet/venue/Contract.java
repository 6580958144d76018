package dev.carnet.venue;

import dev.carnet.client.Leg;
import dev.carnet.options.Right;
import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import dev.carnet.rules.PriceGrid;
import dev.carnet.rules.Product;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Settings;
import dev.carnet.text.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An instrument's terms.
 *
 * @param month its place in the product's calendar, if it has one
 * @param ownTick the tick that it was listed with, in place of the product's
 * @param legs a strategy's, whose product is that of the first
 * @param basisOf the future of a book for basis trade on close
 */
public record Contract(
        String symbol,
        Product product,
        Optional<ContractMonth> month,
        Optional<BigDecimal> ownTick,
        End end,
        Optional<String> underlying,
        Optional<Series> series,
        long openInterest,
        List<Leg> legs,
        Optional<Integer> basisOf) {
    /** A strategy on listed legs. It ends with the first of them to end. */
    public static Contract strategy(String symbol, List<Leg> legs, Optional<BigDecimal> tick, Listings listings) {
        Contract first = listings.get(legs.get(0).instrument()).contract();
        return new Contract(
                symbol,
                first.product,
                Optional.empty(),
                tick,
                first.end,
                Optional.empty(),
                Optional.empty(),
                0,
                List.copyOf(legs),
                Optional.empty());
    }

    static Contract basis(String symbol, Listing future, String underlying, Optional<BigDecimal> tick) {
        Contract terms = future.contract();
        return new Contract(
                symbol,
                terms.product,
                terms.month,
                tick,
                terms.end,
                Optional.of(underlying),
                Optional.empty(),
                0,
                List.of(),
                Optional.of(future.id()));
    }

    /** What makes a contract an option. */
    public record Series(Right right, BigDecimal strike, boolean onFuture) {}

    /**
     * The last trading day. Trading ends at the product's time, or at the close if it has none or the close comes first.
     *
     * @param fromCalendar false if operators gave the day
     */
    public record End(LocalDate day, boolean fromCalendar) {
        static End of(Optional<ContractMonth> month, Optional<LocalDate> given) {
            return new End(
                    given.or(() -> month.map(ContractMonth::lastTradingDay)).orElse(LocalDate.MAX), given.isEmpty());
        }
    }

    Optional<LocalTime> lastTradingTime() {
        return product.terms().lastTradingTime();
    }

    public boolean isOption() {
        return series.isPresent();
    }

    public boolean isFuture() {
        return !isOption() && !isDerived();
    }

    public boolean isStrategy() {
        return !legs.isEmpty();
    }

    public boolean isBasis() {
        return basisOf.isPresent();
    }

    /** Whether its bands and its last day come from other books. */
    public boolean isDerived() {
        return isStrategy() || isBasis();
    }

    /** Whether it is a strategy that can have implied orders: two legs, one to one. */
    boolean canImply() {
        return legs.size() == 2 && legs.stream().allMatch(leg -> Math.abs(leg.ratio()) == 1);
    }

    /** Its month's place in the product's cycle, the front month being 1. */
    public OptionalInt rank(Catalogue catalogue, LocalDate today) {
        return month.map(known -> OptionalInt.of(catalogue.rank(known, today))).orElse(OptionalInt.empty());
    }

    /** As {@link #rank}, among the quarterly months alone. */
    public OptionalInt quarterlyRank(Catalogue catalogue, LocalDate today) {
        return month.map(known -> catalogue.quarterlyRank(known, today)).orElse(OptionalInt.empty());
    }

    /** Refuses settings that mean nothing to this kind of book. */
    public void requireTakes(Settings change) {
        Refusal.unless(
                isStrategy() || change.implied().isEmpty(), "implied is set on strategies, and " + symbol + " is none");
        Refusal.unless(canImply() || !change.implied().orElse(false), "implied orders need two legs, one to one");
        Refusal.unless(
                !isDerived() || !(change.namesModelInput() || change.namesEarlyRange()),
                "vol, rate, yield and the early range are set on outrights, and " + symbol + " is none");
    }

    /** Adds its underlying, its series and its last day, as far as it has them. */
    Event describe(Event event) {
        underlying.ifPresent(name -> event.with("underlying", name));
        series.ifPresent(terms -> event.with("right", Names.of(terms.right)).with("strike", terms.strike));
        return end.day.equals(LocalDate.MAX) ? event : event.with("expiry", end.day.toString());
    }

    /** The books from which it is derived. */
    List<Integer> sources() {
        return basisOf.map(List::of)
                .orElseGet(() -> legs.stream().map(Leg::instrument).toList());
    }

    /** All its settings, if operators have given it these. */
    Settings settings(Settings own) {
        return isDerived()
                ? product.defaults().derived().withSigned(own)
                : product.defaults().with(own);
    }

    /** What it takes of the settings that operators give its product. */
    Settings shareOf(Settings ofProduct) {
        return ofProduct.only(this::takesFromProduct);
    }

    boolean takesFromProduct(String key) {
        return Settings.isForStrategies(key) ? canImply() : !isDerived() || Settings.isShared(key);
    }

    Contract ending(Optional<ContractMonth> in, End on) {
        return new Contract(symbol, product, in, ownTick, on, underlying, series, openInterest, legs, basisOf);
    }

    /** The contract under a changed calendar. Its last day moves with it, but not into the past. */
    Contract redated(Catalogue catalogue, LocalDate today) {
        if (month.isEmpty() || !end.fromCalendar) {
            return this;
        }
        ContractMonth moved = catalogue.month(product.terms(), month.get().month());
        LocalDate lastDay = moved.lastTradingDay().isBefore(today) ? today : moved.lastTradingDay();
        return ending(Optional.of(moved), new End(lastDay, true));
    }

    /** The contract under other rule tables. */
    Contract of(Product next) {
        return new Contract(symbol, next, month, ownTick, end, underlying, series, openInterest, legs, basisOf);
    }

    /** A future's tick may turn on its month's rank, which changes only between days. */
    PriceGrid grid(Catalogue catalogue, LocalDate today) {
        if (ownTick.isPresent()) {
            return PriceGrid.of(ownTick.get());
        }
        BigDecimal tick = month.filter(unused -> !isOption())
                .map(future -> catalogue.tick(future, today))
                .orElse(product.terms().ticks().usual());
        return PriceGrid.of(product.terms().ticks(), tick);
    }
}
