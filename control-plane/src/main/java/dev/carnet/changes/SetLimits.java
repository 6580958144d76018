package dev.carnet.changes;

import dev.carnet.operators.Role;
import dev.carnet.rules.Settings;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.SettingsDraft;
import dev.carnet.venue.Venue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** {@code set SYMBOL|PRODUCT key=value... [base=STAMP]} */
public final class SetLimits implements Proposal {
    /** In place of a setting that operators have not given, and that so comes from the tables. */
    private static final String UNSET = "-";

    private final String target;
    private final Settings change;

    /** The stamp of the settings that the operator edited. */
    private final Optional<String> base;

    SetLimits(String target, Settings change, Optional<String> base) {
        this.base = base;
        this.target = target;
        this.change = change;
    }

    public static Command parse(String target, Words words) {
        Settings change = Settings.parse(words);
        Optional<String> base = words.optional("base", Function.identity());
        Command command = Controlled.parse(new SetLimits(target, change, base), Role.OPERATOR, words);
        words.finish();
        if (change.written().isEmpty()) {
            throw new BadInputException("nothing is set; give a key=value such as x=2%");
        }
        return command;
    }

    /** Gives settings the values that {@link #replaced} found. */
    static Plan putBack(Venue venue, String target, Map<Slot, String> values) {
        Map<String, Map<String, String>> own = SettingsDraft.own(venue, target);
        values.forEach((slot, value) -> {
            Map<String, String> settings = own.get(slot.subject());
            if (settings != null) {
                settings.compute(slot.key(), (key, current) -> value.equals(UNSET) ? null : value);
            }
        });
        return plan(SettingsDraft.replacing(venue, own), venue.applied(target));
    }

    @Override
    public Plan plan(Venue venue) {
        base.ifPresent(stamp -> SettingsSheet.of(venue, target).requireStamp(stamp));
        Event applied = venue.applied(target);
        change.written().forEach(applied::with);
        return plan(SettingsDraft.changing(venue, target, change), applied);
    }

    @Override
    public boolean needsApproval(Approval level) {
        return level == Approval.ALL;
    }

    @Override
    public String target() {
        return target;
    }

    @Override
    public Map<Slot, String> replaced(Venue venue) {
        Map<Slot, String> values = new LinkedHashMap<>();
        SettingsDraft.own(venue, target)
                .forEach((subject, own) -> change.written().keySet().stream()
                        .filter(key -> SettingsDraft.reaches(venue, target, subject, key))
                        .forEach(key -> values.put(new Slot(subject, key), own.getOrDefault(key, UNSET))));
        return values;
    }

    private static Plan plan(SettingsDraft draft, Event applied) {
        return new Plan(draft::differences, draft::outside, origin -> draft.apply(origin.acknowledge(applied)));
    }
}
