package dev.carnet.settlement;

import dev.carnet.positions.Positions;
import dev.carnet.rules.Settings;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.RestingOrderDecoder;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * All that may change in an instrument after its settlement time, as it stood then. From this a price can be worked out
 * again once the book has moved on.
 *
 * @param openInterest that with which the day began
 * @param control the price with which operators had overridden its control price
 */
record Closing(
        Instant time,
        long openInterest,
        Optional<String> control,
        Optional<Model> model,
        boolean implied,
        List<Order> orders) {
    /** On each side of a book. The node takes no order while it reads them. */
    static final int MOST_ORDERS = 1000;

    /** An option's inputs. */
    record Model(Optional<BigDecimal> spot, BigDecimal volatility, BigDecimal rate, BigDecimal yield) {}

    /** Reads instruments as they stand, by id. Orders that came after an instrument's time are left out. */
    static Map<Integer, Closing> read(Venue venue, List<Listing> listings, Function<Listing, Instant> time) {
        Map<Integer, List<Order>> books = new HashMap<>();
        venue.settling()
                .resting(
                        listings,
                        MOST_ORDERS,
                        resting -> books.computeIfAbsent(resting.instrument(), unused -> new ArrayList<>())
                                .add(order(venue, resting)));
        Map<Integer, Closing> closings = new LinkedHashMap<>();
        for (Listing listing : listings) {
            Instant at = time.apply(listing);
            closings.put(
                    listing.id(),
                    new Closing(
                            at,
                            listing.contract().isFuture() ? Positions.of(venue).startingOpenInterest(listing) : 0,
                            control(listing),
                            listing.contract().series().map(unused -> model(venue, listing)),
                            listing.implied() && venue.sessions().state(listing) == TradingState.OPEN,
                            books.getOrDefault(listing.id(), List.of()).stream()
                                    .filter(order -> !order.since().isAfter(at))
                                    .toList()));
        }
        return closings;
    }

    static Optional<String> control(Listing listing) {
        return listing.own().namesControl() ? Fields.optional(listing.own().written(), "control") : Optional.empty();
    }

    static Closing read(byte[] value) {
        Packed.Reader in = new Packed.Reader(value);
        return new Closing(
                in.time(),
                in.number(),
                in.optional(in::text),
                in.optional(() -> new Model(in.optional(in::decimal), in.decimal(), in.decimal(), in.decimal())),
                in.flag(),
                in.list(in::order));
    }

    byte[] bytes() {
        Packed.Writer out = new Packed.Writer();
        return out.time(time)
                .number(openInterest)
                .optional(control, out::text)
                .optional(
                        model,
                        inputs -> out.optional(inputs.spot, out::decimal)
                                .decimal(inputs.volatility)
                                .decimal(inputs.rate)
                                .decimal(inputs.yield))
                .flag(implied)
                .list(orders, out::order)
                .bytes();
    }

    private static Order order(Venue venue, RestingOrderDecoder resting) {
        return new Order(
                resting.instrument(),
                resting.orderId(),
                venue.labels().text(resting.clientOrderId(), resting.firm()),
                venue.firms().name(resting.firm()),
                resting.side(),
                venue.listings().get(resting.instrument()).grid().price(resting.price()),
                resting.shown(),
                Instant.ofEpochSecond(0, resting.since()));
    }

    private static Model model(Venue venue, Listing option) {
        Settings settings = option.settings();
        return new Model(
                option.contract().underlying().flatMap(venue.underlyings()::price),
                settings.volatility(),
                settings.rate(),
                settings.dividendYield());
    }
}
