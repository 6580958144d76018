package dev.carnet.changes;

import dev.carnet.operators.Role;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TableName;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Change;
import dev.carnet.venue.Command;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Store;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives a venue versioned rule tables, pending changes, approval and an audit trail. */
public final class ChangeControl implements Extension {
    @Override
    public List<Verb> verbs() {
        return List.of(
                new Verb("table", Role.VIEWER, TableVerb::parse),
                Verb.of("settings", Role.VIEWER, SettingsSheet::parse),
                Verb.of("changes", Role.VIEWER, words -> ChangeControl::listPending),
                Verb.of("approval", Role.VIEWER, Approval::parse),
                Verb.of("approve", Role.SUPERVISOR, ChangeControl::approve),
                Verb.of("withdraw", Role.OPERATOR, ChangeControl::withdraw),
                Verb.of("audit", Role.VIEWER, ShowAudit::parse));
    }

    @Override
    public Rulebook rules(Store store, Rulebook given) {
        Versions versions = new Versions(store);
        return versions.isEmpty()
                ? given
                : new Rulebook(versions.tables(versions.current().number()));
    }

    /** Stores every table that the store lacks, so that no later release's copy takes its place. */
    @Override
    public void started(Venue venue) {
        Versions versions = new Versions(venue.store());
        List<TableName> missing = Stream.of(TableName.values())
                .filter(table -> versions.isEmpty() || versions.current().since(table) == Versions.SHIPPED)
                .toList();
        if (!missing.isEmpty()) {
            versions.add(venue.rules().tables(), missing, venue.now(), new Origin("", "", "", "start", ""));
        }
        Course course = new Course(venue);
        new Docket(venue).all().forEach(course::arm);
    }

    @Override
    public void changing(Venue venue, Change change) {
        new AuditTrail(venue.store()).add(change.time(), Course.origin(venue, ""), change.differences());
    }

    private static void listPending(Venue venue) {
        new Docket(venue).all().forEach(change -> venue.emit(change.event(venue, change.status())));
    }

    /** A scenario has one operator, so it names the second. */
    private static Command approve(Words words) {
        String name = words.operand("change", Names::upper);
        Optional<String> by = words.optional("by", Function.identity());
        if (words.flag("dry-run")) {
            return venue -> new Course(venue).preview(name);
        }
        return venue -> {
            Refusal.unless(by.isEmpty() || !venue.isLive(), "by= is for scenarios; here your token says who you are");
            new Course(venue).approve(name, by.orElse(venue.operator().name()));
        };
    }

    private static Command withdraw(Words words) {
        String name = words.operand("change", Names::upper);
        return venue -> new Course(venue).withdraw(name);
    }
}
