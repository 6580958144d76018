package dev.carnet.venue;

import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** {@code halt TARGET} and {@code resume TARGET}, of a symbol, a product or an underlying. */
public record SwitchHalt(String target, boolean halted) implements Command {
    static SwitchHalt parse(boolean halted, Words words) {
        return new SwitchHalt(words.operand("target", Names::upper), halted);
    }

    /** {@code halts}: whatever keeps instruments from trading in their hours. */
    static void list(Venue venue) {
        venue.halts()
                .targets()
                .forEach(target -> venue.emit(venue.event(Event.Kind.HALT).with("target", target)));
        venue.halts()
                .imposed()
                .forEach((measure, target) -> venue.emit(
                        venue.event(Event.Kind.HALT).with("target", target).with("measure", measure)));
        Sessions sessions = venue.sessions();
        venue.listings().all().stream()
                .filter(sessions::isReserved)
                .forEach(listing -> venue.emit(venue.event(Event.Kind.RESERVATION)
                        .with("symbol", listing.symbol())
                        .with("auction", DateTimeFormatter.ISO_LOCAL_TIME.format(sessions.nextTry(listing)))));
    }

    /** Refuses a name that is no symbol, product or underlying. */
    public static void requireKnown(Venue venue, String target) {
        if (venue.listings().find(target).isEmpty()
                && venue.rules().product(target).isEmpty()
                && !venue.underlyings().isKnown(target)) {
            throw new Refusal(Reason.UNKNOWN_INSTRUMENT, target + " is not a symbol, a product or an underlying");
        }
    }

    /** As {@link #requireKnown}, and refuses a symbol that has expired. */
    public static void requireLive(Venue venue, String target) {
        requireKnown(venue, target);
        venue.listings().find(target).map(Listing::contract).ifPresent(venue.schedule()::requireUnexpired);
    }

    @Override
    public void applyTo(Venue venue) {
        if (halted) {
            requireLive(venue, target);
        } else if (!venue.halts().has(target)) {
            requireKnown(venue, target);
            throw notHalted(venue);
        }
        commit(venue, () -> venue.halts().set(target, halted));
    }

    /** Starts or ends an emergency measure's halt, with whatever else is staged. */
    public void applyAs(Venue venue, String measure) {
        commit(venue, () -> venue.halts().impose(measure, target, halted));
    }

    private void commit(Venue venue, Runnable change) {
        String before = Fields.yesOrNo(venue.halts().stops(target));
        change.run();
        String after = Fields.yesOrNo(venue.halts().stops(target));
        venue.note(target, "halted", before, after);
        venue.sessions().live().forEach(venue.sessions()::stage);
        venue.commit(venue.applied(target).with("halted", after));
    }

    private Refusal notHalted(Venue venue) {
        if (venue.halts().stops(target)) {
            return new Refusal(Reason.BAD_STATE, "an emergency measure halts " + target + "; see: emergencies");
        }
        List<String> others = venue.listings()
                .find(target)
                .map(listing -> venue.halts().over(listing.contract()))
                .orElse(List.of());
        String hint = others.isEmpty() ? "" : "; it is stopped by the halt of " + String.join(" and ", others);
        return new Refusal(Reason.BAD_STATE, "there is no halt of " + target + hint);
    }
}
