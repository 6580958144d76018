package dev.carnet.operators;

import dev.carnet.server.Members;
import dev.carnet.server.Standing;
import dev.carnet.venue.Event;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The desk of a cluster's member, which runs commands only while it leads. */
public interface Member extends Desk {
    Members members();

    Standing standing();

    /** Whether this member leads, and its control plane has caught up. */
    boolean presides();

    /** Whether a token may see {@code status}. Out of touch with its cluster, a member takes its folder's too. */
    boolean showsStatusTo(String token);

    /** The {@code status} event of this member, with the other fields of the leader's if it gave one. */
    Event status(Optional<Instant> time, Map<String, Object> leaders);

    /** The addresses of the members' APIs, as they have announced them. */
    List<String> urls();
}
