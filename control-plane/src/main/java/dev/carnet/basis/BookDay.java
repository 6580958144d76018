package dev.carnet.basis;

import static java.util.Comparator.comparingLong;

import dev.carnet.alerts.Alerts;
import dev.carnet.rules.Montreal;
import dev.carnet.sbe.notices.PriceType;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One day's trades in one basis book, and how far they have been allocated. The trades are on the tape, so the store
 * holds one value however many there are. An instance is a reading of that value, good for one piece of work.
 */
final class BookDay {
    private static final String KEY = "basis/";
    private static final String TRADE_KEY = "basis-trade/";
    private static final long NOBODY = 0;

    private final Venue venue;
    private final Listing book;
    private final LocalDate day;
    private long firstId;
    private long lastId;

    /** The trades from this id on wait for an allocation. */
    private long waitingFrom = NOBODY;

    /** The underlying's price in the final allocations, once they have begun. */
    private Optional<BigDecimal> close = Optional.empty();

    private Optional<Correction> correction = Optional.empty();

    /** A close that takes effect on the first trading day from a date. */
    private record Correction(BigDecimal close, LocalDate from) {}

    private BookDay(Venue venue, int book, LocalDate day) {
        this.venue = venue;
        this.book = venue.listings().get(book);
        this.day = day;
        venue.store().fields(KEY + name()).ifPresent(fields -> {
            firstId = Fields.number(fields, "first");
            lastId = Fields.number(fields, "last");
            waitingFrom = Fields.number(fields, "waiting-from");
            close = Fields.optional(fields, "close").map(BigDecimal::new);
            correction = Fields.optional(fields, "corrected")
                    .map(price -> new Correction(
                            new BigDecimal(price), LocalDate.parse(Fields.required(fields, "corrected-from"))));
        });
    }

    static BookDay of(Venue venue, Trade trade) {
        return new BookDay(venue, trade.instrument(), Montreal.date(trade.time()));
    }

    /** Those that are stored, earliest day first. Each is read only when its turn comes. */
    static Stream<BookDay> all(Venue venue) {
        return venue.store().startingWith(KEY).keySet().stream()
                .map(key -> key.split("/", -1))
                .map(parts -> new BookDay(venue, Integer.parseInt(parts[2]), LocalDate.parse(parts[1])));
    }

    boolean isOf(String name, LocalDate date) {
        return day.equals(date) && underlying().equals(name);
    }

    /** Stages a new trade, with its intermediate allocation if it can have one. */
    void add(Trade trade) {
        firstId = firstId == NOBODY ? trade.id() : firstId;
        lastId = trade.id();
        Optional<BigDecimal> price = underlyingPrice();
        if (waitingFrom == NOBODY && close.isEmpty() && price.isPresent()) {
            new Allocation(book, day, BasisTrade.of(trade), PriceType.INTERMEDIATE, price.get()).stage(venue);
        } else if (waitingFrom == NOBODY) {
            waitingFrom = trade.id();
        }
        if (price.isEmpty()) {
            Alerts.raise(
                    venue,
                    trade.time(),
                    "ALLOCATION_HELD",
                    alert -> alert.with("trade", trade.name())
                            .with("symbol", book.symbol())
                            .with("underlying", underlying())
                            .with(
                                    "cause",
                                    underlying() + " has no price; give one with: underlying " + underlying()
                                            + " PRICE"));
        }
        save();
    }

    /** Stages a new allocation for a trade that a review has changed, unless it has yet to have one. */
    void reallocate(Trade trade) {
        boolean waits = trade.id() > lastId || (waitingFrom != NOBODY && trade.id() >= waitingFrom);
        PriceType standing = close.isPresent() ? PriceType.FINAL : PriceType.INTERMEDIATE;
        PriceType type = trade.isCancelled() ? PriceType.CANCELLED : standing;
        if (!waits) {
            close.or(this::underlyingPrice)
                    .ifPresent(price -> new Allocation(book, day, BasisTrade.of(trade), type, price).stage(venue));
        }
    }

    /** Stages a correction. Trades that have no final price yet will find it among the closes. */
    void correct(BigDecimal price) {
        if (close.isPresent()) {
            LocalTime time = Montreal.time(venue.now());
            boolean late = venue.today().equals(day)
                    && !time.isBefore(venue.rules().deadlines().correctionsUntil());
            correction = Optional.of(new Correction(price, venue.today().plusDays(late ? 1 : 0)));
            save();
        }
    }

