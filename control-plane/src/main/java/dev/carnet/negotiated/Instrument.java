package dev.carnet.negotiated;

import dev.carnet.calendar.BusinessCalendar;
import dev.carnet.calendar.DayKind;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.Prices;
import dev.carnet.rules.Hours;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.PriceGrid;
import dev.carnet.sbe.TradingState;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A listed instrument as it stands now. */
final class Instrument {
    private final Venue venue;
    private final Listing listing;
    private final Contract contract;

    record Leg(Instrument instrument, int ratio) {}

    /** Both ends are inside. */
    record Range(BigDecimal low, BigDecimal high) {
        boolean has(BigDecimal price) {
            return price.compareTo(low) >= 0 && price.compareTo(high) <= 0;
        }

        @Override
        public String toString() {
            return low.toPlainString() + " to " + high.toPlainString();
        }
    }

    Instrument(Venue venue, Listing listing) {
        this.venue = venue;
        this.listing = listing;
        contract = listing.contract();
    }

    int id() {
        return listing.id();
    }

    String symbol() {
        return listing.symbol();
    }

    String product() {
        return contract.product().code();
    }

    Optional<String> underlying() {
        return contract.underlying();
    }

    LocalDate lastDay() {
        return contract.end().day();
    }

    PriceGrid grid() {
        return listing.grid();
    }

    long maxQuantity() {
        return listing.limits().maxQuantity();
    }

    /** None unless it is a strategy. */
    List<Leg> legs() {
        return contract.legs().stream()
                .map(leg -> new Leg(new Instrument(venue, venue.listings().get(leg.instrument())), leg.ratio()))
                .toList();
    }

    /** A future or an option, and so neither a strategy nor a basis book. */
    boolean isOutright() {
        return !contract.isDerived();
    }

    boolean isFuture() {
        return contract.isFuture();
    }

    /** Two options are if they have one right and one strike. */
    boolean isAnotherMonthOf(Instrument other) {
        if (!product().equals(other.product())) {
            return false;
        }
        return contract.series()
                .flatMap(mine -> other.contract
                        .series()
                        .map(theirs -> mine.right() == theirs.right()
                                && mine.strike().compareTo(theirs.strike()) == 0
                                && !lastDay().equals(other.lastDay())))
                .orElse(true);
    }

    /** Its place among the calendar's unexpired quarterly months, from 1, if it is one of them. */
    OptionalInt quarterlyRank() {
        return contract.quarterlyRank(venue.calendar().catalogue(), venue.today());
    }

    TradingState state() {
        return venue.sessions().state(listing);
    }

    boolean expired() {
        return venue.sessions().hasExpired(listing);
    }

    boolean halted() {
        return venue.sessions().isHalted(listing) || legs().stream().anyMatch(leg -> leg.instrument.halted());
    }

    boolean tradesToday() {
        return outrights().allMatch(outright -> outright.hours().opens());
    }

    /** By today's timetable. */
    boolean isOpenAt(LocalTime time) {
        return outrights().allMatch(outright -> outright.hours().stateAt(time) == TradingState.OPEN);
    }

    boolean closesEarly() {
        return calendar().day(venue.today()) == DayKind.EARLY_CLOSE;
    }

    LocalDate tradingDaysLater(int days) {
        return calendar().shift(venue.today(), days);
    }

    Range x() {
        return range(listing.limits().bands().xLow(), listing.limits().bands().xHigh());
    }

    Optional<Range> y() {
        InstrumentLimits.Bands bands = listing.limits().bands();
        return bands.yLow() == Prices.NONE ? Optional.empty() : Optional.of(range(bands.yLow(), bands.yHigh()));
    }

    /** The low and high of today's trades so far, less legs and those negotiated off the book. */
    Optional<Range> rangeToday() {
        Instant start = Montreal.startOf(venue.today());
        LongSummaryStatistics prices = venue.tape()
                .backwards(id())
                .takeWhile(trade -> !trade.time().isBefore(start))
                .filter(trade ->
                        !trade.time().isAfter(venue.now()) && !trade.isLeg() && !Deal.KINDS.contains(trade.kind()))
                .filter(trade -> !trade.isCancelled())
                .mapToLong(Trade::price)
                .summaryStatistics();
        return prices.getCount() == 0 ? Optional.empty() : Optional.of(range(prices.getMin(), prices.getMax()));
    }

    private Stream<Instrument> outrights() {
        return legs().isEmpty() ? Stream.of(this) : legs().stream().map(Leg::instrument);
    }

    private Hours hours() {
        return venue.calendar().hours(contract.product());
    }

    private BusinessCalendar calendar() {
        return venue.calendar().days(contract.product());
    }

    private Range range(long low, long high) {
        return new Range(grid().price(low), grid().price(high));
    }
}
