package dev.carnet.changes;

import dev.carnet.alerts.Alerts;
import dev.carnet.changes.Pending.Status;
import dev.carnet.operators.Operator;
import dev.carnet.operators.Role;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.text.Names;
import dev.carnet.venue.Command;
import dev.carnet.venue.Request;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;

/** Takes a pending change through its course: approval, its start, and its lapse. Each step is one commit. */
final class Course {
    private final Venue venue;
    private final Docket docket;

    /** A step that the clock takes for a change's author. No operator's text spells it. */
    record Timed(Origin origin, Runnable step) implements Command {
        @Override
        public void applyTo(Venue venue) {
            step.run();
        }
    }

    Course(Venue venue) {
        this.venue = venue;
        docket = new Docket(venue);
    }

    /** That of the running step. */
    static Origin origin(Venue venue, String change) {
        return venue.request().command() instanceof Timed timed ? timed.origin() : Origin.of(venue, change);
    }

    void open(Pending change, Plan plan) {
        docket.takeName();
        if (isReady(change)) {
            start(change, "");
        } else {
            Report.differences(venue, plan.differences().get());
            hold(change, "");
        }
    }

    /** Shows an approver what a change would do now. */
    void preview(String name) {
        Report.dryRun(venue, awaiting(name).command().proposal().plan(venue), false);
    }

    void approve(String name, String approver) {
        Pending change = awaiting(name);
        if (change.origin().by().equalsIgnoreCase(approver)) {
            throw new Refusal(Reason.NOT_ELIGIBLE, name + " needs the approval of another operator than its author");
        }
        Pending approved = change.approved(approver);
        venue.note(name, "approved-by", "", approver);
        if (isReady(approved)) {
            start(approved, Names.of(change.status()));
        } else {
            hold(approved, Names.of(change.status()));
        }
    }

    /** One that is in force lapses now. */
    void withdraw(String name) {
        Pending change = docket.require(name);
        Refusal.unless(!change.isImposed(), name + " is an emergency measure; end it with: emergency lift " + name);
        Operator operator = venue.operator();
        if (!operator.role().includes(Role.SUPERVISOR) && !change.origin().by().equalsIgnoreCase(operator.name())) {
            throw new Refusal(Reason.NOT_ELIGIBLE, "only its author or a supervisor may withdraw " + name);
        }
        if (change.status() == Status.IN_FORCE) {
            lapse(change, Status.WITHDRAWN, Origin.of(venue, name));
        } else {
            close(change, Status.WITHDRAWN);
            venue.commit(change.event(venue, Status.WITHDRAWN));
        }
    }

    /** A timer only says when to look, so one whose change has gone does no harm. */
    void arm(Pending change) {
        change.due().ifPresent(time -> venue.at(time, this::fireDue));
    }

    /** At one time lapses go first, so that a change can take over from a temporary one. */
    private void fireDue() {
        docket.all().stream()
                .filter(change ->
                        change.due().filter(time -> !time.isAfter(venue.now())).isPresent())
                .sorted(Comparator.comparing((Pending change) -> change.due().orElseThrow())
                        .thenComparing(change -> change.status() != Status.IN_FORCE))
                .map(Pending::name)
                .toList()
                .forEach(name -> fire(docket.require(name)));
    }

    private void fire(Pending change) {
        boolean lapses = change.status() == Status.IN_FORCE;
        Origin origin = lapses ? change.origin().withCommand("lapse " + change.name()) : change.origin();
        Runnable step =
                lapses ? () -> lapse(change, Status.LAPSED, origin) : () -> start(change, Names.of(change.status()));
        if (!run(origin, step)) {
            run(origin, () -> {
                close(change, Status.FAILED);
                Alerts.raise(
                        venue,
                        lapses ? "LAPSE_FAILED" : "CHANGE_FAILED",
                        alert -> alert.with("change", change.name())
                                .with(
                                        "cause",
                                        lapses
                                                ? "its lapse was refused, so it stays"
                                                : "it was refused at its time, and is dropped"));
                venue.commit(change.event(venue, Status.FAILED));
            });
        }
    }

    boolean run(Origin origin, Runnable step) {
        return venue.run(new Operator(origin.by(), Role.OPERATOR), Request.of(new Timed(origin, step)));
    }

    private Pending awaiting(String name) {
        Pending change = docket.require(name);
        Refusal.unless(change.status() == Status.AWAITING_APPROVAL, name + " is not awaiting approval");
        return change;
    }

    private boolean isReady(Pending change) {
        return change.status() == Status.SCHEDULED
                && change.at().filter(venue.now()::isBefore).isEmpty();
    }

    private void hold(Pending change, String was) {
        docket.admit(change);
        venue.note(change.name(), "status", was, Names.of(change.status()));
        venue.commit(change.event(venue, change.status()));
        arm(change);
    }

    private void start(Pending change, String was) {
        Controlled command = change.command();
        Optional<Instant> end = change.until().or(() -> command.length().map(venue.now()::plus));
        Refusal.unless(end.isEmpty() || end.get().isAfter(venue.now()), change.name() + " was to have ended by now");
        Plan plan = command.proposal().plan(venue);
        Lapses lapses = new Lapses(venue);
        Pending started =
                end.map(time -> lapses.begin(change, command.proposal(), time)).orElse(change);
        if (end.isEmpty()) {
            lapses.supersede(command.proposal());
            docket.remove(change);
        }
        Status status = end.isEmpty() ? Status.APPLIED : Status.IN_FORCE;
        venue.note(change.name(), "status", was, Names.of(status));
        plan.commit().accept(change.origin());
        venue.emit(started.event(venue, status));
        if (end.isPresent()) {
            arm(started);
        }
    }

    private void lapse(Pending change, Status status, Origin origin) {
        Plan plan = new Lapses(venue).end(change);
        close(change, status);
        plan.commit().accept(origin);
        venue.emit(change.event(venue, status));
    }

    private void close(Pending change, Status status) {
        docket.remove(change);
        venue.note(change.name(), "status", Names.of(change.status()), Names.of(status));
    }
}
