package dev.carnet.settlement;

import dev.carnet.rules.Cell;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listing;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The commands that ask about settlement prices. */
final class Inquiries {
    private static final int USUAL_TRADES = 100;
    private static final int MOST_TRADES = 10_000;

    private Inquiries() {}

    /** {@code settlements [SYMBOL|PRODUCT] [date=DATE] [indicative]} */
    static Command list(Words words) {
        boolean indicative = words.flag("indicative");
        Optional<String> target =
                words.nextIf(word -> true).map(Names::upper).or(() -> words.optional("target", Names::upper));
        Optional<LocalDate> date = date(words, indicative);
        return venue -> {
            target.filter(name -> venue.rules().product(name).isEmpty())
                    .ifPresent(symbol ->
                            Settlements.requireOutright(venue.listings().require(symbol)));
            Predicate<Listing> wanted = listing -> target.isEmpty()
                    || target.get().equals(listing.symbol())
                    || target.get().equals(listing.contract().product().code());
            if (indicative) {
                Settlements.of(venue)
                        .indicative(wanted)
                        .forEach(each -> venue.emit(indicative(Explanation.headline(each, venue.now()))));
            } else {
                Settlements.of(venue).on(date.orElse(venue.today())).stream()
                        .filter(each -> wanted.test(venue.listings().get(each.instrument())))
                        .forEach(each -> venue.emit(Explanation.headline(each)));
            }
        };
    }

    /** {@code explain SYMBOL [date=DATE] [indicative] [limit=N]}. Until there is a price, it is of the indicative one. */
    static Command explain(Words words) {
        String symbol = words.operand("symbol", Names::upper);
        boolean indicative = words.flag("indicative");
        Optional<LocalDate> date = date(words, indicative);
        int limit = words.optional("limit", Cell.wholeNumber(0, MOST_TRADES)).orElse(USUAL_TRADES);
        return venue -> {
            Listing listing = venue.listings().require(symbol);
            Settlements.requireOutright(listing);
            Settlements settlements = Settlements.of(venue);
            LocalDate day = date.orElse(venue.today());
            Optional<Settlement> stored = settlements.on(day).stream()
                    .filter(each -> !indicative && each.instrument() == listing.id())
                    .findFirst();
            Refusal.unless(stored.isPresent() || date.isEmpty(), "no settlement of " + symbol + " is kept for " + day);
            Settlement settlement = stored.or(() -> settlements.indicative(each -> each.id() == listing.id()).stream()
                            .findFirst())
                    .orElseThrow(() -> new Refusal(Reason.BAD_STATE, symbol + " has expired"));
            List<Event> events = new Explanation(
                            settlement,
                            venue.tape(),
                            id -> venue.listings().get(id).symbol())
                    .events(limit);
            if (stored.isEmpty()) {
                indicative(events.get(0));
            }
            events.forEach(venue::emit);
        };
    }

    private static Optional<LocalDate> date(Words words, boolean indicative) {
        Optional<LocalDate> date = words.optional("date", Values::date);
        if (indicative && date.isPresent()) {
            throw new BadInputException("an indicative settlement is of now, and takes no date=");
        }
        return date;
    }

    private static Event indicative(Event settlement) {
        return settlement.with("indicative", Fields.yesOrNo(true));
    }
}
