package dev.carnet.client;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.referrals.ReportTradeEncoder;
import dev.carnet.sbe.referrals.RetractReportEncoder;
import dev.carnet.sbe.referrals.TakeGuaranteeEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * A firm's side of a trade negotiated off the book. The venue books it once the other firm has reported the same terms.
 * Prices and fractions are in billionths ({@link Prices}).
 */
public final class TradeReport {
    private final TradeKind kind;
    private final int instrument;
    private final Side side;
    private final long quantity;
    private final long price;
    private final int counterparty;
    private AccountType account = AccountType.FIRM;
    private long executedNs;
    private long cashPrice;
    private long coverage;
    private long correlation;
    private long bought = Prices.toWire("1");
    private int cashDay;

    /** In a block at close or a basis cross, the price is the basis. */
    public TradeReport(TradeKind kind, int instrument, Side side, long quantity, long price, int counterparty) {
        this.kind = kind;
        this.instrument = instrument;
        this.side = side;
        this.quantity = quantity;
        this.price = price;
        this.counterparty = counterparty;
    }

    /** Withdraws a report that still waits for the other firm's. */
    public static void retract(OrderWriter orders, int firm, long reference) {
        orders.refer(
                new RetractReportEncoder(),
                request -> request.reference(reference).firm(firm));
    }

    /** Claims, for a market maker's own account, up to a quantity of the guaranteed cross that was announced. */
    public static void take(OrderWriter orders, int firm, long reference, long guarantee, long quantity) {
        orders.refer(
                new TakeGuaranteeEncoder(),
                request -> request.reference(reference)
                        .firm(firm)
                        .account(AccountType.FIRM)
                        .guarantee(guarantee)
                        .quantity(quantity));
    }

    public TradeReport account(AccountType type) {
        account = type;
        return this;
    }

    /** When the firms agreed, if that was before the report. */
    public TradeReport executed(Instant time) {
        executedNs = ChronoUnit.NANOS.between(Instant.EPOCH, time);
        return this;
    }

    /** For a basis cross: the average price of the cash trades. */
    public TradeReport cash(long averagePrice) {
        cashPrice = averagePrice;
        return this;
    }

    /** For a basis cross: the day of the cash trades, which is otherwise taken to be today. */
    public TradeReport cashDay(LocalDate day) {
        cashDay = Math.toIntExact(day.toEpochDay());
        return this;
    }

    /** For a basis cross on an index: the basket's share of it, and its correlation with it. */
    public TradeReport basket(long shareOfIndex, long correlationWithIndex) {
        coverage = shareOfIndex;
        correlation = correlationWithIndex;
        return this;
    }

    /** For a basis cross whose basket was traded only in part. */
    public TradeReport bought(long share) {
        bought = share;
        return this;
    }

    /** The reference comes back in notices, and as the fill's client order id. */
    public void send(OrderWriter orders, int firm, long reference) {
        orders.refer(
                new ReportTradeEncoder(),
                report -> report.reference(reference)
                        .firm(firm)
                        .counterparty(counterparty)
                        .instrument(instrument)
                        .price(price)
                        .quantity(quantity)
                        .executed(executedNs)
                        .cashPrice(cashPrice)
                        .coverage(coverage)
                        .correlation(correlation)
                        .bought(bought)
                        .cashDay(cashDay)
                        .side(side)
                        .account(account)
                        .kind(kind));
    }
}
