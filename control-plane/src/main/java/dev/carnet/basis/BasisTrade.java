package dev.carnet.basis;

import dev.carnet.trades.Trade;
import dev.carnet.venue.Fields;
import java.time.Instant;
import java.util.Map;

/**
 * What an allocation needs of a trade.
 *
 * @param basis its price, in billionths
 */
record BasisTrade(
        long id, Instant time, long basis, long quantity, int buyer, long buyOrder, int seller, long sellOrder) {
    static BasisTrade of(Trade trade) {
        Trade.Party buyer = trade.buyer();
        Trade.Party seller = trade.seller();
        return new BasisTrade(
                trade.id(),
                trade.time(),
                trade.price(),
                trade.quantity(),
                buyer.firm(),
                buyer.order(),
                seller.firm(),
                seller.order());
    }

    static BasisTrade read(long id, Map<String, String> fields) {
        return new BasisTrade(
                id,
                Instant.parse(Fields.required(fields, "time")),
                Fields.number(fields, "basis"),
                Fields.number(fields, "qty"),
                (int) Fields.number(fields, "buyer"),
                Fields.number(fields, "buy"),
                (int) Fields.number(fields, "seller"),
                Fields.number(fields, "sell"));
    }

    Map<String, String> fields() {
        return Map.of(
                "time", time.toString(),
                "basis", Long.toString(basis),
                "qty", Long.toString(quantity),
                "buyer", Integer.toString(buyer),
                "buy", Long.toString(buyOrder),
                "seller", Integer.toString(seller),
                "sell", Long.toString(sellOrder));
    }
}
