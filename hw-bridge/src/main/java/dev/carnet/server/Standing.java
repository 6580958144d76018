package dev.carnet.server;

import java.util.List;

/**
 * Where a member stands in its cluster.
 *
 * @param leader its number, or {@link #NO_LEADER} during an election
 * @param record how many inputs this member has applied
 * @param cause why the cluster takes no order as far as this member knows, or empty
 * @param cluster the cluster's name, drawn when it was founded; empty until this member knows it
 * @param digests the latest that each member has reported, and that this one could compare with its own
 */
public record Standing(
        boolean leads, int leader, long term, long record, String cause, String cluster, List<Digest> digests) {
    public static final int NO_LEADER = -1;

    /** A member's SHA-256 of the node's state after a record. */
    public record Digest(int member, long record, String sha, boolean agrees) {}
}
