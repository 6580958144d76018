package dev.carnet.negotiated;

import dev.carnet.alerts.Alerts;
import dev.carnet.client.Prices;
import dev.carnet.emergency.Liquidation;
import dev.carnet.review.Reviews;
import dev.carnet.rules.NegotiatedRules;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.notices.ReportState;
import dev.carnet.sbe.notices.ReportStatusEncoder;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Event;
import dev.carnet.venue.Firms;
import dev.carnet.venue.Notice;
import dev.carnet.venue.Store;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import org.agrona.sbe.MessageEncoderFlyweight;

/** The venue as trades off the book see it, in symbols, firms' names and labels. */
final class Market {
    private final Venue venue;

    Market(Venue venue) {
        this.venue = venue;
    }

    NegotiatedRules rules() {
        return venue.rules().negotiated();
    }

    Store store() {
        return venue.store();
    }

    Instant now() {
        return venue.now();
    }

    LocalDate today() {
        return venue.today();
    }

    Instrument instrument(String symbol) {
        return new Instrument(venue, venue.listings().require(symbol));
    }

    Firms.Firm firm(String name) {
        return venue.firms().named(name);
    }

    long orderId(String label) {
        return venue.labels().clientOrderId(label);
    }

    boolean hasLiveOrder(Party party) {
        return venue.labels().isLive(party.label(), firm(party.firm()).id());
    }

    /** Today's price of an underlying, or else its latest close. */
    Optional<BigDecimal> close(String underlying) {
        return venue.underlyings()
                .closes()
                .asOf(underlying, today())
                .or(() -> venue.underlyings().price(underlying));
    }

    /** The trade that a transfer would reverse, though it stands after review. */
    Optional<String> reversedBy(Deal transfer) {
        return Reviews.reversedBy(
                        venue,
                        instrument(transfer.symbol()).id(),
                        firm(transfer.buyer()).id(),
                        firm(transfer.seller()).id())
                .map(Trade::name);
    }

    /** Runs a task at a time, and commits what it stages. */
    void at(Instant time, Runnable task) {
        venue.at(time, () -> {
            task.run();
            venue.commit();
        });
    }

    /** Under liquidation only, refuses a side that would not reduce its position once its held blocks are booked. */
    void requireReduces(String symbol, Party party, long quantity) {
        if (!Liquidation.of(venue).isInForce()) {
            return;
        }
        long all = quantity + new HeldBlocks(this).quantity(symbol, party);
        Liquidation.of(venue)
                .requireReduces(
                        venue.listings().require(symbol),
                        firm(party.firm()).id(),
                        party.account(),
                        party.side() == Side.BUY ? all : -all);
    }

    /** Stages a trade. */
    void book(Agreement agreement, long quantity, BigDecimal price) {
        Party buyer = agreement.buyer();
        Party seller = agreement.seller();
        long buyOrder = venue.labels().stage(buyer.label());
        long sellOrder = venue.labels().stage(seller.label());
        venue.control()
                .bookTrade(trade -> trade.buyOrder(buyOrder)
                        .sellOrder(sellOrder)
                        .price(Prices.toWire(price))
                        .quantity(quantity)
                        .instrument(instrument(agreement.deal().symbol()).id())
                        .buyer(firm(buyer.firm()).id())
                        .seller(firm(seller.firm()).id())
                        .buyAccount(buyer.account())
                        .sellAccount(seller.account())
                        .kind(agreement.deal().kind()));
    }

    /** Stages a notice to a party's firm. */
    void tell(Party party, Deal deal, ReportState state, Instant until) {
        notice(
                new ReportStatusEncoder(),
                notice -> notice.reference(orderId(party.label()))
                        .firm(firm(party.firm()).id())
                        .instrument(instrument(deal.symbol()).id())
                        .until(Notice.time(until))
                        .state(state)
                        .kind(deal.kind())
                        .side(party.side()));
    }

    <E extends MessageEncoderFlyweight> void notice(E encoder, Consumer<E> fields) {
        venue.control().notice(encoder, fields);
    }

    /** Stages an alert. */
    void alert(String code, Agreement agreement, String cause) {
        Deal deal = agreement.deal();
        Alerts.raise(
                venue,
                code,
                alert -> alert.with("symbol", deal.symbol())
                        .with("kind", deal.kind())
                        .with("buy", agreement.buyer().label())
                        .with("sell", agreement.seller().label())
                        .with("buyer", deal.buyer())
                        .with("seller", deal.seller())
                        .with("cause", cause));
    }

    void announce(Event event) {
        venue.announce(event);
    }

    Event event(Event.Kind kind) {
        return venue.event(kind);
    }

    Event event(String status, Deal deal, Party party) {
        return event(Event.Kind.NEGOTIATED)
                .with("id", party.label())
                .with("status", status)
                .with("kind", deal.kind())
                .with("symbol", deal.symbol())
                .with("qty", deal.quantity())
                .with(
                        Deal.isPricedAsBasis(deal.kind()) ? "basis" : "price",
                        instrument(deal.symbol()).grid().price(deal.price()))
                .with("buyer", deal.buyer())
                .with("seller", deal.seller());
    }
}
