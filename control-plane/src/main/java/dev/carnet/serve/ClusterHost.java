package dev.carnet.serve;

import dev.carnet.alerts.Alerts;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.server.ClusterNode;
import dev.carnet.server.Standing;
import dev.carnet.venue.Host;
import dev.carnet.venue.Lull;
import dev.carnet.venue.Venue;
import java.util.Map;
import java.util.OptionalLong;

/** A cluster, as the control plane of one member reaches it: only while that member leads. */
final class ClusterHost implements Host {
    /** Under it, the members whose difference has been raised, so that a new leader does not raise it again. */
    private static final String DIFFERING = "digest-mismatch/";

    private final ClusterNode node;
    private long term;

    ClusterHost(ClusterNode node) {
        this.node = node;
    }

    @Override
    public boolean isMember() {
        return true;
    }

    @Override
    public boolean isOurs() {
        return node.standing().leads();
    }

    @Override
    public NodeLink connect(NodeListener listener) {
        term = node.standing().term();
        return node.connectControl(listener);
    }

    @Override
    public void caughtUp() {
        node.admitFirms();
    }

    @Override
    public void nothingIsDue() {
        node.admitFirms();
    }

    @Override
    public void tend(Venue venue) {
        Standing standing = node.standing();
        if (!standing.leads() || standing.term() != term) {
            throw new NodeUnavailableException("this member's lead has ended");
        }
        standing.digests().forEach(digest -> judge(venue, digest));
        Lull.note(venue);
    }

    @Override
    public OptionalLong timeNs() {
        return OptionalLong.empty();
    }

    @Override
    public void snapshot(Venue venue) {
        RemoteHost.askForSnapshot(venue);
    }

    private void judge(Venue venue, Standing.Digest digest) {
        String key = DIFFERING + digest.member();
        boolean raised = venue.store().get(key).isPresent();
        if (digest.agrees() && raised) {
            venue.store().remove(key);
            venue.commit();
        } else if (!digest.agrees() && !raised) {
            venue.store().put(key, Map.of("record", Long.toString(digest.record())));
            Alerts.raise(
                    venue,
                    "DIGEST_MISMATCH",
                    alert -> alert.with("member", (long) digest.member())
                            .with("leader", (long) node.members().own())
                            .with("record", digest.record())
                            .with("digest", digest.sha())
                            .with("cause", "the state of member " + digest.member() + " differs from the leader's"));
            venue.commit();
        }
    }
}
