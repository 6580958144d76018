package dev.carnet.negotiated;

import static dev.carnet.sbe.Reason.BELOW_MINIMUM;
import static dev.carnet.sbe.Reason.NOT_ELIGIBLE;

import dev.carnet.rules.NegotiatedRules;
import dev.carnet.rules.Refusal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** What may trade as a block (Art. 6380d). */
final class Blocks {
    private Blocks() {}

    /** Checks an outright or a strategy, and gives the time within which it is to be reported. */
    static Duration check(Market market, Instrument instrument, Deal deal) {
        Checks.priceOnTick(instrument, deal.price());
        List<Instrument.Leg> legs =
                instrument.legs().isEmpty() ? List.of(new Instrument.Leg(instrument, 1)) : instrument.legs();
        List<NegotiatedRules.Block> rules =
                legs.stream().map(leg -> rule(market, leg.instrument())).toList();
        Refusal.unless(!isRoll(legs) || rules.get(0).rolls(), NOT_ELIGIBLE, "a calendar roll may not be a block");
        Checks.qualified(market, deal);
        long lowest =
                rules.stream().mapToLong(NegotiatedRules.Block::minimum).min().orElseThrow();
        for (Instrument.Leg leg : legs) {
            minimum(leg.instrument(), Math.abs(leg.ratio()) * deal.quantity(), lowest);
        }
        return rules.stream()
                .map(NegotiatedRules.Block::reportWithin)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    static NegotiatedRules.BlockAtClose checkAtClose(Market market, Instrument instrument, Deal deal) {
        Checks.number(deal.price());
        NegotiatedRules.BlockAtClose rule = market.rules()
                .blockAtClose(instrument.product())
                .filter(unused -> instrument.isFuture())
                .orElseThrow(() -> Checks.notEligible(instrument.symbol() + " has no blocks at close"));
        Refusal.unless(
                instrument.underlying().isPresent(),
                NOT_ELIGIBLE,
                instrument.symbol() + " was listed with no underlying");
        Refusal.unless(instrument.lastDay().isAfter(market.today()), NOT_ELIGIBLE, "today is the last trading day");
        Checks.qualified(market, deal);
        minimum(instrument, deal.quantity(), rule.minimum());
        return rule;
    }

    private static NegotiatedRules.Block rule(Market market, Instrument outright) {
        return market.rules()
                .block(outright.product(), outright.quarterlyRank())
                .filter(unused -> outright.isOutright())
                .orElseThrow(() -> Checks.notEligible(outright.symbol() + " has no blocks"));
    }

    private static void minimum(Instrument outright, long quantity, long least) {
        Refusal.unless(
                quantity >= least,
                BELOW_MINIMUM,
                quantity + " " + outright.symbol() + " is under the minimum of " + least);
    }

    /** It sells as much of one month as it buys of another. */
    private static boolean isRoll(List<Instrument.Leg> legs) {
        return legs.size() == 2
                && legs.get(0).ratio() == -legs.get(1).ratio()
                && legs.get(0).instrument().isAnotherMonthOf(legs.get(1).instrument());
    }
}
