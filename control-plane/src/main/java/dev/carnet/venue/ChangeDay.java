package dev.carnet.venue;

import dev.carnet.calendar.DayKind;
import dev.carnet.rules.Refusal;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code day DATE open|closed|early-close [at=HH:MM] [calendar=NAME]} */
public record ChangeDay(LocalDate date, DayKind kind, Optional<LocalTime> close, Optional<String> calendar)
        implements Command {
    public static ChangeDay parse(Words words) {
        ChangeDay change = new ChangeDay(
                words.operand("date", Values::date),
                words.operand("kind of day", name -> Names.choose(name, DayKind.class)),
                words.optional("at", Values::time),
                words.optional("calendar", Names::lower));
        if (change.close.isPresent() && change.kind != DayKind.EARLY_CLOSE) {
            throw new BadInputException("at= goes only with early-close");
        }
        return change;
    }

    @Override
    public void applyTo(Venue venue) {
        override(venue, name -> venue.calendar().override(name, date, kind, close));
    }

    /** Changes the day until an emergency measure is lifted, with whatever else is staged. */
    public void impose(Venue venue, long measure) {
        override(venue, name -> venue.calendar().impose(measure, name, date, kind, close));
    }

    /** Ends what {@link #impose} did, with whatever else is staged. */
    public static void lift(Venue venue, long measure, LocalDate date) {
        commit(venue, date, () -> venue.calendar().lift(measure), venue.applied(date.toString()));
    }

    private void override(Venue venue, Consumer<String> ofCalendar) {
        LocalDate today = venue.schedule().today();
        Collection<String> exchange = venue.calendar().exchange();
        Refusal.unless(!date.isBefore(today), date + " has gone by");
        Refusal.unless(
                calendar.isEmpty() || exchange.contains(calendar.get()),
                "the exchange's calendars are " + String.join(", ", exchange));
        Event applied = venue.applied(date.toString()).with("day", Names.of(kind));
        close.ifPresent(time -> applied.with("at", time.toString()));
        calendar.ifPresent(name -> applied.with("calendar", name));
        Collection<String> names = calendar.isPresent() ? List.of(calendar.get()) : exchange;
        commit(venue, date, () -> names.forEach(ofCalendar), applied);
    }

    private static void commit(Venue venue, LocalDate date, Runnable change, Event applied) {
        Map<String, String> before = described(venue, date);
        change.run();
        venue.note(date.toString(), before, described(venue, date));
        for (Listing listing : venue.sessions().live()) {
            Listing moved =
                    listing.with(listing.contract().redated(venue.calendar().catalogue(), venue.today()));
            if (!moved.contract().end().equals(listing.contract().end())) {
                venue.note(listing.symbol(), listing.described(), moved.described());
                venue.listings().stage(moved);
            }
            venue.listings().put(moved);
        }
        venue.commit(applied);
        venue.schedule().replan();
    }

    @Override
    public void size(Demand demand) {
        demand.bandChange();
    }

    private static Map<String, String> described(Venue venue, LocalDate date) {
        Map<String, String> days = new LinkedHashMap<>();
        venue.calendar()
                .exchange()
                .forEach(name -> days.put(name, venue.calendar().describe(name, date)));
        return days;
    }
}
