package dev.carnet.basis;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.notices.AllocatedEncoder;
import dev.carnet.sbe.notices.PriceType;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Event;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Notice;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A trade in a basis book, as one in the book's future at a price of its underlying. */
record Allocation(Listing book, LocalDate day, BasisTrade trade, PriceType type, BigDecimal underlyingPrice) {
    /** Stages its event and its three notices. */
    void stage(Venue venue) {
        Listing future = venue.listings().get(book.contract().basisOf().orElseThrow());
        boolean tradeIsLater = trade.time().isAfter(venue.now());
        Event allocation = new Event(Event.Kind.ALLOCATION, tradeIsLater ? trade.time() : venue.now())
                .with("trade", Trade.name(trade.id()))
                .with("symbol", future.symbol())
                .with("qty", trade.quantity())
                .with("price", future.grid().price(price()))
                .with("type", type)
                .with("traded", book.symbol())
                .with("basis", book.grid().price(trade.basis()))
                .with("underlying", underlying())
                .with("underlying-price", underlyingPrice)
                .with("buyer", venue.firms().name(trade.buyer()))
                .with("seller", venue.firms().name(trade.seller()))
                .with("date", day.toString());
        venue.announce(allocation);
        AllocationLog.add(venue.store(), allocation);
        tell(venue, trade.buyer(), trade.buyOrder(), Side.BUY);
        tell(venue, trade.seller(), trade.sellOrder(), Side.SELL);
        tell(venue, Notice.MARKET, 0, Side.NULL_VAL);
    }

    private void tell(Venue venue, int firm, long order, Side side) {
        venue.control()
                .notice(
                        new AllocatedEncoder(),
                        notice -> notice.reference(order)
                                .firm(firm)
                                .instrument(book.id())
                                .tradeId(trade.id())
                                .price(Notice.price(price()))
                                .quantity(trade.quantity())
                                .future(book.contract().basisOf().orElseThrow())
                                .tradeDate((int) day.toEpochDay())
                                .priceType(type)
                                .side(side)
                                .underlying(Notice.text(underlying(), AllocatedEncoder.underlyingLength())));
    }

    private BigDecimal price() {
        return underlyingPrice.add(book.grid().price(trade.basis()));
    }

    private String underlying() {
        return book.contract().underlying().orElseThrow();
    }
}
