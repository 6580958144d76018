package dev.carnet.venue;

import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import java.util.OptionalLong;

/** A live node, as its control plane reaches it. */
public interface Host {
    /**
     * A new link, which hears every firm's events.
     *
     * @throws dev.carnet.client.NodeUnavailableException if the node is away
     */
    NodeLink connect(NodeListener listener);

    /** The node's time in nanoseconds since 1970, if it can be read without asking over the link. */
    OptionalLong timeNs();

    /** Has the node take a snapshot, and emits a {@code snapshot} event. */
    void snapshot(Venue venue);

    /** Whether the node is a cluster's member. */
    default boolean isMember() {
        return false;
    }

    /** Whether this control plane is the one to act. Any other stands by. */
    default boolean isOurs() {
        return true;
    }

    /** Hears that the control plane has done all that fell due before it connected. */
    default void caughtUp() {}

    /** Hears, before {@link #caughtUp}, that nothing has fallen due or soon will. */
    default void nothingIsDue() {}

    /** Runs often on the control plane's thread, between commands. It may commit. */
    default void tend(Venue venue) {}
}
