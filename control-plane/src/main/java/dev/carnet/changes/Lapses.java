package dev.carnet.changes;

import dev.carnet.rules.Refusal;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.venue.SettingsDraft;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Keeps what each temporary change must put back, as other changes come and go around it. */
final class Lapses {
    /** In place of a value that is no longer to be put back. */
    private static final String SUPERSEDED = "*";

    private final Venue venue;
    private final Docket docket;

    Lapses(Venue venue) {
        this.venue = venue;
        docket = new Docket(venue);
    }

    Pending begin(Pending change, Proposal proposal, Instant end) {
        if (!change.isImposed()) {
            requireFreeOfEmergencies(proposal);
        }
        long rank = docket.inForce().stream().mapToLong(Pending::rank).max().orElse(0) + 1;
        Pending started = change.inForce(end, rank, proposal.replaced(venue));
        docket.admit(started);
        return started;
    }

    /**
     * A lasting setting outlives the temporary ones under it. A lasting table is refused, since it was likely edited
     * from an export of the temporary one, whose cells would then never lapse.
     */
    void supersede(Proposal lasting) {
        requireFreeOfEmergencies(lasting);
        List<Pending> temporary = docket.inForce();
        Map<Slot, String> slots = temporary.isEmpty() ? Map.of() : lasting.replaced(venue);
        for (Pending change : temporary) {
            Map<Slot, String> superseded = new LinkedHashMap<>(owed(change));
            superseded.keySet().retainAll(slots.keySet());
            for (Slot slot : superseded.keySet()) {
                Refusal.unless(
                        !slot.isTable(),
                        change.name() + " has changed " + slot.key() + " for a time; withdraw it, or let it lapse");
            }
            superseded.replaceAll((slot, value) -> SUPERSEDED);
            docket.put(change.replacing(superseded));
        }
    }

    /** Puts back what a change replaced. Where a later one is in force, that one will. */
    Plan end(Pending change) {
        Map<Slot, String> owed = owed(change);
        for (Pending later : docket.inForce()) {
            if (later.rank() > change.rank()) {
                Map<Slot, String> passed = new LinkedHashMap<>(owed);
                passed.keySet().retainAll(owed(later).keySet());
                owed.keySet().removeAll(passed.keySet());
                docket.put(later.replacing(passed));
            }
        }
        if (change.target().isEmpty()) {
            Tables tables = venue.rules().tables();
            for (Map.Entry<Slot, String> table : owed.entrySet()) {
                tables = tables.with(TableName.parse(table.getKey().key()), table.getValue());
            }
            return ChangeTables.plan(venue, tables);
        }
        return SetLimits.putBack(venue, change.target(), owed);
    }

    /** What an emergency measure has set, only another may change. */
    private void requireFreeOfEmergencies(Proposal proposal) {
        for (Pending change : docket.inForce()) {
            if (change.isImposed()
                    && change.until().filter(venue.now()::isBefore).isPresent()) {
                Map<Slot, String> held = owed(change);
                for (Slot slot : proposal.replaced(venue).keySet()) {
                    Refusal.unless(
                            !held.containsKey(slot),
                            "the emergency measure " + change.name() + " holds " + slot.key()
                                    + (slot.isTable() ? "" : " of " + slot.subject()));
                }
            }
        }
    }

    /** With the instruments that have been listed since, and took the change from their product. */
    private Map<Slot, String> owed(Pending change) {
        Map<Slot, String> owed = new LinkedHashMap<>(change.replaced());
        if (venue.rules().product(change.target()).isPresent()) {
            Map<String, Map<String, String>> own = SettingsDraft.own(venue, change.target());
            Map<String, String> product = own.getOrDefault(change.target(), Map.of());
            change.replaced().forEach((slot, value) -> {
                if (slot.subject().equals(change.target())) {
                    own.forEach((symbol, settings) -> {
                        if (SettingsDraft.reaches(venue, change.target(), symbol, slot.key())
                                && Objects.equals(settings.get(slot.key()), product.get(slot.key()))) {
                            owed.putIfAbsent(new Slot(symbol, slot.key()), value);
                        }
                    });
                }
            });
        }
        owed.values().removeIf(SUPERSEDED::equals);
        return owed;
    }
}
