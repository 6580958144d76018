package dev.carnet.venue;

import dev.carnet.client.OrderTicket;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.orders.OrderFlagsBits;
import dev.carnet.sbe.orders.OrderType;
import dev.carnet.sbe.orders.TimeInForce;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** {@code buy|sell SYMBOL QTY PRICE id=ID} and its options. The node makes every check but that of the date. */
record EnterOrder(
        Side side,
        String symbol,
        long quantity,
        Limit limit,
        String label,
        String firm,
        AccountType account,
        Lifetime lifetime,
        Optional<Long> show,
        Optional<BigDecimal> stop,
        int flags,
        Arrangement arrangement)
        implements Command {

    /** The price counts only in a limit order. */
    record Limit(OrderType type, BigDecimal price) {
        static Limit parse(String text) {
            return switch (Names.lower(text)) {
                case "market" -> new Limit(OrderType.MARKET, BigDecimal.ZERO);
                case "open" -> new Limit(OrderType.OPEN, BigDecimal.ZERO);
                case "close" -> new Limit(OrderType.CLOSE, BigDecimal.ZERO);
                default -> new Limit(OrderType.LIMIT, Values.decimal(text));
            };
        }
    }

    /** The day counts only in a good-till-date order. */
    record Lifetime(TimeInForce timeInForce, int epochDay) {
        static final Lifetime DAY = new Lifetime(TimeInForce.DAY, 0);

        boolean endsBefore(LocalDate date) {
            return timeInForce == TimeInForce.GOOD_TILL_DATE && epochDay < date.toEpochDay();
        }

        static Lifetime parse(String text) {
            if (Character.isDigit(text.charAt(0))) {
                return new Lifetime(
                        TimeInForce.GOOD_TILL_DATE, (int) Values.date(text).toEpochDay());
            }
            return switch (Names.lower(text)) {
                case "day" -> DAY;
                case "gtc" -> new Lifetime(TimeInForce.GOOD_TILL_CANCELLED, 0);
                case "fak" -> new Lifetime(TimeInForce.FILL_AND_KILL, 0);
                default -> throw new BadInputException(Names.quote(text) + " is not day, gtc, fak or a date");
            };
        }
    }

    static EnterOrder parse(Side side, Words words) {
        return new EnterOrder(
                side,
                words.operand("symbol", Names::upper),
                words.operand("quantity", Values::count),
                words.operand("price", Limit::parse),
                words.required("id", Function.identity()),
                words.optional("firm", Names::upper).orElse(Firms.HOUSE),
                words.optional("account", Accounts::parse).orElse(AccountType.FIRM),
                words.optional("tif", Lifetime::parse).orElse(Lifetime.DAY),
                words.optional("show", Values::count),
                words.optional("stop", Values::decimal),
                flags(words),
                Arrangement.parse(words));
    }

    @Override
    public void applyTo(Venue venue) {
        Listings listings = venue.listings();
        int instrument = listings.idOf(symbol);
        if (instrument != Listings.UNKNOWN
                && lifetime.endsBefore(venue.schedule().today())) {
            // The node knows no dates.
            venue.emit(venue.event(Event.Kind.REJECTED)
                    .with("id", label)
                    .with("symbol", symbol)
                    .with("reason", Reason.TYPE_NOT_ALLOWED)
                    .with("firm", firm)
                    .with("cause", "the order's date has gone by"));
            return;
        }
        int firmId = venue.firms().named(firm).id();
        Consumer<OrderTicket> arrange = arrangement.resolve(venue);
        long price = listings.wirePrice(instrument, limit.price());
        long id = venue.labels().claim(label);
        OrderTicket ticket = venue.orders()
                .order(firmId, id, instrument, side, quantity, price)
                .type(limit.type())
                .timeInForce(lifetime.timeInForce())
                .account(account)
                .flags(flags);
        if (lifetime.timeInForce() == TimeInForce.GOOD_TILL_DATE) {
            ticket.goodTill(lifetime.epochDay());
        }
        show.ifPresent(ticket::show);
        stop.ifPresent(trigger -> ticket.stop(listings.wirePrice(instrument, trigger)));
        arrange.accept(ticket);
        ticket.send();
    }

    @Override
    public void size(Demand demand) {
        demand.firm(firm);
        arrangement.counterparty().ifPresent(demand::firm);
        demand.order();
        if (limit.type() == OrderType.LIMIT) {
            demand.price(symbol, side, limit.price());
        } else {
            demand.anyPrice();
        }
    }

    @Override
    public boolean isAnsweredBy(Event event) {
        return new OrderName(label, Optional.of(firm)).isAnswered(event, Event.Kind.ACCEPTED);
    }

    private static int flags(Words words) {
        return (words.flag("insider") ? OrderFlagsBits.INSIDER : 0)
                | (words.flag("shareholder") ? OrderFlagsBits.SHAREHOLDER : 0)
                | (words.flag("aon") ? OrderFlagsBits.ALL_OR_NONE : 0)
                | (words.optional("min-qty", Values::count).isPresent() ? OrderFlagsBits.MINIMUM_QUANTITY : 0);
    }
}
