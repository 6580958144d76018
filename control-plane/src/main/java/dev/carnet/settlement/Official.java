package dev.carnet.settlement;

import static java.util.Objects.requireNonNull;

import dev.carnet.client.Leg;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Command;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The commands by which officials rule on today's settlement. Each needs a reason, and is audited. */
final class Official {
    private static final String NONE = "none";

    private Official() {}

    /** {@code settle SYMBOL PRICE [was=PRICE|none] reason=TEXT} */
    static Command settle(Words words) {
        String symbol = words.operand("symbol", Names::upper);
        BigDecimal price = words.operand("price", Values::decimal);
        Optional<String> was = words.optional("was", Official::priceOrNone);
        return venue -> {
            Listing listing = outright(venue, symbol);
            was.ifPresent(seen -> requireUnchanged(venue, listing, seen));
            Settlements.of(venue)
                    .fix(listing, price, Method.MANUAL, venue.operator().name() + ": " + reason(venue));
            commit(
                    venue,
                    symbol,
                    "settlement",
                    priceOf(venue, listing),
                    listing.grid().price(price).toPlainString());
        };
    }

    /** {@code resettle SYMBOL reason=TEXT}: drops an official's price, and counts the trades as they now stand. */
    static Command resettle(Words words) {
        String symbol = words.operand("symbol", Names::upper);
        return venue -> {
            Listing listing = outright(venue, symbol);
            if (Settlements.of(venue).today().settlement(listing.id()).isEmpty()) {
                throw new Refusal(Reason.BAD_STATE, symbol + " has not settled today");
            }
            Settlements.of(venue).withdraw(listing);
            commit(venue, symbol, "settlement", priceOf(venue, listing), "by procedure");
        };
    }

    /** {@code front-month SYMBOL [undo] reason=TEXT} */
    static Command chooseFront(Words words) {
        String symbol = words.operand("symbol", Names::upper);
        boolean chosen = !words.flag("undo");
        return venue -> {
            Listing listing = outright(venue, symbol);
            String product = listing.contract().product().code();
            Refusal.unless(
                    venue.rules().settlement().of(product).procedure().hasFront(),
                    product + " settles with no front month");
            Day day = Settlements.of(venue).today();
            for (int other : day.rulings().fronts()) {
                if (chosen
                        && other != listing.id()
                        && VenueMarket.family(venue.listings().get(other)).equals(VenueMarket.family(listing))) {
                    day.rule(Day.Ruling.FRONT, other, false);
                }
            }
            rule(venue, listing, Day.Ruling.FRONT, listing.id(), chosen, "front-month");
        };
    }

    /** {@code exclude TRADE [undo] reason=TEXT}, or {@code exclude SYMBOL order=ID [firm=FIRM] [undo] reason=TEXT} */
    static Command exclude(Words words) {
        String subject = words.operand("trade or symbol", Names::upper);
        boolean excluded = !words.flag("undo");
        Optional<String> order = words.optional("order", Function.identity());
        if (order.isPresent()) {
            Optional<String> firm = words.optional("firm", Names::upper);
            return venue -> excludeOrder(venue, venue.listings().require(subject), order.get(), firm, excluded);
        }
        if (!subject.matches("T\\d{1,18}")) {
            throw new BadInputException(
                    Names.quote(subject) + " is not a trade such as T3; for an order, give its symbol and order=");
        }
        return venue -> excludeTrade(venue, Long.parseLong(subject.substring(1)), excluded);
    }

    /** The outrights whose prices a book's trades and orders can reach at first hand. */
    static List<Integer> outrightsOf(Listing book) {
        return book.contract().isStrategy()
                ? book.contract().legs().stream().map(Leg::instrument).toList()
                : List.of(book.id());
    }

