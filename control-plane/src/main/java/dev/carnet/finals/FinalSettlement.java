package dev.carnet.finals;

import dev.carnet.operators.Role;
import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.settlement.Method;
import dev.carnet.settlement.Settlements;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code final SYMBOL file=PATH [reason=TEXT]}: gives a listed future its final settlement price. */
public final class FinalSettlement implements Extension {
    /** A value a contract, kept for good, as its listing is. */
    private static final String KEY = "final/";

    @Override
    public List<Verb> verbs() {
        return List.of(new Verb("final", Role.SUPERVISOR, FinalSettlement::parse));
    }

    private static Command parse(Words words, String attachment) {
        String symbol = words.operand("symbol", Names::upper);
        return venue -> settle(venue, venue.listings().require(symbol), new Formula.Source("the file", attachment));
    }

    private static void settle(Venue venue, Listing future, Formula.Source source) {
        Refusal.unless(
                !source.text().isBlank(),
                "give the CSV of rates, quotes or levels on the lines after the command"
                        + " or, in a scenario or with ctl, as file=PATH");
        String symbol = future.symbol();
        Working working = work(venue, future, source);
        Optional<String> before = venue.store().fields(KEY + symbol).map(fields -> Fields.required(fields, "price"));
        Refusal.unless(
                before.isEmpty() || venue.request().reason().isPresent(),
                symbol + " has its final price, " + before.orElse("") + "; give reason= to replace it");
        String price = future.grid().price(working.price()).toPlainString();
        venue.store().put(KEY + symbol, Map.of("price", price));
        Settlements.of(venue)
                .fix(future, working.price(), Method.FINAL, venue.operator().name() + ": " + working.how());
        venue.note(symbol, "final-settlement", before.orElse(""), price);
        venue.commit(venue.applied(symbol).with("how", working.how()));
    }

    private static Working work(Venue venue, Listing future, Formula.Source source) {
        Catalogue catalogue = venue.calendar().catalogue();
        ContractMonth month = future.contract()
                .month()
                .filter(unused -> future.contract().isFuture())
                .orElseThrow(() -> new Refusal(
                        Reason.NOT_ELIGIBLE, future.symbol() + " is not a future of one of the calendar's months"));
        Formula formula = venue.rules().finals().of(month);
        LocalDate day = Formula.dayOf(month);
        if (venue.now().isBefore(Montreal.at(day, formula.knownFrom()))) {
            throw new Refusal(
                    Reason.BAD_STATE, future.symbol() + " settles on " + day + ", from " + formula.knownFrom());
        }
        try {
            return formula.price(month, catalogue, source);
        } catch (BadInputException e) {
            throw Refusal.of(String.valueOf(e.getMessage()));
        }
    }
}
