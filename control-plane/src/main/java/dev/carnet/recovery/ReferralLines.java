package dev.carnet.recovery;

import dev.carnet.rules.TradingDay;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.orders.ReferredDecoder;
import dev.carnet.sbe.referrals.ConsentToCancelDecoder;
import dev.carnet.sbe.referrals.DefineStrategyDecoder;
import dev.carnet.sbe.referrals.ReportTradeDecoder;
import dev.carnet.sbe.referrals.RequestReviewDecoder;
import dev.carnet.sbe.referrals.RetractReportDecoder;
import dev.carnet.sbe.referrals.TakeGuaranteeDecoder;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.trades.Trade;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;

/** Spells a referral that the control plane has granted as the command that does the same. */
final class ReferralLines {
    private static final int RECEIPT = MessageHeaderDecoder.ENCODED_LENGTH + ReferredDecoder.BLOCK_LENGTH;

    private final DefineStrategyDecoder define = new DefineStrategyDecoder();
    private final ReportTradeDecoder report = new ReportTradeDecoder();
    private final RetractReportDecoder retract = new RetractReportDecoder();
    private final TakeGuaranteeDecoder take = new TakeGuaranteeDecoder();
    private final RequestReviewDecoder review = new RequestReviewDecoder();
    private final ConsentToCancelDecoder consent = new ConsentToCancelDecoder();
    private final Directory names;

    ReferralLines(Directory names) {
        this.names = names;
    }

    /** When the node received a stored referral. */
    static LocalDateTime received(byte[] stored) {
        ReferredDecoder receipt = new ReferredDecoder();
        Frames.wrap(stored, receipt);
        return local(receipt.time());
    }

    /** @param listed the strategy that the answer listed, unless it was there already */
    Optional<String> of(byte[] stored, Optional<String> listed) {
        byte[] frame = Arrays.copyOfRange(stored, RECEIPT, stored.length);
        if (Frames.wrap(frame, define)) {
            return listed.map(this::strategy);
        } else if (Frames.wrap(frame, report)) {
            return Optional.of(report(report.executed() == 0 ? received(stored) : local(report.executed())));
        } else if (Frames.wrap(frame, retract)) {
            return Optional.of("retract " + names.label(retract.reference()) + " firm=" + firm(retract.firm()));
        } else if (Frames.wrap(frame, take)) {
            return Optional.of("take G" + take.guarantee() + " " + take.quantity() + " id="
                    + names.label(take.reference()) + " firm=" + firm(take.firm())
                    + OrderLines.account("account", take.account()));
        } else if (Frames.wrap(frame, review)) {
            return Optional.of("review " + Trade.name(review.tradeId()) + " by=" + firm(review.firm()));
        } else if (Frames.wrap(frame, consent)) {
            return Optional.of("consent " + Trade.name(consent.tradeId()) + " firm=" + firm(consent.firm()));
        }
        return Optional.empty();
    }

    private String strategy(String symbol) {
        StringJoiner legs = new StringJoiner(",");
        for (DefineStrategyDecoder.LegsDecoder leg : define.legs()) {
            String name = names.symbol(leg.instrument()).orElseThrow().replace("\"", "");
            legs.add((leg.ratio() > 0 ? "+" : "") + leg.ratio() + ":" + name);
        }
        return "strategy " + symbol + " legs=" + Words.written(legs.toString());
    }

    private String report(LocalDateTime executed) {
        boolean buys = report.side() == Side.BUY;
        return Names.of(report.kind()) + " " + names.symbol(report.instrument()).orElseThrow() + " "
                + report.quantity() + " " + OrderLines.price(report.price())
                + " id=" + names.label(report.reference())
                + " buyer=" + firm(buys ? report.firm() : report.counterparty())
                + " seller=" + firm(buys ? report.counterparty() : report.firm())
                + " side=" + Names.of(report.side())
                + OrderLines.account(buys ? "buy-account" : "sell-account", report.account())
                + " executed=" + DateTimeFormatter.ISO_LOCAL_TIME.format(executed)
                + (report.kind() == TradeKind.BASIS_CROSS ? cash() : "");
    }

    private String cash() {
        return " cash=" + OrderLines.price(report.cashPrice())
                + " coverage=" + OrderLines.price(report.coverage())
                + " correlation=" + OrderLines.price(report.correlation())
                + " bought=" + OrderLines.price(report.bought())
                + (report.cashDay() == 0 ? "" : " cash-day=" + LocalDate.ofEpochDay(report.cashDay()));
    }

    private String firm(int id) {
        return names.firm(id).orElseThrow();
    }

    private static LocalDateTime local(long epochNs) {
        return LocalDateTime.ofInstant(Instant.EPOCH.plusNanos(epochNs), TradingDay.MONTREAL);
    }
}
