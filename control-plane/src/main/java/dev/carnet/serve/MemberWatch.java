package dev.carnet.serve;

import dev.carnet.server.Standing;
import io.aeron.Aeron;
import io.aeron.Counter;
import java.util.List;
import java.util.function.Consumer;

/** Tells of a member's standing in metrics, and on standard error of each member whose state comes to differ. */
final class MemberWatch {
    private static final int TYPE_IDS = 2400;

    private final Counter leads;
    private final Counter term;
    private final Counter mismatches;
    private final Consumer<String> log;
    private List<Integer> differing = List.of();

    MemberWatch(Aeron aeron, Consumer<String> log) {
        this.log = log;
        leads = aeron.addCounter(TYPE_IDS, "carnet_cluster_leader Whether this member leads.");
        term = aeron.addCounter(TYPE_IDS + 1, "carnet_cluster_term The leadership term, as this member knows it.");
        mismatches = aeron.addCounter(
                TYPE_IDS + 2, "carnet_cluster_digest_mismatches Members whose latest digest differs from this one's.");
    }

    void see(Standing standing) {
        List<Standing.Digest> others =
                standing.digests().stream().filter(digest -> !digest.agrees()).toList();
        mismatches.setRelease(others.size());
        for (Standing.Digest digest : others) {
            if (!differing.contains(digest.member())) {
                log.accept("DIGEST_MISMATCH: after record " + digest.record() + ", the state of member "
                        + digest.member() + " differs from this member's");
            }
        }
        differing = others.stream().map(Standing.Digest::member).toList();
        leads.setRelease(standing.leads() ? 1 : 0);
        term.setRelease(standing.term());
    }
}
