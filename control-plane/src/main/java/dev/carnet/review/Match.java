package dev.carnet.review;

import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.TradeKind;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A trade, and what was made with it or because of it. */
record Match(Venue venue, Trade trade) {
    private static final int IMPLIED_TRADES = 3;

    static long id(String name) {
        if (!name.matches("[Tt][0-9]{1,18}")) {
            throw new BadInputException(Names.quote(name) + " is not like T3");
        }
        return Long.parseLong(name.substring(1));
    }

    /** @throws Refusal unless the trade is on the tape, and has not been cancelled */
    static Match standing(Venue venue, long id) {
        Tape tape = venue.tape();
        String name = Trade.name(id);
        Trade trade = tape.find(id).orElseThrow(() -> {
            boolean forgotten = id > 0
                    && tape.start() > 0
                    && (tape.start() == tape.end() || id < tape.at(tape.start()).id());
            return forgotten
                    ? new Refusal(Reason.TOO_LATE, name + " is no trade of today or the trading day before")
                    : new Refusal(Reason.UNKNOWN_ORDER, "there is no trade " + name);
        });
        if (trade.isCancelled()) {
            throw new Refusal(Reason.NOT_ELIGIBLE, name + " has been cancelled");
        }
        return new Match(venue, trade);
    }

    static LocalDate dayOf(Trade trade) {
        return Montreal.date(trade.time());
    }

    static boolean isBookTrade(Trade trade) {
        return !trade.isLeg() && (trade.kind() == TradeKind.BOOK || trade.kind() == TradeKind.AUCTION);
    }

    /** A day's records in one book that have not been cancelled, latest first. */
    static Stream<Trade> ofDay(Tape tape, int instrument, LocalDate day) {
        return tape.backwards(instrument)
                .dropWhile(each -> dayOf(each).isAfter(day))
                .takeWhile(each -> dayOf(each).equals(day))
                .filter(each -> !each.isCancelled());
    }

    static String names(List<Trade> trades) {
        return trades.stream().map(Trade::name).collect(Collectors.joining(","));
    }

    Listing listing() {
        return venue.listings().get(trade.instrument());
    }

    /** The trade, and then the other two if it is one of an implied match. They stand or fall together. */
    List<Trade> trades() {
        List<Trade> trades = new ArrayList<>(List.of(trade));
        if (trade.isImplied()) {
            Tape tape = venue.tape();
            long first = trade.position();
            while (first > tape.start() && tape.at(first).continuesMatch()) {
                first--;
            }
            tape.between(first, first + IMPLIED_TRADES)
                    .filter(other -> other.id() != trade.id() && other.isImplied())
                    .forEach(trades::add);
        }
        return trades;
    }

    /** The strategy's trade, which for a leg of an implied match is another. */
    Optional<Trade> strategy() {
        return trades().stream()
                .filter(each ->
                        venue.listings().get(each.instrument()).contract().isStrategy())
                .findFirst();
    }

    /** The records of a strategy's legs, in order. */
    List<Trade> legs() {
        List<Trade> records = trade.isImplied() ? trades() : venue.tape().withLegs(trade);
        return strategy().stream()
                .flatMap(head -> venue.listings().get(head.instrument()).contract().legs().stream())
                .flatMap(leg -> records.stream().filter(record -> record.instrument() == leg.instrument()))
                .toList();
    }

    /** The firms whose orders traded. */
    List<Integer> firms() {
        return trades().stream()
                .flatMap(each -> Stream.of(each.buyer().firm(), each.seller().firm()))
                .distinct()
                .toList();
    }

    /** The trades of the stops that it triggered, and of those that they triggered, less any that are cancelled. */
    List<Trade> stops() {
        Set<Long> causes = new HashSet<>();
        trades().forEach(each -> causes.add(each.id()));
        List<Trade> stops = new ArrayList<>();
        Tape tape = venue.tape();
        long from = Math.max(tape.start(), trade.position() - IMPLIED_TRADES);
        for (long at = from; at < tape.end() && tape.at(at).timeNs() <= trade.timeNs(); at++) {
            Trade next = tape.at(at);
            if (next.kind() == TradeKind.AUCTION && next.firstId() == trade.firstId()) {
                // An auction triggers stops as a whole.
                causes.add(next.id());
            } else if (next.triggerId().stream().anyMatch(causes::contains) && causes.add(next.id())) {
                stops.add(next);
            }
        }
        stops.removeIf(Trade::isCancelled);
        return stops;
    }

    /** Whether it came from a stop that a cancelled trade triggered, however long the chain. */
    boolean followsCancelled() {
        Optional<Trade> cause = trigger(trade);
        while (cause.isPresent() && !cause.get().isCancelled()) {
            cause = trigger(cause.get());
        }
        return cause.isPresent();
    }

    private Optional<Trade> trigger(Trade of) {
        return of.triggerId().isPresent() ? venue.tape().find(of.triggerId().getAsLong()) : Optional.empty();
    }
}
