package dev.carnet.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.device.Capacity;
import dev.carnet.sbe.Side;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.BitUtil;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Members in one process. The control plane's tests kill real ones. */
@Tag("slow")
class ClusterNodeTest {
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();

    @TempDir
    Path dir;

    private ClusterNode[] nodes = new ClusterNode[3];
    private String list = FreePorts.members(3);
    private UnaryOperator<LiveNode.Options> terms = options -> options;

    @AfterEach
    void stopAll() {
        CloseHelper.closeAll(nodes);
        Arrays.fill(nodes, null);
    }

    @Test
    void theStateOutlivesItsLeaderAnEmptiedFolderAndARestartOfAll() {
        start(0, 1, 2);
        try (Rig rig = new Rig(leader())) {
            assertThat(rig.open().trade(1, 3_000).trades).isPositive();
            snapshot(rig);
            rig.trade(2, 500);
        }
        int first = leader().members().own();
        stop(first);
        IoUtil.delete(dir.resolve("" + first).toFile(), false);
        try (Rig rig = new Rig(leader())) {
            assertThat(rig.trade(3, 500).trades).isPositive();
        }
        terms = options -> options.capacity(new Capacity(4, 4, 4_000, 128));
        start(first);
        awaitAgreement();
        List<String> orders;
        try (Rig rig = new Rig(leader())) {
            orders = rig.orders();
        }

        stopAll();
        start(0, 1, 2);
        try (Rig rig = new Rig(leader())) {
            assertThat(rig.orders()).isNotEmpty().isEqualTo(orders);
            rig.trade(4, 500);
        }
        awaitAgreement();
        assertThat(failures).isEmpty();
    }

    @Test
    void aBackupRestoresItsMemberOrAClusterThatHasLostEveryDisk() throws IOException {
        start(0, 1, 2);
        List<String> orders;
        try (Rig rig = new Rig(leader())) {
            rig.open().trade(1, 3_000);
            snapshot(rig);
            orders = rig.trade(2, 500).orders();
        }
        awaitAgreement();
        int saved = (leader().members().own() + 1) % 3;
        stop(saved);
        Rig.copy(dir.resolve("" + saved), dir.resolve("backup"));
        start(saved);
        try (Rig rig = new Rig(leader())) {
            assertThat(rig.trade(3, 500).orders()).isNotEqualTo(orders);
        }
        stop(saved);
        IoUtil.delete(dir.resolve("" + saved).toFile(), false);
        Rig.copy(dir.resolve("backup"), dir.resolve("" + saved));
        start(saved);
        awaitAgreement();
        stopAll();
        IntStream.range(0, 3)
                .forEach(member -> IoUtil.delete(dir.resolve("" + member).toFile(), false));

        Rig.copy(dir.resolve("backup"), dir.resolve("" + saved));
        start(saved, (saved + 1) % 3);
        try (Rig rig = new Rig(leader())) {
            assertThat(rig.orders()).isNotEmpty().isEqualTo(orders);
        }
        start((saved + 2) % 3);
        awaitAgreement();
    }

    @Test
    void aMemberComesBackFromAKillInTheMiddleOfAWriteButNotFromDamage() throws IOException {
        start(0, 1, 2);
        try (Rig rig = new Rig(leader())) {
            // More of a log than Aeron reads at once by default.
            rig.open().trade(1, 30_000);
        }
        awaitAgreement();
        int killed = (leader().members().own() + 1) % 3;
        Path folder = dir.resolve("" + killed);
        // A running member's files are as a kill would leave them.
        Rig.copy(folder, dir.resolve("left"));
        stop(killed);
        IoUtil.delete(folder.toFile(), false);
        Files.move(dir.resolve("left"), folder);
        beginAFrame(folder.resolve("cluster/archive/0-0.rec"));

        start(killed);
        try (Rig rig = new Rig(leader())) {
            assertThat(rig.trade(2, 500).trades).isPositive();
        }
        awaitAgreement();

        stop(killed);
        try (RandomAccessFile log =
                new RandomAccessFile(folder.resolve("cluster/archive/0-0.rec").toFile(), "rw")) {
            log.seek(40);
            log.writeLong(0x0BAD);
        }
        start(killed);
        assertThatThrownBy(() -> await(() -> false)).hasMessageContaining("log is damaged");
    }

