package dev.carnet.venue;

import dev.carnet.sbe.orders.AccountType;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/** {@code cross SYMBOL QTY PRICE id=ID buyer=F seller=F [buy-account=A] [sell-account=A]}. The node makes every check. */
record EnterCross(
        String symbol,
        long quantity,
        BigDecimal price,
        String label,
        String buyer,
        String seller,
        AccountType buyAccount,
        AccountType sellAccount)
        implements Command {
    static EnterCross parse(Words words) {
        AccountType both = words.optional("account", Accounts::parse).orElse(AccountType.FIRM);
        return new EnterCross(
                words.operand("symbol", Names::upper),
                words.operand("quantity", Values::count),
                words.operand("price", Values::decimal),
                words.required("id", Function.identity()),
                words.required("buyer", Names::upper),
                words.required("seller", Names::upper),
                words.optional("buy-account", Accounts::parse).orElse(both),
                words.optional("sell-account", Accounts::parse).orElse(both));
    }

    @Override
    public void applyTo(Venue venue) {
        int instrument = venue.listings().idOf(symbol);
        int buyerId = venue.firms().named(buyer).id();
        int sellerId = venue.firms().named(seller).id();
        long id = venue.labels().claim(label);
        venue.orders()
                .cross(cross -> cross.clientOrderId(id)
                        .price(venue.listings().wirePrice(instrument, price))
                        .quantity(quantity)
                        .instrument(instrument)
                        .buyer(buyerId)
                        .seller(sellerId)
                        .buyAccount(buyAccount)
                        .sellAccount(sellAccount));
    }

    @Override
    public void size(Demand demand) {
        demand.firm(buyer);
        demand.firm(seller);
    }

    @Override
    public boolean isAnsweredBy(Event event) {
        return event.kind() == Event.Kind.TRADE
                ? event.text("buy").equals(label) && event.text("buyer").equals(buyer)
                : new OrderName(label, Optional.of(buyer)).isAnswered(event, Event.Kind.REJECTED);
    }
}
