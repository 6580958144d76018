package dev.carnet.settlement;

import dev.carnet.text.Names;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** One outright on its way along its chain of steps. */
final class Working {
    final Family family;
    final Sheet sheet;
    final Instrument month;
    final Procedure procedure;
    final Instant time;

    private final List<Attempt> attempts = new ArrayList<>();
    private final Set<Integer> restsOn = new TreeSet<>();
    private Optional<String> awaited = Optional.empty();
    private boolean stopped;

    Working(Family family, Instrument month) {
        this.family = family;
        this.month = month;
        sheet = family.sheet();
        procedure = family.rules().procedure();
        time = sheet.market().time(month);
    }

    Settlement follow(List<Step> steps) {
        Rulings.Price official = sheet.rulings().prices().get(month.id());
        if (official != null) {
            return official.settle(month.id(), month.symbol(), time);
        }
        boolean front = family.front().filter(each -> each.id() == month.id()).isPresent();
        for (Step step : steps) {
            if (step.isFor(front) && !stopped && (step.kind() != Step.Kind.STANDARD_CONTRACT || isMini())) {
                Attempt attempt = step.attempt(this);
                attempts.add(attempt);
                if (attempt.price().isPresent()) {
                    return keepToOrders(step, attempt.price().get());
                }
            }
        }
        return conclude(Optional.empty(), Method.NEEDS_OFFICIAL);
    }

    Settlement withoutFront(Instrument favourite, String finding) {
        attempts.add(new Attempt("front-month", finding, Optional.empty(), List.of(), List.of()));
        if (favourite.id() != month.id()) {
            misses(favourite);
        }
        return conclude(Optional.empty(), Method.NEEDS_OFFICIAL);
    }

    long volume(Step step) {
        return step.volume().orElseGet(() -> procedure.threshold(month));
    }

    /** A book's trades in the window that ends at the settlement time. */
    Tally trades(Instrument book, Duration window) {
        return sheet.trades(book, start(window), time, Long.MAX_VALUE, Long.MAX_VALUE);
    }

    /** No window reaches into yesterday. */
    Instant start(Duration window) {
        Instant midnight = Sheet.midnightBefore(time);
        return time.minus(window).isBefore(midnight) ? midnight : time.minus(window);
    }

    boolean isBooked(Order order, Step step) {
        return !order.since().isAfter(time.minus(step.booked()));
    }

    /** The strategies on this month whose legs are all of its family. */
    List<Instrument> strategies() {
        return sheet.strategiesOn(month).stream()
                .filter(strategy ->
                        otherLegs(strategy).allMatch(leg -> leg.family().equals(month.family())))
                .toList();
    }

    Stream<Instrument> otherLegs(Instrument strategy) {
        return strategy.legs().stream()
                .filter(leg -> leg.instrument() != month.id())
                .map(sheet::instrument);
    }

    /** What a strategy's other legs come to, if they all have prices. */
    Optional<BigDecimal> sumOfOtherLegs(Instrument strategy) {
        Optional<BigDecimal> sum = Optional.of(BigDecimal.ZERO);
        for (Instrument leg : otherLegs(strategy).toList()) {
            BigDecimal ratio = BigDecimal.valueOf(strategy.ratioOf(leg));
            sum = sum.flatMap(total -> sheet.price(leg).map(price -> total.add(price.multiply(ratio))));
        }
        return sum;
    }

    /** A leg that needs an official, if the strategy's other legs have all had their turn. */
    Optional<Instrument> missingLeg(Instrument strategy) {
        return otherLegs(strategy).allMatch(leg -> sheet.settlement(leg).isPresent())
                ? otherLegs(strategy).filter(leg -> sheet.price(leg).isEmpty()).findFirst()
                : Optional.empty();
    }

    void restOn(Instrument other) {
        restsOn.add(other.id());
    }

    /** Notes that another's price might have given this month one. */
    void misses(Instrument other) {
        restOn(other);
        awaited = Optional.of(other.symbol());
    }

    /** Ends the chain, since the step needs another's price. */
    Attempt waitFor(Instrument other, Step step, Tally seen) {
        misses(other);
        stopped = true;
        return step.fails("waits for the price of " + other.symbol(), seen);
    }

    /** Goes on from another's price, or else waits for it. */
    Attempt from(Instrument other, Step step, Tally seen, Function<BigDecimal, Attempt> then) {
        restOn(other);
        return sheet.price(other).map(then).orElseGet(() -> waitFor(other, step, seen));
    }

    private boolean isMini() {
        return family.rules().standard().isPresent();
    }

    private Settlement keepToOrders(Step step, BigDecimal price) {
        if (price.signum() <= 0) {
            attempts.add(step.fails(price.toPlainString() + " is not above zero"));
            return conclude(Optional.empty(), Method.NEEDS_OFFICIAL);
        }
        awaited = Optional.empty();
        if (step.keptTo().isEmpty()) {
            return conclude(Optional.of(price), step.method());
        }
        String name = Names.of(step.keptTo().get()) + "-orders";
        Optional<Quotes.Quote> better = Quotes.betterThan(price, this, step);
        if (better.isEmpty()) {
            attempts.add(new Attempt(
                    name, "no better " + Quotes.describe(this, step), Optional.empty(), List.of(), List.of()));
            return conclude(Optional.of(price), step.method());
        }
        Quotes.Quote quote = better.get();
        quote.orders().stream()
                .flatMap(order -> strategies().stream().filter(strategy -> strategy.id() == order.instrument()))
                .filter(strategy -> sumOfOtherLegs(strategy).isPresent())
                .flatMap(this::otherLegs)
                .forEach(this::restOn);
        Optional<BigDecimal> kept = Optional.of(month.grid().price(quote.price()));
        attempts.add(new Attempt(name, "a better " + Quotes.describe(this, step), kept, List.of(), quote.orders()));
        return conclude(kept, quote.price().compareTo(price) > 0 ? Method.BOOKED_BID : Method.BOOKED_ASK);
    }

    private Settlement conclude(Optional<BigDecimal> price, Method method) {
        return new Settlement(
                month.id(),
                month.symbol(),
                time,
                price,
                method,
                List.copyOf(attempts),
                List.copyOf(restsOn),
                awaited,
                List.of());
    }
}
