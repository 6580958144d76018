package dev.carnet.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.NodeListener;
import dev.carnet.sbe.market.TradedDecoder;
import dev.carnet.sbe.notices.SettledDecoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Holds what firms heard, and what members reported, against a node that took one member's log uninterrupted. */
final class ClusterAudit implements NodeListener {
    /** The instrument of each settlement, and of each trade. */
    final List<Integer> settled = new ArrayList<>();

    final List<Integer> traded = new ArrayList<>();

    private final Heard told = new Heard();
    private final UnbrokenNode node = new UnbrokenNode(told);

    ClusterAudit(Path dir) throws IOException {
        ClusterLog.read(dir, node);
        ClusterLog.read(dir, new UnbrokenNode(this));
    }

    void check(SteadyFirm firm) {
        assertThat(firm.refusals).isEmpty();
        assertCountsFromOne("requests that took effect", firm.labels);
        assertThat(firm.labels).hasSize((int) firm.sent);
        assertCountsFromOne("reports", firm.reports);
        assertThat(firm.heard.doubled).isZero();
        assertThat(firm.heard.counts).as("kinds of report").hasSize(6);
        assertThat(firm.heard.hashes).hasSize(1);
        assertThat(told.hashes).as("the hash of each firm's reports").containsAllEntriesOf(firm.heard.hashes);
    }

    /** Every digest that was ever reported is right, and each member reported one after the given record. */
    void checkDigests(long after) {
        assertThat(node.digests)
                .allSatisfy(
                        digest -> assertThat(digest.reported()).as("%s", digest).isEqualTo(digest.own()));
        assertThat(node.digests)
                .filteredOn(digest -> digest.record() >= after)
                .extracting(UnbrokenNode.Digest::member)
                .contains(0, 1, 2);
    }

    @Override
    public void onSettled(SettledDecoder event) {
        settled.add(event.instrument());
    }

    @Override
    public void onTraded(TradedDecoder event) {
        traded.add(event.instrument());
    }

    @Override
    public String toString() {
        return "%d records, %d terms, %d digests, reports %s"
                .formatted(node.record, node.terms, node.digests.size(), told.counts);
    }

    private static void assertCountsFromOne(String what, List<Long> numbers) {
        for (int i = 0; i < numbers.size(); i++) {
            assertThat(numbers.get(i)).as(what).isEqualTo(i + 1);
        }
    }
}
