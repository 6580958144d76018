package dev.carnet.alerts;

import dev.carnet.rules.Cell;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.Optional;

/** {@code alerts [code=CODE] [date=DATE] [before=ALERT] [limit=N]} */
record ShowAlerts(Optional<String> code, Optional<LocalDate> date, long before, int limit) implements Command {
    private static final int USUAL_PAGE = 20;
    private static final int LONGEST_PAGE = 1000;

    static ShowAlerts parse(Words words) {
        return new ShowAlerts(
                words.optional("code", Names::upper),
                words.optional("date", Values::date),
                words.optional("before", Values::count).orElse(Long.MAX_VALUE),
                words.optional("limit", Cell.wholeNumber(1, LONGEST_PAGE)).orElse(USUAL_PAGE));
    }

    @Override
    public void applyTo(Venue venue) {
        Alerts.kept(venue.store())
                .filter(alert -> Alerts.number(alert) < before
                        && code.map(alert.text("code")::equals).orElse(true)
                        && date.map(alert.time().toLocalDate()::equals).orElse(true))
                .limit(limit)
                .forEach(venue::emit);
    }
}
