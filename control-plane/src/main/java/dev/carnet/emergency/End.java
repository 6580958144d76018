package dev.carnet.emergency;

import dev.carnet.changes.Moment;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.TradingDay;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Venue;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** {@code until=TIME} or {@code for=LENGTH}, as the end that it gives a measure that starts at some time. */
record End(Optional<UnaryOperator<Instant>> after) {
    /** Past any limit, and well inside the calendar. */
    private static final long MOST_DAYS = 100_000;

    static End parse(Words words) {
        Optional<UnaryOperator<Instant>> until = words.optional("until", text -> Moment.parse(text)::near);
        Optional<UnaryOperator<Instant>> length = words.optional("for", End::length);
        if (until.isPresent() && length.isPresent()) {
            throw new BadInputException("give until= or for=, not both");
        }
        return new End(until.or(() -> length));
    }

    /** Refuses an end that is missing, has gone by, or is too far away. */
    Instant in(Venue venue) {
        Instant now = venue.now();
        Instant end = after.orElseThrow(() -> Refusal.of("a measure needs an end: until= or for="))
                .apply(now);
        Refusal.unless(end.isAfter(now), "the end, " + Montreal.written(end) + ", is not after now");
        int days = venue.rules().emergencies().longestDays();
        Instant latest = daysAfter(now, days);
        Refusal.unless(
                !end.isAfter(latest), "a measure lasts at most " + days + " days, until " + Montreal.written(latest));
        return end;
    }

    private static UnaryOperator<Instant> length(String text) {
        if (Names.lower(text).endsWith("d")) {
            long days = Math.max(0, Math.min(Values.count(text.substring(0, text.length() - 1)), MOST_DAYS));
            return start -> daysAfter(start, days);
        }
        Duration length = Values.duration(text);
        return start -> start.plus(length);
    }

    /** At the same time of day in Montréal. */
    private static Instant daysAfter(Instant start, long days) {
        return start.atZone(TradingDay.MONTREAL).plusDays(days).toInstant();
    }
}