    private static void excludeTrade(Venue venue, long id, boolean excluded) {
        Trade trade = venue.tape()
                .find(id)
                .filter(found -> !found.time().isBefore(Sheet.midnightBefore(venue.now())))
                .orElseThrow(() -> Refusal.of("there is no trade " + Trade.name(id) + " today"));
        Listing book = venue.listings().get(trade.instrument());
        Refusal.unless(
                Span.canCount(trade) && !book.contract().isBasis(),
                trade.name() + " is of a kind that no settlement counts");
        rule(venue, book, Day.Ruling.TRADE, id, excluded, trade.name() + " excluded");
    }

    private static void excludeOrder(Venue venue, Listing book, String id, Optional<String> firm, boolean excluded) {
        List<Order> orders = Settlements.of(venue)
                .today()
                .closing(book.id())
                .orElseGet(() -> requireNonNull(
                        Closing.read(venue, List.of(book), any -> Instant.MAX).get(book.id())))
                .orders()
                .stream()
                .filter(order -> order.id().equalsIgnoreCase(id)
                        && firm.map(order.firm()::equals).orElse(true))
                .toList();
        if (orders.isEmpty()) {
            throw new Refusal(
                    Reason.UNKNOWN_ORDER,
                    "the book that settles " + book.symbol() + " has no order " + Names.quote(id));
        }
        Refusal.unless(orders.size() == 1, orders.size() + " firms have an order " + Names.quote(id) + "; give firm=");
        Order order = orders.get(0);
        rule(
                venue,
                book,
                Day.Ruling.ORDER,
                order.number(),
                excluded,
                "order " + order.id() + " of " + order.firm() + " excluded");
    }

    private static void rule(Venue venue, Listing book, Day.Ruling kind, long subject, boolean holds, String what) {
        Day day = Settlements.of(venue).today();
        Refusal.unless(
                day.has(kind, subject) != holds,
                holds ? "that has been ruled already" : "there is no such ruling to undo");
        day.rule(kind, subject, holds);
        outrightsOf(book).stream().filter(day::hasClosed).forEach(Rounds.of(venue)::redo);
        commit(venue, book.symbol(), what, Fields.yesOrNo(!holds), Fields.yesOrNo(holds));
    }

    private static void commit(Venue venue, String symbol, String key, String before, String after) {
        reason(venue);
        venue.note(symbol, key, before, after);
        venue.commit(venue.applied(symbol));
    }

    private static Listing outright(Venue venue, String symbol) {
        Listing listing = venue.listings().require(symbol);
        Settlements.requireOutright(listing);
        Settlements.of(venue).requireTradedToday(listing);
        return listing;
    }

    private static String priceOrNone(String text) {
        return text.equalsIgnoreCase(NONE) ? NONE : Values.decimal(text).toPlainString();
    }

    /** An official's price is in force from its ruling, though its family may not have settled again yet. */
    private static void requireUnchanged(Venue venue, Listing listing, String seen) {
        Settlements settlements = Settlements.of(venue);
        Optional<BigDecimal> inForce = settlements
                .official(listing)
                .map(Rulings.Price::price)
                .or(() -> settlements.today().settlement(listing.id()).flatMap(Settlement::price));
        boolean unchanged = seen.equals(NONE)
                ? inForce.isEmpty()
                : inForce.filter(price -> price.compareTo(new BigDecimal(seen)) == 0)
                        .isPresent();
        if (!unchanged) {
            throw new Refusal(
                    Reason.BAD_STATE,
                    "the settlement price of " + listing.symbol() + " has changed: it is "
                            + inForce.map(BigDecimal::toPlainString).orElse(NONE) + ", not " + seen);
        }
    }

    private static String priceOf(Venue venue, Listing listing) {
        return Settlements.of(venue)
                .today()
                .settlement(listing.id())
                .flatMap(Settlement::price)
                .map(BigDecimal::toPlainString)
                .orElse("");
    }

    private static String reason(Venue venue) {
        return venue.request().requireReason("a ruling on a settlement needs reason=");
    }
}
