package dev.carnet.operators;

import dev.carnet.venue.Event;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A live venue, as its operators reach it. Any thread may call. */
public interface Desk {
    /** The operator whose token this is. */
    Optional<Operator> identify(String token);

    /**
     * Runs one command of the command language, and gives its events once all that it changed is in the journal. The
     * first line is the command; any that follow are its attachment, such as a rule table.
     *
     * @throws dev.carnet.text.BadInputException if the text is no command
     * @throws ForbiddenException if the operator's role does not allow it
     * @throws dev.carnet.client.NodeUnavailableException if the node is away, or too many commands are waiting
     */
    List<Event> run(Operator operator, String command);

    /**
     * As the other, but a command that this operator has already had run with this key and text is not run again. It
     * gives one {@code repeated} event, or the {@code rejected} of its order. A desk that keeps no receipts ignores the key.
     */
    default List<Event> run(Operator operator, String command, String key) {
        return run(operator, command);
    }

    /** Gives the listener every event from now until the result is run, none of them with a secret. It must not wait. */
    Runnable subscribe(Consumer<Event> listener);

    /** Whether the node is there, and commands are being taken. */
    boolean healthy();
}
