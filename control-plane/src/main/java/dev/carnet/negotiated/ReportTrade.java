package dev.carnet.negotiated;

import dev.carnet.rules.Montreal;
import dev.carnet.rules.NegotiatedRules;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * {@code block}, {@code block-at-close}, {@code basis-cross}, {@code efp}, {@code efr}, {@code substitution} and
 * {@code transfer}: a {@link Ticket}, then {@code [executed=TIME] [side=buy|sell]}.
 *
 * @param side the one for which this reports, if not for both
 * @param cash a basis cross's cash trades, given today's date
 */
record ReportTrade(
        TradeKind kind,
        Ticket ticket,
        Optional<LocalTime> executed,
        Optional<Side> side,
        Optional<Function<LocalDate, Deal.Cash>> cash)
        implements Labelled {

    static ReportTrade parse(TradeKind kind, Words words) {
        return new ReportTrade(
                kind,
                Ticket.parse(Deal.isPricedAsBasis(kind) ? "basis" : "price", words),
                words.optional("executed", Values::time),
                words.optional("side", text -> Names.choose(text, Side.class)),
                kind == TradeKind.BASIS_CROSS ? Optional.of(cash(words)) : Optional.empty());
    }

    @Override
    public Event stage(Venue venue) {
        Deal deal = ticket.deal(kind, cash.map(trades -> trades.apply(venue.today())));
        List<Party> reporting = Stream.of(ticket.buyer(), ticket.seller())
                .filter(party -> side.isEmpty() || side.get() == party.side())
                .toList();
        Instant time = executed.map(at -> Montreal.at(venue.today(), at)).orElse(venue.now());
        return new Reporting(new Market(venue), deal, venue.now()).report(reporting, time);
    }

    @Override
    public void size(Demand demand) {
        ticket.size(demand);
    }

    @Override
    public String label() {
        return ticket.buyer().label();
    }

    private static Function<LocalDate, Deal.Cash> cash(Words words) {
        BigDecimal price = words.required("cash", Values::decimal);
        BigDecimal coverage =
                words.optional("coverage", NegotiatedRules::fraction).orElse(BigDecimal.ZERO);
        BigDecimal correlation =
                words.optional("correlation", NegotiatedRules::fraction).orElse(BigDecimal.ZERO);
        BigDecimal bought = words.optional("bought", NegotiatedRules::fraction).orElse(BigDecimal.ONE);
        Optional<LocalDate> day = words.optional("cash-day", Values::date);
        return today -> new Deal.Cash(price, coverage, correlation, bought, day.orElse(today));
    }
}
