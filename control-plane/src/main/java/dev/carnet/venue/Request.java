package dev.carnet.venue;

import dev.carnet.operators.Role;
import dev.carnet.rules.Refusal;
import java.util.Optional;

/**
 * A command, as an operator gave it.
 *
 * @param text its line, and any attachment
 * @param role the least that may give it
 */
public record Request(String text, String verb, Role role, Optional<String> reason, Command command) {
    /** A command that no text spelled. */
    public static Request of(Command command) {
        return new Request("", "", Role.VIEWER, Optional.empty(), command);
    }

    /** The reason, for a command that is refused with this cause if it gives none. */
    public String requireReason(String otherwise) {
        return reason.filter(given -> !given.isBlank()).orElseThrow(() -> Refusal.of(otherwise));
    }

    /** The text without its attachment. */
    public String line() {
        return text.lines().findFirst().orElse("");
    }
}
