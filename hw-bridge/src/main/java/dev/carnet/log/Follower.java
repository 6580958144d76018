package dev.carnet.log;

import dev.carnet.node.Outlet;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.agrona.DirectBuffer;

/**
 * State that, like the node's, is a function of the log: it sees each input, then the node's events for it, in a replay
 * as in trading. It runs on the node's thread, and never waits.
 */
public interface Follower extends Outlet {
    /** Names its part of a snapshot, for good. */
    String name();

    /** Comes before the node is given the input, and has its prefix, if any. */
    default void onInput(Stream stream, int session, DirectBuffer buffer, int offset, int length) {}

    /** Starts with the version of what it writes. */
    void save(DataOutput out) throws IOException;

    /** Comes after the node has been loaded. */
    void load(DataInput in) throws IOException;
}
