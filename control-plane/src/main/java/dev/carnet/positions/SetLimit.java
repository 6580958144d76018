package dev.carnet.positions;

import dev.carnet.rules.Cell;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.util.Optional;

/** {@code position-limit TARGET QTY|off [firm=FIRM]} */
record SetLimit(String target, Optional<Long> size, Optional<String> firm) implements Command {
    private static final String OFF = "off";

    static SetLimit parse(Words words) {
        return new SetLimit(
                words.operand("target", Names::upper),
                words.operand(
                        "limit",
                        word -> word.equalsIgnoreCase(OFF)
                                ? Optional.empty()
                                : Optional.of((long) Cell.wholeNumber(0, SetPositions.LARGEST)
                                        .apply(word))),
                words.optional("firm", Names::upper));
    }

    @Override
    public void size(Demand demand) {
        firm.ifPresent(demand::firm);
    }

    @Override
    public void applyTo(Venue venue) {
        boolean known = venue.rules().product(target).isPresent()
                || venue.listings().all().stream()
                        .filter(listing -> !listing.contract().isDerived())
                        .flatMap(Limits::targets)
                        .anyMatch(target::equals);
        if (!known && !Limits.of(venue).all().containsKey(target)) {
            throw new Refusal(Reason.UNKNOWN_INSTRUMENT, target + " is no product, future, option or underlying");
        }
        String whose = firm.map(name -> venue.firms().named(name).name()).orElse(Limits.EVERY_FIRM);
        String after = size.map(String::valueOf).orElse(OFF);
        String before = Limits.of(venue).set(target, whose, size).orElse(OFF);
        venue.note(target, "position-limit" + firm.map(name -> ":" + name).orElse(""), before, after);
        Event applied = venue.applied(target).with("position-limit", after);
        firm.ifPresent(name -> applied.with("firm", name));
        venue.commit(applied);
    }
}
