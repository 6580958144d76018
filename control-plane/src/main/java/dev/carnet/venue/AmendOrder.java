package dev.carnet.venue;

import dev.carnet.client.Prices;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import java.math.BigDecimal;
import java.util.Optional;

/** {@code amend ID [qty=N [was=N]] [price=P] [firm=FIRM]} */
record AmendOrder(OrderName order, Optional<Long> quantity, Optional<BigDecimal> price, Optional<Long> was)
        implements Command {
    static AmendOrder parse(Words words) {
        AmendOrder amend = new AmendOrder(
                OrderName.parse(words),
                words.optional("qty", Values::count),
                words.optional("price", Values::decimal),
                words.optional("was", Values::count));
        words.finish();
        if (amend.quantity.isEmpty() && amend.price.isEmpty()) {
            throw new BadInputException("nothing is amended; give qty= or price=");
        }
        if (amend.was.isPresent() && amend.quantity.isEmpty()) {
            throw new BadInputException("was= goes with qty=");
        }
        return amend;
    }

    @Override
    public void applyTo(Venue venue) {
        Labels.Address address = order.address(venue);
        long limit = price.map(value -> venue.listings().wirePrice(address.instrument(), value))
                .orElse(Prices.NONE);
        long open = quantity.orElse(Prices.NONE);
        if (was.isPresent()) {
            venue.orders().replace(address.firm(), address.clientOrderId(), open, limit, was.get());
        } else {
            venue.orders().amend(address.firm(), address.clientOrderId(), open, limit);
        }
    }

    @Override
    public void size(Demand demand) {
        order.firm().ifPresent(demand::firm);
        demand.anyPrice();
    }

    @Override
    public boolean isAnsweredBy(Event event) {
        return order.isAnswered(event, Event.Kind.AMENDED);
    }
}
