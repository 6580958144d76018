package dev.carnet.backoffice;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.carnet.rules.Montreal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Table;
import dev.carnet.rules.Tables;
import dev.carnet.rules.TradingDay;
import dev.carnet.settlement.Instrument;
import dev.carnet.settlement.Market;
import dev.carnet.settlement.Order;
import dev.carnet.settlement.Rulings;
import dev.carnet.settlement.Settlements;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.trades.Tape;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Settles a day from files of contracts, trades and resting orders. */
final class FromFiles {
    private static final int MOST_NAMED = 10;

    @Option(
            names = "--contracts",
            required = true,
            paramLabel = "FILE",
            description = "CSV of the contracts: symbol, and any of prev-settle, oi and the other keys of list.")
    private Path contracts;

    @Option(
            names = "--trades",
            required = true,
            paramLabel = "FILE",
            description = "CSV of the day's trades: time, symbol, qty and price.")
    private Path trades;

    @Option(
            names = "--orders",
            paramLabel = "FILE",
            description = "CSV of the orders at the close: symbol, side, qty, price and since.")
    private @Nullable Path orders;

    @Option(names = "--early-close", description = "The day closed early, whatever the calendar says.")
    private boolean earlyClose;

    Findings find(SettleCommand.Query query) {
        Rulebook rules = new Rulebook(query.tables().apply(Tables.shipped()));
        TradeFile file = new TradeFile(trades, query.date());
        LocalDate day = query.date().orElseGet(file::day);
        file.requireAnyOn(day);
        return ContractFile.listed(
                contracts, rules, new TradingDay(day, earlyClose), venue -> settle(venue, file, query));
    }

    private Findings settle(Venue venue, TradeFile file, SettleCommand.Query query) {
        Map<String, Instrument> books = new LinkedHashMap<>();
        Map<Integer, Instant> times = new HashMap<>();
        for (Instrument book : Settlements.of(venue).market(venue.now()).instruments()) {
            Listing listing = venue.listings().get(book.id());
            settlementTime(venue, listing.contract()).ifPresent(time -> {
                times.put(book.id(), time);
                books.put(book.symbol(), book.isOutright() ? book : open(book, listing));
            });
        }
        if (books.isEmpty()) {
            throw new BadInputException("none of these contracts settles on " + venue.today()).at(contracts.toString());
        }
        SortedSet<String> unknown = new TreeSet<>();
        Function<Table.Row, Optional<Instrument>> directory = row -> {
            String symbol = row.get("symbol", Names::upper);
            row.require(!symbol.isEmpty(), "the symbol is missing");
            if (venue.listings().find(symbol).isEmpty()) {
                unknown.add(symbol);
            }
            return Optional.ofNullable(books.get(symbol));
        };
        Tape tape = file.tape(directory);
        query.trial().requireExcludedOn(tape);
        Map<Integer, List<Order>> resting =
                orders == null ? Map.of() : OrderFile.read(orders, venue.today(), directory);
        Function<Instrument, Instant> time = book -> requireNonNull(times.get(book.id()));
        Market market = new Day(
                query.trial().applyTo(venue.rules().settlement()),
                tape,
                List.copyOf(books.values()),
                time,
                book -> resting.getOrDefault(book.id(), List.of()).stream()
                        .filter(order -> !order.since().isAfter(time.apply(book)))
                        .toList(),
                query.trial().applyTo(Rulings.NONE));
        return new Findings(Finding.settle(market, each -> true, query.explained()), Map.of(), warnings(unknown));
    }

    /** None if its market is closed that day, or its trading has ended for good by then. */
    private static Optional<Instant> settlementTime(Venue venue, Contract contract) {
        Optional<Instant> end = contract.product()
                .terms()
                .lastTradingTime()
                .filter(unused -> contract.end().day().equals(venue.today()))
                .map(time -> Montreal.at(venue.today(), time));
        return Settlements.of(venue)
                .time(contract.product())
                .filter(time -> end.filter(time::isAfter).isEmpty());
    }

    /** The empty venue stands at midnight, when no strategy has implied orders. */
    private static Instrument open(Instrument strategy, Listing listing) {
        return Instrument.strategy(
                strategy.id(), strategy.symbol(), strategy.grid(), strategy.legs(), listing.implied());
    }

    private List<String> warnings(SortedSet<String> unknown) {
        String named = unknown.stream().limit(MOST_NAMED).map(Names::quote).collect(joining(", "));
        String more = unknown.size() > MOST_NAMED ? " and " + (unknown.size() - MOST_NAMED) + " more" : "";
        return unknown.isEmpty()
                ? List.of()
                : List.of("the rows of " + named + more + " are left out, since " + contracts + " lacks them");
    }
}
