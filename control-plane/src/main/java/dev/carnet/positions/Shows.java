package dev.carnet.positions;

import dev.carnet.rules.Cell;
import dev.carnet.rules.Refusal;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;

/** The verbs that show positions, limits and statistics. */
final class Shows {
    private static final int LONGEST_PAGE = 20_000;

    private Shows() {}

    /** {@code positions [symbol=SYMBOL] [firm=FIRM] [date=DATE] [skip=N] [limit=N]} */
    static Command positions(Words words) {
        Optional<String> symbol = words.optional("symbol", Names::upper);
        Optional<String> firm = words.optional("firm", Names::upper);
        Optional<LocalDate> date = words.optional("date", Values::date);
        int skip =
                words.optional("skip", Cell.wholeNumber(0, Integer.MAX_VALUE)).orElse(0);
        int limit = words.optional("limit", Cell.wholeNumber(1, LONGEST_PAGE)).orElse(LONGEST_PAGE);
        return venue -> {
            DayView day = view(venue, date);
            Stream<Event> positions = listings(venue, day, symbol).flatMap(listing -> day.positions(listing).stream());
            of(venue, firm, positions).skip(skip).limit(limit).forEach(venue::emit);
        };
    }

    /** {@code reportable [firm=FIRM] [date=DATE]} */
    static Command reportable(Words words) {
        Optional<String> firm = words.optional("firm", Names::upper);
        Optional<LocalDate> date = words.optional("date", Values::date);
        return venue -> of(venue, firm, view(venue, date).reportable().stream()).forEach(venue::emit);
    }

    /** {@code statistics [symbol=SYMBOL] [date=DATE]} */
    static Command statistics(Words words) {
        Optional<String> symbol = words.optional("symbol", Names::upper)
                .or(() -> words.nextIf(word -> true).map(Names::upper));
        Optional<LocalDate> date = words.optional("date", Values::date);
        return venue -> {
            DayView day = view(venue, date);
            listings(venue, day, symbol).map(day::statistics).forEach(venue::emit);
        };
    }

    /** {@code position-limits} */
    static void limits(Venue venue) {
        Limits limits = Limits.of(venue);
        limits.all().forEach((target, sizes) -> {
            sizes.forEach((firm, size) -> {
                Event limit = venue.event(Event.Kind.POSITION_LIMIT).with("target", target);
                venue.emit((firm.equals(Limits.EVERY_FIRM) ? limit : limit.with("firm", firm))
                        .with("limit", Long.valueOf(size)));
            });
            limits.above(target)
                    .forEach(held -> venue.emit(held.getKey()
                            .describe(venue, venue.event(Event.Kind.OVER_LIMIT).with("target", target))
                            .with("qty", held.getValue())));
        });
    }

    /** A verb that only shows admits no firm. */
    static int firm(Venue venue, String name) {
        return venue.firms()
                .find(name)
                .orElseThrow(() -> Refusal.of("there is no firm " + name))
                .id();
    }

    private static Stream<Event> of(Venue venue, Optional<String> firm, Stream<Event> events) {
        Optional<String> known = firm.map(name -> venue.firms().name(firm(venue, name)));
        return events.filter(event -> known.map(event.text("firm")::equals).orElse(true));
    }

    private static DayView view(Venue venue, Optional<LocalDate> date) {
        return new DayView(venue, date.orElse(venue.today()));
    }

    private static Stream<Listing> listings(Venue venue, DayView day, Optional<String> symbol) {
        return symbol.map(name -> Stream.of(venue.listings().require(name))).orElseGet(() -> day.listings(0));
    }
}