    /** Writes a frame that runs one byte into the next page, as far as the page's edge. */
    private static void beginAFrame(Path segment) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(segment.toFile(), "rw")) {
            long end = 0;
            for (int length; (length = Integer.reverseBytes(file.readInt())) > 0; file.seek(end)) {
                end += BitUtil.align(length, 32);
            }
            byte[] begun = new byte[(int) (4096 - end % 4096)];
            Arrays.fill(begun, (byte) 1);
            ByteBuffer.wrap(begun)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(begun.length + 1)
                    .putInt(0x0001_C000);
            file.seek(end);
            file.write(begun);
        }
    }

    @Test
    void aLeaderWithoutAMajorityAnswersNothingAndSaysWhy() {
        start(0, 1, 2);
        ClusterNode alone = leader();
        try (Rig rig = new Rig(alone).open()) {
            IntStream.range(0, 3).filter(member -> nodes[member] != alone).forEach(this::stop);
            rig.link.orders().order(0, 1, 0, Side.BUY, 1, 100).send();
            assertThatThrownBy(rig.link::sync).isInstanceOf(NodeUnavailableException.class);
            assertThat(rig.accepted).isZero();
        }
        await(() -> alone.standing().cause().contains("needs a majority, 2 of the 3"));
        assertThat(alone.standing().leads()).isFalse();
    }

    @Test
    void aMemberWhoseStateHasStrayedIsFoundOut() {
        start(0, 1, 2);
        new Rig(leader()).open().trade(1, 100).close();
        int stray = (leader().members().own() + 1) % 3;
        nodes[stray].ask(state -> {
            state.replica().node.advanceTo(Long.MAX_VALUE);
            return state;
        });

        await(() -> {
            leader().compareDigests();
            return leader().standing().digests().stream().anyMatch(digest -> !digest.agrees());
        });
        assertThat(leader().standing().digests())
                .filteredOn(digest -> !digest.agrees())
                .extracting(Standing.Digest::member)
                .containsExactly(stray);
    }

    @Test
    void aStandaloneVenueFoundsAClusterAndItsFoldersAreThenTheMembers() throws IOException {
        List<String> orders;
        try (Rig rig = new Rig(Rig.options(dir.resolve("0")))) {
            orders = rig.open().trade(1, 3_000).orders();
        }
        Rig.copy(dir.resolve("0"), dir.resolve("1"));
        Rig.copy(dir.resolve("0"), dir.resolve("2"));
        start(0, 1, 2);
        try (Rig rig = new Rig(leader())) {
            assertThat(rig.orders()).isNotEmpty().isEqualTo(orders);
        }
        awaitAgreement();
        stopAll();

        assertThatThrownBy(() -> LiveNode.start(Rig.options(dir.resolve("0")))).hasMessageContaining("--cluster");
        assertThatThrownBy(() -> ClusterNode.start(Rig.options(dir.resolve("0")), Members.parse(list, 1)))
                .hasMessageContaining("folder of member 0, not 1");
        list = FreePorts.members(2);
        assertThatThrownBy(() -> start(0)).hasMessageContaining("belongs to the cluster");
    }

    /** The snapshot is some sixty times the stream's buffer, so its writer has to wait for the archive. */
    @Test
    void aSnapshotOfAMillionOrdersRestoresWhole() {
        int orders = 1_000_000;
        nodes = new ClusterNode[1];
        list = FreePorts.members(1);
        terms = options -> options.capacity(new Capacity(2, 2, orders, 64));
        start(0);
        try (Rig rig = new Rig(leader()).open()) {
            for (int id = 0; id < orders; id++) {
                rig.link
                        .orders()
                        .order(0, id, 0, Side.BUY, 1 + id % 7, 1 + id % 150)
                        .send();
            }
            snapshot(rig);
            assertThat(rig.accepted).isEqualTo(orders);
        }
        stopAll();

        start(0);
        try (Rig rig = new Rig(leader())) {
            assertThat(counter(leader(), "replayed")).isLessThan(100);
            for (int id = 0; id < orders; id++) {
                rig.link.orders().cancel(0, id);
            }
            rig.link.sync();
            assertThat(rig.rejections).isEmpty();
        }
        assertThat(failures).isEmpty();
    }

    private void start(int... members) {
        for (int member : members) {
            LiveNode.Options options = terms.apply(Rig.options(dir.resolve("" + member)));
            nodes[member] = ClusterNode.start(options.onFailure(failures::add), Members.parse(list, member));
        }
    }

    private void stop(int member) {
        nodes[member].close();
        nodes[member] = null;
    }

    private Stream<ClusterNode> running() {
        return Stream.of(nodes).filter(Objects::nonNull);
    }

    private ClusterNode leader() {
        await(() -> running().anyMatch(node -> node.standing().leads()));
        return running().filter(node -> node.standing().leads()).findFirst().orElseThrow();
    }

    private void snapshot(Rig rig) {
        rig.link.control().put(LiveNode.SNAPSHOT_KEY, new byte[] {1});
        rig.link.control().commit(2);
        rig.link.sync();
        await(() -> running().allMatch(node -> counter(node, "snapshots_total") > 0));
        // The log goes on once the archive has all of it.
        rig.link.sync();
    }

    private void awaitAgreement() {
        await(() -> {
            leader().compareDigests();
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            Standing standing = leader().standing();
            return standing.digests().stream()
                            .filter(digest -> digest.record() == standing.record())
                            .count()
                    == nodes.length;
        });
        List<Standing.Digest> digests = leader().standing().digests();
        assertThat(digests).allMatch(Standing.Digest::agrees);
    }

    private static long counter(ClusterNode node, String name) {
        long[] found = {-1};
        node.aeron().countersReader().forEach((long value, int id, String label) -> {
            found[0] = label.startsWith("carnet_journal_" + name) ? value : found[0];
        });
        assertThat(found[0]).as(name).isNotNegative();
        return found[0];
    }

    private void await(BooleanSupplier condition) {
        long deadlineNs = System.nanoTime() + Duration.ofSeconds(40).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(failures).isEmpty();
            assertThat(System.nanoTime() - deadlineNs)
                    .as("%s", running().map(ClusterNode::standing).toList())
                    .isNegative();
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }
}
