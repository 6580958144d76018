package dev.carnet.fix;

import dev.carnet.client.Listing;
import dev.carnet.sbe.Reason;
import java.util.List;
import java.util.Optional;

/** A firm's lanes, one a shard, among which an instrument or an order has one. */
record Lanes(List<Lane> all) {
    record Book(Lane lane, Listing listing) {}

    record Held(Lane lane, Order order) {}

    Lane first() {
        return all.get(0);
    }

    /** An unknown symbol may have been listed since the logon. */
    Book book(String symbol) {
        return known(symbol)
                .or(() -> {
                    all.forEach(Lane::readDirectory);
                    return known(symbol);
                })
                .orElseThrow(() -> new Refused(Reason.UNKNOWN_INSTRUMENT));
    }

    /** By its ClOrdID or, failing that, its OrderID, which is all that an order from elsewhere has. */
    Optional<Held> order(String clOrdId, String orderId) {
        for (Lane lane : all) {
            Order order = lane.blotter.named(clOrdId);
            if (order != null) {
                return Optional.of(new Held(lane, order));
            }
        }
        return all.stream()
                .flatMap(lane -> Optional.ofNullable(lane.blotter.withOrderId(orderId)).stream()
                        .map(order -> new Held(lane, order)))
                .findFirst();
    }

    void sync() {
        all.forEach(Lane::sync);
    }

    private Optional<Book> known(String symbol) {
        for (Lane lane : all) {
            Listing listing = lane.find(symbol);
            if (listing != null) {
                return Optional.of(new Book(lane, listing));
            }
        }
        return Optional.empty();
    }
}
