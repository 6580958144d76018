package dev.carnet.negotiated;

import static dev.carnet.sbe.Reason.BAD_QUANTITY;
import static dev.carnet.sbe.Reason.BAD_STATE;
import static dev.carnet.sbe.Reason.NOT_ELIGIBLE;

import dev.carnet.rules.NegotiatedRules;
import dev.carnet.rules.Refusal;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Optional;

/** What may trade as a riskless basis cross (Art. 6380e), and at what price and size. */
final class BasisCrosses {
    private BasisCrosses() {}

    static void checkTime(Market market, Instrument instrument, LocalTime executed) {
        market.rules().basisCross(instrument.product()).ifPresent(rule -> {
            LocalTime until = instrument.closesEarly() ? rule.earlyCloseUntil() : rule.until();
            Refusal.unless(
                    !executed.isBefore(rule.from()) && executed.isBefore(until),
                    BAD_STATE,
                    "the cash market trades from " + rule.from() + " to " + until);
        });
    }

    static void check(Market market, Instrument instrument, Deal deal) {
        Deal.Cash cash = deal.cash().orElseThrow();
        Refusal.unless(cash.bought().compareTo(BigDecimal.ONE) <= 0, BAD_QUANTITY, "the share bought is over 1");
        Refusal.unless(quantity(deal) >= 1, BAD_QUANTITY, "the share bought gives no whole contract");
        Checks.anyPrice(instrument, cash.price());
        Checks.anyPrice(instrument, price(deal));
        NegotiatedRules.BasisCross rule = market.rules()
                .basisCross(instrument.product())
                .filter(unused -> instrument.isFuture())
                .orElseThrow(() -> Checks.notEligible(instrument.symbol() + " has no basis crosses"));
        Checks.qualified(market, deal);
        Refusal.unless(cash.day().equals(market.today()), NOT_ELIGIBLE, "the cash trades are not today's");
        atLeast("coverage", cash.coverage(), rule.coverage());
        atLeast("correlation", cash.correlation(), rule.correlation());
    }

    static BigDecimal price(Deal deal) {
        return deal.cash().orElseThrow().price().add(deal.price());
    }

    /** Rounded down, so that no future is left without its cash. */
    static long quantity(Deal deal) {
        return deal.cash()
                .orElseThrow()
                .bought()
                .max(BigDecimal.ZERO)
                .multiply(BigDecimal.valueOf(deal.quantity()))
                .longValue();
    }

    private static void atLeast(String what, BigDecimal given, Optional<BigDecimal> rule) {
        BigDecimal least = rule.orElse(BigDecimal.ZERO);
        Refusal.unless(
                given.compareTo(least) >= 0 && given.compareTo(BigDecimal.ONE) <= 0,
                NOT_ELIGIBLE,
                "the basket's " + what + " is not from " + least.toPlainString() + " to 1");
    }
}
