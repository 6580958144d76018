package dev.carnet.emergency;

import dev.carnet.alerts.Alerts;
import dev.carnet.changes.Imposed;
import dev.carnet.emergency.Measure.Decree;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.notices.MeasureState;
import dev.carnet.text.Names;
import dev.carnet.venue.ChangeDay;
import dev.carnet.venue.SwitchHalt;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.BiConsumer;

/** Takes a measure from its start to its end. Its record, its notice and its effect are one commit, at both. */
final class Course {
    private static final int LONGEST_TEXT = 1000;

    private final Venue venue;
    private final Register register;

    Course(Venue venue) {
        this.venue = venue;
        register = new Register(venue);
    }

    void start(Decree decree, End end, BiConsumer<Venue, Measure> effect) {
        String reason = venue.request().requireReason("a measure needs a reason=TEXT");
        Refusal.unless(
                Math.max(reason.length(), decree.terms().length()) <= LONGEST_TEXT,
                "a measure's reason and its terms have at most " + LONGEST_TEXT + " characters each");
        Instant until = end.in(venue);
        // A scenario admits a new firm with a commit, which must come before anything is staged.
        decree.firm().ifPresent(venue.firms()::named);
        Measure measure = new Measure(
                register.takeNumber(),
                decree,
                venue.operator().name(),
                reason,
                venue.now(),
                until,
                MeasureState.IN_FORCE);
        stage(measure, "");
        venue.note(measure.name(), "target", "", decree.target());
        venue.note(measure.name(), "until", "", Montreal.written(until));
        Alerts.raise(venue, "EMERGENCY", measure::describe);
        effect.accept(venue, measure);
        venue.emit(measure.event(venue));
        arm(measure);
    }

    void lift(String name) {
        Measure measure = register.require(name);
        end(measure, MeasureState.LIFTED, () -> putBack(measure));
    }

    void arm(Measure measure) {
        venue.at(measure.until(), () -> {
            if (register.inForce().contains(measure)) {
                lapse(measure);
            }
        });
    }

    private void lapse(Measure measure) {
        if (!byTheClock(measure, MeasureState.LAPSED, () -> putBack(measure))) {
            byTheClock(measure, MeasureState.FAILED, () -> {
                Imposed.abandon(venue, measure.name());
                Alerts.raise(venue, "LAPSE_FAILED", alert -> alert.with("change", measure.name()));
                venue.commit(venue.applied(measure.decree().target()));
            });
        }
    }

    private boolean byTheClock(Measure measure, MeasureState how, Runnable commit) {
        return Imposed.lapse(venue, measure.name(), measure.by(), measure.reason(), () -> end(measure, how, commit));
    }

    private void end(Measure measure, MeasureState how, Runnable commit) {
        Measure ended = measure.ended(how, venue.now());
        stage(ended, Names.of(measure.state()));
        commit.run();
        venue.emit(ended.event(venue));
    }

    private void stage(Measure measure, String was) {
        register.put(measure);
        measure.announce(venue);
        venue.note(measure.name(), "status", was, Names.of(measure.state()));
    }

    private void putBack(Measure measure) {
        String target = measure.decree().target();
        switch (measure.decree().kind()) {
            case HALT -> new SwitchHalt(target, false).applyAs(venue, measure.name());
            case LIQUIDATION_ONLY -> Liquidation.of(venue).commit(target);
            case BANDS, HOURS -> Imposed.end(venue, measure.name());
            case DAY -> ChangeDay.lift(venue, measure.number(), LocalDate.parse(target));
            case SETTLE -> new FixedPrices(venue).end(measure);
            default -> venue.commit(venue.applied(target));
        }
    }
}
