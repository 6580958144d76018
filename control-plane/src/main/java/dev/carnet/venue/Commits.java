package dev.carnet.venue;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.control.ChangeAppliedDecoder;
import dev.carnet.sbe.control.ChangeRefusedDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Commits the staged settings and the staged values of the store as one change, and waits for the node's verdict. */
final class Commits implements NodeListener {
    /** The key under which the journal has the text of the command that caused a commit. */
    private static final String COMMAND = "command";

    /** How many events make a commit worth ending, since the node takes no order while it applies one. */
    private static final int LARGE = 128;

    private final Venue venue;
    private final List<Event> announcements = new ArrayList<>();
    private final NodeLink node;
    private final List<Change.Difference> differences = new ArrayList<>();
    private LongConsumer onApplied = sequence -> {};
    private LongConsumer watcher = sequence -> {};
    private long changeId;
    private long appliedSequence;
    private Reason refusal = Reason.NONE;
    private boolean everRefused;

    Commits(Venue venue, NodeLink node, NodeEvents events) {
        this.venue = venue;
        this.node = node;
        events.sendVerdictsTo(this);
    }

    void note(List<Change.Difference> more) {
        differences.addAll(more);
    }

    void announce(Event event) {
        announcements.add(event);
    }

    boolean hasStaged() {
        return venue.store().hasStaged() || !announcements.isEmpty();
    }

    boolean isLarge() {
        return announcements.size() >= LARGE;
    }

    /** Tells the watcher the sequence number of each commit from now on. */
    void watch(LongConsumer next) {
        watcher = next;
    }

    /** Whether the node has refused a change, after which the venue's picture may be ahead of it. */
    boolean everRefused() {
        return everRefused;
    }

    /** As {@link #commit}, for the change that the running request asks for. */
    void commitChange(LongConsumer applied) {
        Request request = venue.request();
        Change change =
                new Change(venue.operator(), venue.now(), request.reason(), request.line(), List.copyOf(differences));
        Verbs.EXTENSIONS.forEach(extension -> extension.changing(venue, change));
        if (!request.text().isEmpty()) {
            node.control().put(COMMAND, request.text().getBytes(UTF_8));
        }
        commit(applied, true);
    }

    /** The callback runs once the change holds, ahead of the events that it causes. */
    void commit(LongConsumer applied) {
        commit(applied, false);
    }

    private void commit(LongConsumer applied, boolean acknowledged) {
        differences.clear();
        venue.schedule().save();
        venue.tapeReader().save();
        venue.labels().stageForgotten();
        List<Event> announced = List.copyOf(announcements);
        announcements.clear();
        venue.store().send(node.control());
        onApplied = applied;
        refusal = Reason.NONE;
        venue.marks().beforeCommit(acknowledged);
        node.control().commit(++changeId);
        node.sync();
        if (refusal != Reason.NONE) {
            everRefused = true;
            venue.store().drop();
            throw new Refusal(
                    refusal,
                    refusal == Reason.CAPACITY
                            ? "the node has no room for another instrument, firm or stored value"
                            : "the node refused the change");
        }
        announced.forEach(event -> venue.report(event.with("sequence", appliedSequence)));
    }

    /** Forgets all that a refused command had staged. */
    void drop() {
        announcements.clear();
        differences.clear();
        venue.store().drop();
        node.control().abandon();
    }

    @Override
    public void onChangeApplied(ChangeAppliedDecoder change) {
        if (change.changeId() == changeId) {
            LongConsumer applied = onApplied;
            onApplied = sequence -> {};
            appliedSequence = change.sequence();
            venue.store().keep();
            watcher.accept(change.sequence());
            applied.accept(change.sequence());
        }
    }

    @Override
    public void onChangeRefused(ChangeRefusedDecoder change) {
        if (change.changeId() == changeId) {
            refusal = change.reason();
        }
    }
}
