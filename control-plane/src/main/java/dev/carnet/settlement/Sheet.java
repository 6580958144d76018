package dev.carnet.settlement;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.carnet.client.Leg;
import dev.carnet.rules.Montreal;
import dev.carnet.sbe.Side;
import dev.carnet.trades.Trade;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A market as one run of the procedures reads it, less what officials have excluded, and the prices found so far. */
final class Sheet {
    static final Comparator<Instrument> NEAREST_FIRST =
            comparing(Instrument::expiry).thenComparingInt(Instrument::id);

    private final Market market;
    private final Rulings rulings;
    private final Predicate<Instrument> wanted;
    private final Map<Integer, Instrument> byId = new HashMap<>();
    private final Map<String, Instrument> bySymbol = new HashMap<>();
    private final Map<String, List<Instrument>> futures = new HashMap<>();
    private final Map<Integer, List<Instrument>> strategies = new HashMap<>();
    private final Map<Integer, Settlement> settled = new LinkedHashMap<>();

    Sheet(Market market, Predicate<Instrument> wanted) {
        this.market = market;
        this.wanted = wanted;
        rulings = market.rulings();
        List<Instrument> all = market.instruments();
        all.forEach(each -> byId.put(each.id(), each));
        for (Instrument each : all) {
            bySymbol.put(each.symbol(), each);
            if (each.isOutright() && each.series().isEmpty()) {
                futures.computeIfAbsent(each.product(), unused -> new ArrayList<>())
                        .add(each);
            }
            if (each.legs().stream().allMatch(leg -> byId.containsKey(leg.instrument()))) {
                each.legs()
                        .forEach(leg -> strategies
                                .computeIfAbsent(leg.instrument(), unused -> new ArrayList<>())
                                .add(each));
            }
        }
        futures.values().forEach(months -> months.sort(NEAREST_FIRST));
    }

    Market market() {
        return market;
    }

    Rulings rulings() {
        return rulings;
    }

    Instrument instrument(Leg leg) {
        return requireNonNull(byId.get(leg.instrument()));
    }

    Optional<Instrument> find(String symbol) {
        return Optional.ofNullable(bySymbol.get(symbol));
    }

    /** Nearest first. */
    List<Instrument> futures(String product) {
        return futures.getOrDefault(product, List.of());
    }

    List<Instrument> strategiesOn(Instrument leg) {
        return strategies.getOrDefault(leg.id(), List.of());
    }

    void put(Settlement settlement) {
        settled.put(settlement.instrument(), settlement);
    }

    /** Empty until its turn has come. */
    Optional<Settlement> settlement(Instrument outright) {
        return wanted.test(outright) ? Optional.ofNullable(settled.get(outright.id())) : market.settled(outright.id());
    }

    Optional<BigDecimal> price(Instrument outright) {
        return settlement(outright).flatMap(Settlement::price);
    }

    List<Settlement> settlements() {
        return List.copyOf(settled.values());
    }

    /** One side's regular orders, best first. */
    List<Order> orders(Instrument book, Side side) {
        return market.orders(book).stream()
                .filter(order -> order.side() == side && !rulings.orders().contains(order.number()))
                .sorted(comparing(Order::price, Quotes.bestFirst(side)))
                .toList();
    }

    /** The regular orders at one side's best price. */
    List<Order> best(Instrument book, Side side) {
        List<Order> orders = orders(book, side);
        return orders.stream()
                .takeWhile(order -> order.price().compareTo(orders.get(0).price()) == 0)
                .toList();
    }

    /** A book's latest trades from one time up to another, to at most so many contracts and so many trades. */
    Tally trades(Instrument book, Instant from, Instant until, long mostContracts, long mostTrades) {
        long fromNs = Duration.between(Instant.EPOCH, from).toNanos();
        long untilNs = Duration.between(Instant.EPOCH, until).toNanos();
        List<Long> leftOut = new ArrayList<>();
        BigDecimal value = BigDecimal.ZERO;
        long volume = 0;
        long count = 0;
        long firstId = 0;
        long lastId = 0;
        long taken = 0;
        Iterator<Trade> latestFirst = market.tape().backwards(book.id()).iterator();
        while (volume < mostContracts && count < mostTrades && latestFirst.hasNext()) {
            Trade trade = latestFirst.next();
            long time = trade.timeNs();
            if (time < fromNs) {
                break;
            }
            if (time >= untilNs || !Span.canCount(trade)) {
                continue;
            }
            if (trade.isCancelled() || rulings.trades().contains(trade.id())) {
                leftOut.add(trade.id());
                continue;
            }
            taken = Math.min(trade.quantity(), mostContracts - volume);
            volume += taken;
            value = value.add(book.grid().price(trade.price()).multiply(BigDecimal.valueOf(taken)));
            firstId = trade.id();
            lastId = count++ == 0 ? firstId : lastId;
        }
        Span span = new Span(book.id(), firstId, lastId, taken, List.copyOf(leftOut), BigDecimal.ONE);
        return count == 0 ? Tally.NOTHING : new Tally(BigDecimal.valueOf(volume), value, List.of(span), List.of());
    }

    /** An outright's last trade of the day before its settlement time. */
    Tally lastTrade(Instrument outright) {
        Instant time = market.time(outright);
        return trades(outright, midnightBefore(time), time, Long.MAX_VALUE, 1);
    }

    static Instant midnightBefore(Instant time) {
        return Montreal.startOf(Montreal.date(time));
    }
}
