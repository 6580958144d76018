package dev.carnet.changes;

import dev.carnet.operators.Role;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Venue;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** A proposal, with {@code [dry-run] [at=TIME] [until=TIME | for=LENGTH]}. */
record Controlled(
        Proposal proposal,
        Role role,
        boolean dryRun,
        Optional<Moment> at,
        Optional<Moment> until,
        Optional<Duration> length)
        implements Command {
    private static final Duration LONGEST = Duration.ofDays(366);

    static Controlled parse(Proposal proposal, Role role, Words words) {
        Controlled change = new Controlled(
                proposal,
                role,
                words.flag("dry-run"),
                words.optional("at", Moment::parse),
                words.optional("until", Moment::parse),
                words.optional("for", Controlled::length));
        if (change.until.isPresent() && change.length.isPresent()) {
            throw new BadInputException("give until= or for=, not both");
        }
        return change;
    }

    @Override
    public Role role(Role ofVerb) {
        return dryRun ? Role.VIEWER : role;
    }

    @Override
    public void size(Demand demand) {
        if (!dryRun) {
            proposal.size(demand);
            // Once as it starts, and once as it lapses.
            demand.bandChange();
            demand.bandChange();
        }
    }

    @Override
    public void applyTo(Venue venue) {
        Instant now = venue.now();
        Optional<Instant> start = at.map(moment -> moment.near(now));
        Optional<Instant> end = until.map(moment -> moment.near(start.orElse(now)));
        start.ifPresent(time -> Refusal.unless(!time.isBefore(now), "at=" + Montreal.written(time) + " has gone by"));
        end.ifPresent(time -> Refusal.unless(
                time.isAfter(start.orElse(now)),
                "until=" + Montreal.written(time) + " is not after the change starts"));
        Plan plan = proposal.plan(venue);
        boolean held = proposal.needsApproval(Approval.level(venue.store()));
        if (dryRun) {
            Report.dryRun(venue, plan, held);
        } else if (held || at.isPresent() || isTemporary()) {
            Docket docket = new Docket(venue);
            Pending pending = new Pending(
                    Origin.of(venue, docket.nextName()),
                    held ? Pending.Status.AWAITING_APPROVAL : Pending.Status.SCHEDULED,
                    venue.request().text(),
                    start,
                    end,
                    proposal.target(),
                    0,
                    Map.of());
            new Course(venue).open(pending, plan);
        } else {
            new Lapses(venue).supersede(proposal);
            plan.commit().accept(Origin.of(venue, ""));
        }
    }

    private boolean isTemporary() {
        return until.isPresent() || length.isPresent();
    }

    private static Duration length(String text) {
        Duration length = Values.duration(text);
        if (length.isNegative() || length.isZero() || length.compareTo(LONGEST) > 0) {
            throw new BadInputException("a change lasts more than 0s, and at most " + LONGEST.toHours() + "h");
        }
        return length;
    }
}
