package dev.carnet.negotiated;

import static dev.carnet.sbe.Reason.BAD_PRICE;
import static dev.carnet.sbe.Reason.BAD_QUANTITY;
import static dev.carnet.sbe.Reason.BAD_STATE;
import static dev.carnet.sbe.Reason.DUPLICATE_ID;
import static dev.carnet.sbe.Reason.FIRM_DISABLED;
import static dev.carnet.sbe.Reason.NOT_ELIGIBLE;

import dev.carnet.client.Prices;
import dev.carnet.rules.Refusal;
import dev.carnet.venue.Firms;
import java.math.BigDecimal;
import java.util.List;

/** The checks that a trade off the book shares with an order, in the same order and with the same reasons. */
final class Checks {
    /** Far enough inside the wire's range that a strategy's legs can be priced. */
    private static final BigDecimal LARGEST_PRICE = BigDecimal.valueOf(1_000_000_000);

    private Checks() {}

    /** Up to the instrument's state, which each kind of trade then checks further. */
    static Instrument admit(Market market, String symbol, List<Party> reporting, List<String> firms) {
        Instrument instrument = market.instrument(symbol);
        // A scenario admits a new firm with a commit, which must come before anything is staged.
        List<Firms.Firm> known = firms.stream().map(market::firm).toList();
        for (Party party : reporting) {
            Refusal.unless(
                    !market.hasLiveOrder(party) && !isPending(market, party),
                    DUPLICATE_ID,
                    party.firm() + " has a live order or report with this id");
        }
        for (Firms.Firm firm : known) {
            Refusal.unless(firm.enabled(), FIRM_DISABLED, firm.name() + " is disabled");
        }
        Refusal.unless(!instrument.expired(), BAD_STATE, symbol + " has expired");
        Refusal.unless(!instrument.halted(), BAD_STATE, symbol + " is halted");
        return instrument;
    }

    static void quantity(Instrument instrument, long quantity) {
        Refusal.unless(
                quantity >= 1 && quantity <= instrument.maxQuantity(),
                BAD_QUANTITY,
                "the quantity is not from 1 to " + instrument.maxQuantity());
    }

    static void priceOnTick(Instrument instrument, BigDecimal price) {
        anyPrice(instrument, price);
        BigDecimal tick = instrument.grid().tickAt(price);
        Refusal.unless(
                price.remainder(tick).signum() == 0, BAD_PRICE, "the price is off the tick of " + tick.toPlainString());
    }

    static void anyPrice(Instrument instrument, BigDecimal price) {
        number(price);
        Refusal.unless(price.signum() > 0 || !instrument.isOutright(), BAD_PRICE, "the price is not above zero");
    }

    static void number(BigDecimal price) {
        Refusal.unless(fits(price), BAD_PRICE, "a price has 9 digits and 9 decimals at most");
    }

    static boolean fits(BigDecimal price) {
        return price.abs().compareTo(LARGEST_PRICE) < 0 && Prices.fits(price);
    }

    static void qualified(Market market, Deal deal) {
        for (String firm : deal.firms()) {
            Refusal.unless(market.firm(firm).qualified(), NOT_ELIGIBLE, firm + " is not a qualified counterparty");
        }
    }

    static Refusal notEligible(String cause) {
        return new Refusal(NOT_ELIGIBLE, cause);
    }

    private static boolean isPending(Market market, Party party) {
        return new Reports(market).find(party.firm(), party.label()).isPresent()
                || new HeldBlocks(market).find(party.firm(), party.label()).isPresent()
                || new Guarantees(market).has(party.firm(), party.label());
    }
}
