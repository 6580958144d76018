package dev.carnet.changes;

import dev.carnet.rules.Settings;
import dev.carnet.rules.TableName;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The temporary change of an emergency measure. It has the measure's name, waits for no approval, and ends with it. */
public final class Imposed {
    private final Proposal proposal;

    private Imposed(Proposal proposal) {
        this.proposal = proposal;
    }

    public static Imposed settings(String target, Settings change) {
        return new Imposed(new SetLimits(target, change, Optional.empty()));
    }

    public static Imposed table(TableName name, String csv) {
        return new Imposed(new ChangeTables(List.of(name), List.of(csv), Optional.empty(), Optional.empty()));
    }

    /** Makes the change, with whatever else is staged. */
    public void start(Venue venue, String measure, Instant end) {
        Plan plan = proposal.plan(venue);
        Origin origin = Origin.of(venue, measure);
        Pending change = new Pending(
                origin,
                Pending.Status.SCHEDULED,
                "",
                Optional.empty(),
                Optional.empty(),
                proposal.target(),
                0,
                Map.of());
        new Lapses(venue).begin(change, proposal, end);
        plan.commit().accept(origin);
    }

    /** Puts back what a measure changed, with whatever else is staged. */
    public static void end(Venue venue, String measure) {
        Docket docket = new Docket(venue);
        Pending change = docket.require(measure);
        Plan plan = new Lapses(venue).end(change);
        docket.remove(change);
        plan.commit().accept(Course.origin(venue, measure));
    }

    /** Stages that a measure's change stays for good. */
    public static void abandon(Venue venue, String measure) {
        Docket docket = new Docket(venue);
        docket.find(measure).ifPresent(docket::remove);
    }

    /** Takes a step of a measure's lapse, which the audit trail gives to its author. Says whether it was not refused. */
    public static boolean lapse(Venue venue, String measure, String by, String reason, Runnable step) {
        return new Course(venue).run(new Origin(measure, by, "", reason, "lapse " + measure), step);
    }
}
