package dev.carnet.negotiated;

import static dev.carnet.sbe.Reason.BAD_STATE;
import static dev.carnet.sbe.Reason.NOT_ELIGIBLE;
import static dev.carnet.sbe.Reason.TOO_LATE;

import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.venue.Event;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;

/** Judges the report of a trade negotiated off the book, and stages what follows from it. The caller commits. */
final class Reporting {
    private final Market market;
    private final Deal deal;
    private final Instant received;

    Reporting(Market market, Deal deal, Instant received) {
        this.market = market;
        this.deal = deal;
        this.received = received;
    }

    /** @param reporting one side, or both */
    Event report(List<Party> reporting, Instant executed) {
        Instrument instrument = Checks.admit(market, deal.symbol(), reporting, deal.firms());
        checkTime(instrument, executed);
        Checks.quantity(instrument, deal.quantity());
        Optional<Duration> reportWithin = checkTerms(instrument);
        Party first = reporting.get(0);
        Reports reports = new Reports(market);
        Optional<Reports.Report> earlier =
                reporting.size() == 1 ? reports.takeMatch(deal, Party.opposite(first.side())) : Optional.empty();
        long contracts = deal.cash().isPresent() ? BasisCrosses.quantity(deal) : deal.quantity();
        reporting.forEach(party -> market.requireReduces(deal.symbol(), party, contracts));
        earlier.ifPresent(report -> market.requireReduces(deal.symbol(), report.party(), contracts));
        if (reporting.size() == 1 && earlier.isEmpty()) {
            return reports.add(deal, first, executed);
        }
        Agreement agreement = Agreement.between(
                deal, first, earlier.map(Reports.Report::party).orElseGet(() -> reporting.get(1)));
        Event outcome = conclude(agreement, first);
        Instant agreed =
                earlier.map(Reports.Report::executed).filter(executed::isAfter).orElse(executed);
        if (reportWithin.filter(limit -> received.isAfter(agreed.plus(limit))).isPresent()) {
            market.alert("LATE_REPORT", agreement, "it was executed at " + Montreal.time(agreed));
        }
        switch (deal.kind()) {
            case BLOCK -> watchRange(instrument, agreement, deal.price());
            case BASIS_CROSS -> watchRange(instrument, agreement, BasisCrosses.price(deal));
            default -> {}
        }
        return outcome;
    }

    private void checkTime(Instrument instrument, Instant executed) {
        Refusal.unless(!executed.isAfter(received), BAD_STATE, "the time of execution is in the future");
        Refusal.unless(Montreal.date(executed).equals(market.today()), TOO_LATE, "it was executed on an earlier day");
        LocalTime time = Montreal.time(executed);
        Refusal.unless(instrument.tradesToday(), BAD_STATE, instrument.symbol() + " does not trade today");
        switch (deal.kind()) {
            case BLOCK, BLOCK_AT_CLOSE ->
                Refusal.unless(instrument.isOpenAt(time), BAD_STATE, time + " is outside trading hours");
            case BASIS_CROSS -> BasisCrosses.checkTime(market, instrument, time);
            default -> {}
        }
    }

    /** Gives the time within which it was to be reported, if there is one. */
    private Optional<Duration> checkTerms(Instrument instrument) {
        switch (deal.kind()) {
            case BLOCK -> {
                return Optional.of(Blocks.check(market, instrument, deal));
            }
            case BLOCK_AT_CLOSE -> {
                return Optional.of(Blocks.checkAtClose(market, instrument, deal).reportWithin());
            }
            case BASIS_CROSS -> BasisCrosses.check(market, instrument, deal);
            case TRANSFER -> checkTransfer(instrument);
            default -> {
                Checks.priceOnTick(instrument, deal.price());
                requireOutright(instrument);
            }
        }
        return Optional.empty();
    }

    /** All that is particular to a transfer. A position may have been built at several prices, so it moves at any. */
    private void checkTransfer(Instrument instrument) {
        Checks.anyPrice(instrument, deal.price());
        requireOutright(instrument);
        Optional<String> reversed = market.reversedBy(deal);
        Refusal.unless(
                reversed.isEmpty(),
                NOT_ELIGIBLE,
                "it would reverse " + reversed.orElse("") + ", which stands after review");
    }

    private static void requireOutright(Instrument instrument) {
        Refusal.unless(instrument.isOutright(), NOT_ELIGIBLE, instrument.symbol() + " is no future or option");
    }

    private Event conclude(Agreement agreement, Party reporter) {
        switch (deal.kind()) {
            case BLOCK_AT_CLOSE -> {
                return new HeldBlocks(market).add(agreement, reporter);
            }
            case BASIS_CROSS -> market.book(agreement, BasisCrosses.quantity(deal), BasisCrosses.price(deal));
            default -> market.book(agreement, deal.quantity(), deal.price());
        }
        return market.event("BOOKED", deal, reporter);
    }

    private void watchRange(Instrument instrument, Agreement agreement, BigDecimal price) {
        Instrument.Range range = instrument.rangeToday().orElse(instrument.x());
        if (!range.has(price)) {
            market.alert("OUTSIDE_RANGE", agreement, price.toPlainString() + " is outside " + range);
        }
    }
}
