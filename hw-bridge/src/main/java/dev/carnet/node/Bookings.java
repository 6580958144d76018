package dev.carnet.node;

import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradeKindCode;
import dev.carnet.sbe.control.BookTradeWords;
import dev.carnet.sbe.notices.ReferralRefusedWords;
import dev.carnet.sbe.notices.StrategyDefinedWords;
import dev.carnet.sbe.orders.AccountTypeCode;

/** Publishes what the control plane has decided: trades off the book, and notices that the node does not read. */
final class Bookings {
    private static final int MIN_NOTICE_BYTES = StrategyDefinedWords.WORDS * Long.BYTES;
    private static final int MAX_NOTICE_BYTES = ReferralRefusedWords.WORDS * Long.BYTES;

    /** Far above any price, and low enough for a strategy's legs to add up in 64 bits. */
    private static final long MAX_PRICE = 1L << 55;

    private final Instruments instruments;
    private final Trades trades;
    private final Reports reports;
    private final Outlet outlet;

    Bookings(Instruments instruments, Trades trades, Reports reports, Outlet outlet) {
        this.instruments = instruments;
        this.trades = trades;
        this.reports = reports;
        this.outlet = outlet;
    }

    static boolean isNotice(long header) {
        return Frames.sameSchema(header, ReferralRefusedWords.HEADER);
    }

    static int noticeFault(long header, int length) {
        int whole = Math.min(Math.max(Frames.length(header) & -Long.BYTES, MIN_NOTICE_BYTES), MAX_NOTICE_BYTES);
        int fault = Frames.sizeFault(length, whole, whole);
        return fault != ReasonCode.NONE ? fault : Frames.sizeFault(Frames.length(header), whole, whole);
    }

    static boolean hasKnownValues(long[] trade) {
        return BookTradeWords.kind(trade) < TradeKindCode.COUNT
                && Math.max(BookTradeWords.buyAccount(trade), BookTradeWords.sellAccount(trade))
                        < AccountTypeCode.COUNT;
    }

    static boolean isSound(long[] trade, int firms) {
        return BookTradeWords.kind(trade) >= TradeKindCode.GUARANTEE
                && BookTradeWords.quantity(trade) >= 1
                && BookTradeWords.quantity(trade) <= Integer.MAX_VALUE
                && BookTradeWords.price(trade) > -MAX_PRICE
                && BookTradeWords.price(trade) < MAX_PRICE
                && Math.max(BookTradeWords.buyer(trade), BookTradeWords.seller(trade)) < firms;
    }

    void publish(Change change) {
        for (long[] message : change.all()) {
            if (message[0] == BookTradeWords.HEADER) {
                book(message);
            } else if (isNotice(message[0])) {
                StrategyDefinedWords.sequence(message, reports.sequence());
                StrategyDefinedWords.time(message, reports.time());
                outlet.publish(message, message.length);
            }
        }
    }

    private void book(long[] trade) {
        trades.party(SideCode.BUY)
                .of(BookTradeWords.buyer(trade), BookTradeWords.buyOrder(trade), BookTradeWords.buyAccount(trade), 0);
        trades.party(SideCode.SELL)
                .of(
                        BookTradeWords.seller(trade),
                        BookTradeWords.sellOrder(trade),
                        BookTradeWords.sellAccount(trade),
                        0);
        reports.noCycles();
        trades.agreed(
                instruments.get(BookTradeWords.instrument(trade)),
                BookTradeWords.price(trade),
                BookTradeWords.quantity(trade),
                BookTradeWords.kind(trade));
    }
}