    /** Makes the allocations that are due, committing as it goes, and says when the final ones are if that is later. */
    Optional<Instant> allocate() {
        Instant calculation = calculation();
        boolean early = close.isEmpty() && venue.now().isBefore(calculation);
        if (!early) {
            nextClose().ifPresent(price -> {
                close = Optional.of(price);
                correction = Optional.empty();
                waitingFrom = firstId;
            });
        }
        if (waitingFrom != NOBODY) {
            (early ? underlyingPrice() : close)
                    .ifPresent(price -> allocate(early ? PriceType.INTERMEDIATE : PriceType.FINAL, price));
        }
        if (isFinished()) {
            venue.store().startingWith(tradeKey()).keySet().forEach(venue.store()::remove);
            venue.store().remove(KEY + name());
        }
        return early ? Optional.of(calculation) : Optional.empty();
    }

    /** Stages the trades before a position on the tape, if they may need another allocation. */
    void keepBefore(long position) {
        if (!isFinished()) {
            onTape(firstId)
                    .filter(trade -> trade.position() < position)
                    .map(BasisTrade::of)
                    .forEach(trade -> venue.store().put(tradeKey() + trade.id(), trade.fields()));
        }
    }

    private void allocate(PriceType type, BigDecimal price) {
        for (BasisTrade trade : tradesFrom(waitingFrom)) {
            new Allocation(book, day, trade, type, price).stage(venue);
            waitingFrom = trade.id() + 1;
            save();
            venue.commitIfLarge();
        }
        waitingFrom = NOBODY;
        save();
    }

    private Optional<BigDecimal> nextClose() {
        if (close.isEmpty()) {
            return underlyingPrice();
        }
        return correction
                .filter(next -> !venue.today().isBefore(next.from)
                        && venue.calendar().hours(book.contract().product()).opens())
                .map(Correction::close);
    }

    /** The day's last, or the close before it, or for trades that were held the first that came. */
    private Optional<BigDecimal> underlyingPrice() {
        return venue.underlyings()
                .closes()
                .asOf(underlying(), day)
                .or(() -> venue.underlyings().price(underlying()));
    }

    /** A day without one has trades only if no control plane was there to close the book. */
    private Instant calculation() {
        return Montreal.at(
                day,
                venue.calendar().calculationTime(book.contract().product(), day).orElse(LocalTime.MIDNIGHT));
    }

    /** Whether every trade has its final price, and no correction can reach it any more. */
    private boolean isFinished() {
        return close.isPresent()
                && waitingFrom == NOBODY
                && correction.isEmpty()
                && day.isBefore(venue.calendar().days(book.contract().product()).shift(venue.today(), -1));
    }

    private List<BasisTrade> tradesFrom(long id) {
        List<BasisTrade> trades = new ArrayList<>();
        venue.store().forEach(tradeKey(), (key, fields) -> trades.add(BasisTrade.read(Long.parseLong(key), fields)));
        trades.removeIf(trade -> trade.id() < id);
        onTape(id).map(BasisTrade::of).forEach(trades::add);
        trades.sort(comparingLong(BasisTrade::id));
        return trades;
    }

    private Stream<Trade> onTape(long fromId) {
        return venue.tape()
                .backwards(book.id())
                .dropWhile(trade -> trade.id() > lastId)
                .takeWhile(trade -> trade.id() >= fromId)
                .filter(trade -> !trade.isCancelled());
    }

    private void save() {
        Map<String, String> fields = new HashMap<>();
        fields.put("first", Long.toString(firstId));
        fields.put("last", Long.toString(lastId));
        fields.put("waiting-from", Long.toString(waitingFrom));
        close.ifPresent(price -> fields.put("close", price.toString()));
        correction.ifPresent(next -> {
            fields.put("corrected", next.close.toString());
            fields.put("corrected-from", next.from.toString());
        });
        venue.store().put(KEY + name(), fields);
    }

    private String name() {
        return day + "/" + book.id();
    }

    private String tradeKey() {
        return TRADE_KEY + name() + "/";
    }

    private String underlying() {
        return book.contract().underlying().orElseThrow();
    }
}
