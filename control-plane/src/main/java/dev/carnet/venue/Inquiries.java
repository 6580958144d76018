package dev.carnet.venue;

import static dev.carnet.client.OrderWriter.ANY;
import static dev.carnet.operators.Role.VIEWER;

import dev.carnet.client.Prices;
import dev.carnet.sbe.control.InstrumentStatusDecoder;
import dev.carnet.sbe.orders.OrderStatusDecoder;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.util.List;
import java.util.Optional;

/** {@code status}, {@code instruments}, {@code orders [symbol=SYMBOL] [firm=FIRM]} and {@code firms} */
final class Inquiries implements Extension {
    /** The most orders that one command shows. */
    private static final int MAX_ORDERS = 100_000;

    @Override
    public List<Verb> verbs() {
        return List.of(
                Verb.of("status", VIEWER, words -> Inquiries::status),
                Verb.of("instruments", VIEWER, words -> Inquiries::instruments),
                Verb.of("orders", VIEWER, Inquiries::orders),
                Verb.of("firms", VIEWER, words -> Inquiries::firms));
    }

    private static void status(Venue venue) {
        venue.emit(venue.event(Event.Kind.STATUS)
                .with("role", "STANDALONE")
                .with("sequence", venue.node().sync())
                .with("date", venue.schedule().today().toString())
                .with("instruments", (long) venue.sessions().live().size())
                .with("firms", (long) venue.firms().all().size()));
    }

    private static void instruments(Venue venue) {
        venue.answers().instruments(status -> {
            if (venue.listings().has(status.instrument())) {
                venue.emit(instrument(venue, status));
            }
        });
    }

    private static Event instrument(Venue venue, InstrumentStatusDecoder status) {
        Listing listing = venue.listings().get(status.instrument());
        Contract contract = listing.contract();
        Event event = venue.event(Event.Kind.INSTRUMENT)
                .with("symbol", listing.symbol())
                .with("number", (long) listing.id())
                .with("product", contract.product().code())
                .with("state", status.state());
        ShowBands.addTo(event, listing);
        venue.listings().withSources(event, listing);
        if (status.lastTrade() != Prices.NONE) {
            event.with("last", listing.grid().price(status.lastTrade()));
        }
        return contract.describe(event);
    }

    private static Command orders(Words words) {
        Optional<String> symbol = words.optional("symbol", Names::upper);
        Optional<String> firm = words.optional("firm", Names::upper);
        return venue -> {
            int instrument =
                    symbol.map(name -> venue.listings().require(name).id()).orElse(ANY);
            int firmId = firm.map(name -> venue.firms()
                            .find(name)
                            .orElseThrow(() -> Firms.unknown(name))
                            .id())
                    .orElse(ANY);
            long[] count = {0};
            venue.answers().orders(firmId, instrument, order -> {
                if (venue.listings().has(order.instrument()) && ++count[0] <= MAX_ORDERS) {
                    venue.emit(order(venue, order));
                }
            });
            if (count[0] > MAX_ORDERS) {
                venue.emit(venue.event(Event.Kind.ALERT)
                        .with("code", "ORDERS_LEFT_OUT")
                        .with("cause", "these are the oldest of " + count[0] + " orders; give symbol= or firm="));
            }
        };
    }

    private static Event order(Venue venue, OrderStatusDecoder order) {
        Listing listing = venue.listings().get(order.instrument());
        Event event = venue.event(Event.Kind.ORDER)
                .with("id", venue.labels().text(order.clientOrderId(), order.firm()))
                .with("symbol", listing.symbol())
                .with("side", Names.of(order.side()))
                .with("qty", order.open());
        if (order.price() != Prices.NONE) {
            event.with("price", listing.grid().price(order.price()));
        }
        if (order.stopPrice() != Prices.NONE) {
            event.with("stop", listing.grid().price(order.stopPrice()));
        }
        return event.with("firm", venue.firms().name(order.firm()));
    }

    private static void firms(Venue venue) {
        for (Firms.Firm firm : venue.firms().all()) {
            Event event = venue.event(Event.Kind.FIRM).with("firm", firm.name()).with("number", (long) firm.id());
            firm.settings().forEach(event::with);
            venue.emit(event);
        }
    }
}
