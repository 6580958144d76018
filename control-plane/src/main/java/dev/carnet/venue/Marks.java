package dev.carnet.venue;

import dev.carnet.client.NodeListener;
import dev.carnet.operators.Operator;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.session.Marking;
import dev.carnet.sbe.session.ReceiptDecoder;
import dev.carnet.text.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a command that has a key take effect once. Its mark goes straight before its order, or the commit that
 * acknowledges it, so that no other commit, such as a timer's or one that stores a label, can be taken for it.
 */
final class Marks {
    private static final Pattern KEY = Pattern.compile("[ -~]{1,128}");

    private final Venue venue;

    /** The command that is running, until it has been marked. */
    private @Nullable UUID unmarked;

    private boolean committed;

    Marks(Venue venue) {
        this.venue = venue;
    }

    /** The same key from another operator, or on another text, names another command. */
    static UUID name(Operator operator, String key, Request request) {
        if (!KEY.matcher(key).matches()) {
            throw new BadInputException("an idempotency key is from 1 to 128 printable ASCII characters");
        }
        ByteBuffer hash = Digest.of(String.join("\n", operator.name(), key, request.text()));
        return new UUID(hash.getLong(), hash.getLong());
    }

    /** The answer to a command that has been run already. */
    Optional<Event> repeat(UUID command) {
        List<Event> found = new ArrayList<>();
        venue.ask(() -> venue.control().queryReceipt(command), new NodeListener() {
            @Override
            public void onReceipt(ReceiptDecoder receipt) {
                Event event = receipt.reason() == Reason.NONE
                        ? venue.event(Event.Kind.REPEATED)
                        : venue.event(Event.Kind.REJECTED).with("reason", receipt.reason());
                found.add(event.with("sequence", receipt.sequence()));
            }
        });
        return found.stream().findFirst();
    }

    /** A command that commits, but acknowledges no commit, gets its receipt when it is over. */
    void run(UUID command, Operator operator, Request request) {
        unmarked = command;
        committed = false;
        boolean done = false;
        try {
            done = venue.run(operator, request);
        } finally {
            boolean marked = unmarked == null;
            unmarked = null;
            if (marked) {
                venue.control().mark(command, Marking.NOTHING);
            } else if (done && committed) {
                venue.control().mark(command, Marking.ITSELF);
                venue.node().sync();
            }
        }
    }

    void beforeOrder() {
        mark(Marking.REQUEST);
    }

    void beforeCommit(boolean acknowledged) {
        committed |= isCommandsTurn();
        if (acknowledged) {
            mark(Marking.COMMIT);
        }
    }

    private void mark(Marking marking) {
        if (unmarked != null && isCommandsTurn()) {
            venue.control().mark(unmarked, marking);
            unmarked = null;
        }
    }

    private boolean isCommandsTurn() {
        return !venue.aftermath().isCatchingUp() && !venue.request().equals(Turns.NO_REQUEST);
    }
}
