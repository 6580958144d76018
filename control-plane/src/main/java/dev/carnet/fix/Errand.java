package dev.carnet.fix;

import dev.carnet.sbe.Reason;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.field.PossDupFlag;
import quickfix.field.PossResend;

/** A request that may go to several shards and has one answer. The session waits for it, and it gathers what they say. */
final class Errand {
    final Label label;
    /** Why quotes were refused, by their symbols. */
    final Map<String, Refused> refusedQuotes = new HashMap<>();

    /** Set if a shard would not take the request at all. */
    @Nullable
    Refused refused;

    int cancelled;
    /** Orders whose state takes no cancel. */
    int kept;

    private final Outbox outbox;
    private final Message request;

    Errand(Outbox outbox, Label label, Message request) {
        this.outbox = outbox;
        this.label = label;
        this.request = request;
    }

    /** Each kind of request has ids of its own. They are kept by shard, since a crash may come between two shards. */
    static String key(Label label, Lane lane) {
        return label.type() + " " + lane.shard + " " + label.id();
    }

    /**
     * Sends to each lane in turn. A possible duplicate skips those that have had it, and an id used today is refused.
     *
     * @return false if all have had it, and so it has been answered
     */
    boolean run(List<Lane> lanes, Consumer<Lane> send) {
        boolean repeated = Fields.isSet(request.getHeader(), PossDupFlag.FIELD)
                || Fields.isSet(request.getHeader(), PossResend.FIELD);
        List<Lane> due = lanes.stream().filter(lane -> !hasHad(lane, repeated)).toList();
        if (!repeated && due.size() < lanes.size()) {
            throw new Refused(Reason.DUPLICATE_ID);
        }
        for (Lane lane : due) {
            lane.answers.gather(this, () -> {
                send.accept(lane);
                lane.sync();
            });
        }
        return lanes.isEmpty() || !due.isEmpty();
    }

    private boolean hasHad(Lane lane, boolean onAnyDay) {
        long day = outbox.used.dayOf(key(label, lane));
        if (day == UsedIds.NEVER) {
            return false;
        }
        // This finds out whether the day has changed.
        lane.sync();
        return onAnyDay || day == lane.today().toEpochDay();
    }
}
