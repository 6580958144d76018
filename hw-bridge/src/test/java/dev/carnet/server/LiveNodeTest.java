package dev.carnet.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.client.EventReader;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.client.Session;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.journal.Journal;
import dev.carnet.journal.JournalException;
import dev.carnet.journal.Snapshots;
import dev.carnet.node.Outlet;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.session.Credential;
import dev.carnet.sim.SimDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.agrona.concurrent.status.CountersReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveNodeTest {
    @TempDir
    private Path dir;

    @TempDir
    private Path elsewhere;

    @Test
    void aSnapshotAndAReplayGiveTheStateThatWasLive() throws IOException {
        String digest;
        Path crashed;
        try (Rig rig = new Rig(Rig.options(dir).sync(true)).open().trade(1, 3_000)) {
            String earlier = rig.node.digest();
            rig.node.snapshot();
            digest = rig.trade(2, 3_000).node.digest();
            crashed = Rig.copy(dir, elsewhere.resolve("crashed"));
            assertThat(rig.trades).isGreaterThan(1_000);
            assertThat(digest).isNotEqualTo(earlier);
        }

        assertThat(List.of(Rig.replayed(crashed), Rig.recovered(crashed), Rig.replayed(dir), Rig.recovered(dir)))
                .containsOnly(digest);
        try (Rig rig = new Rig(Rig.options(crashed)).trade(3, 3_000)) {
            assertThat(rig.node.recovery()).contains("3001 of them by replay");
            assertThat(rig.node.digest()).isEqualTo(Rig.replayed(crashed));
        }
    }

    @Test
    void aLargeBookIsFetchedAheadBothLiveAndInAReplay() throws IOException {
        Capacity large = new Capacity(2, 2, 40_000, 64);
        AtomicInteger fetched = new AtomicInteger();
        Function<Capacity, Device> devices = capacity -> new Fetching(new SimDevice(capacity), fetched);
        String digest;
        try (Rig rig = new Rig(new LiveNode.Options(dir, devices).capacity(large)).open()) {
            for (int id = 0; id < 34_000; id++) {
                rig.link.orders().order(0, id, 0, Side.BUY, 1, 50).send();
            }
            rig.link.sync();
            fetched.set(0);
            for (int id = 0; id < 1_000; id++) {
                rig.link.orders().cancel(0, id);
            }
            rig.link.sync();
            assertThat(fetched).hasValue(1_000);
            digest = rig.node.digest();
        }
        fetched.set(0);
        try (Recovery recovery = new Recovery(dir, devices)) {
            recovery.replay();
            assertThat(recovery.digest()).isEqualTo(digest);
            assertThat(fetched).hasValueGreaterThan(1_000);
        }
    }

    /** Counts the orders that it is told to expect. */
    private record Fetching(Device device, AtomicInteger fetched) implements Device {
        @Override
        public Capacity capacity() {
            return device.capacity();
        }

        @Override
        public void execute(long[] beat, EventSink events) {
            device.execute(beat, events);
        }

        @Override
        public void expect(int[] slots, int count) {
            fetched.addAndGet(count);
            device.expect(slots, count);
        }

        @Override
        public void close() {
            device.close();
        }
    }

    @Test
    void aControlPlaneCanAskForASnapshot() {
        try (Rig rig = new Rig(Rig.options(dir)).open()) {
            assertThat(counters(rig.node.aeron().countersReader())).containsEntry("carnet_journal_snapshots_total", 0L);
            rig.link.control().put(LiveNode.SNAPSHOT_KEY, new byte[] {1});
            rig.link.control().commit(2);
            rig.link.sync();
            rig.open().node.digest();

            assertThat(counters(rig.node.aeron().countersReader())).containsEntry("carnet_journal_snapshots_total", 1L);
        }
    }

    @Test
    void theFolderHasOneVenueAndOneToken() throws IOException {
        Path token = dir.resolve(LiveNode.ADMIN_TOKEN);
        Path driver;
        String secret;
        try (LiveNode node = LiveNode.start(Rig.options(dir))) {
            assertThatThrownBy(() -> LiveNode.start(Rig.options(dir.resolve("."))))
                    .isInstanceOf(JournalException.class)
                    .hasMessageContaining("already running");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(token)))
                    .isEqualTo("rw-------");
            assertThat(Files.readAllLines(dir.resolve(LiveNode.CHANNELS))).isEqualTo(node.channels());
            driver = Path.of(Files.readString(dir.resolve(LiveNode.AERON_DIR)).strip());
            assertThat(driver).isDirectory();
            secret = Files.readString(token).strip();
        }
        assertThat(driver).doesNotExist();
        Files.delete(token);

        try (Rig rig = new Rig(Rig.options(dir));
                Session admin = Session.logon(
                        rig.node.aeron(), Logon.to("aeron:ipc", Credential.ADMIN, secret), new NodeListener() {})) {
            assertThat(admin.sync()).isPositive();
            assertThat(token).doesNotExist();
        }
    }

    @Test
    void theClockKeepsItsPlaceAndNeverGoesBack() {
        Instant start = Instant.parse("2020-03-02T15:00:00Z");
        Instant later = start.plus(Duration.ofDays(1));
        List<Instant> times = new ArrayList<>();
        for (LiveNode.Options options : List.of(
                Rig.options(dir).clock(start),
                Rig.options(dir),
                Rig.options(dir).clock(later),
                Rig.options(dir).clock(start))) {
            try (Rig rig = new Rig(options)) {
                rig.link.sync();
                times.add(Instant.EPOCH.plusNanos(rig.link.timeNs()));
            }
        }

        assertThat(times).isSorted().doesNotHaveDuplicates();
        assertThat(times.subList(0, 2)).allMatch(time -> time.isAfter(start) && time.isBefore(start.plusSeconds(600)));
        assertThat(times.subList(2, 4)).allMatch(time -> time.isAfter(later) && time.isBefore(later.plusSeconds(600)));
    }

    @Test
    void anOrderThatFoundTheDeviceFullStaysRefusedAfterItGrows() throws IOException {
        Capacity tiny = new Capacity(1, 1, 2, 4);
        List<Integer> accepted = new ArrayList<>();
        for (Capacity capacity : List.of(tiny, new Capacity(1, 1, 6, 4), tiny)) {
            try (Rig rig = new Rig(Rig.options(dir).capacity(capacity)).open()) {
                for (int i = 0; i < 3; i++) {
                    rig.link
                            .orders()
                            .order(0, accepted.size() * 3L + i, 0, Side.BUY, 1, 100)
                            .send();
                }
                rig.link.sync();
                accepted.add(rig.accepted);
                assertThat(rig.rejections).isSubsetOf("CAPACITY");
                assertThat(Rig.replayed(dir)).isEqualTo(rig.node.digest());
            }
        }

        assertThat(accepted).containsExactly(2, 3, 1);
    }

    @Test
    void retentionKeepsTwoSnapshotsAndTheJournalSinceTheOlder() throws IOException {
        String digest;
        try (Rig rig = new Rig(Rig.options(dir).retention(Duration.ZERO).snapshotEvery(50_000)).open()) {
            rig.trade(1, 300_000).node.snapshot();
            digest = rig.node.digest();
            assertThat(counters(rig.node.aeron().countersReader()))
                    .containsEntry("carnet_node_overflows_total", 0L)
                    .hasEntrySatisfying(
                            "carnet_journal_records_total", n -> assertThat(n).isGreaterThan(300_000));
        }
        List<Path> snapshots = new Snapshots(dir).list();

        assertThat(snapshots).hasSize(2);
        assertThat(new Journal(dir).segments()).noneMatch(segment -> segment.endsWith("0-0.rec"));
        assertThatThrownBy(() -> Rig.replayed(dir)).hasMessageContaining("no snapshot covers them");
        Files.delete(snapshots.get(1));
        assertThat(Rig.recovered(dir)).isEqualTo(digest);
    }

    @Test
    void aJournalThatCannotBeWrittenStopsTheNodeWithNothingMoreAcknowledged() throws IOException {
        CompletableFuture<Throwable> failure = new CompletableFuture<>();
        Path obstacle;
        int acknowledged;
        try (Rig rig = new Rig(Rig.options(dir).onFailure(failure::complete)).open()) {
            obstacle = Files.createDirectory(new Journal(dir).segments().get(0).resolveSibling("0-16777216.rec"));

            assertThatThrownBy(() -> rig.trade(1, 300_000)).isInstanceOf(NodeUnavailableException.class);
            assertThat(failure.join())
                    .isInstanceOf(JournalException.class)
                    .hasMessageContaining("cannot write the journal");
            acknowledged = rig.accepted;
        }
        Files.delete(obstacle);

        int[] stored = {0};
        var reader = new EventReader(new NodeListener() {
            @Override
            public void onOrderAccepted(OrderAcceptedDecoder event) {
                stored[0]++;
            }
        });
        try (Recovery recovery = new Recovery(dir, SimDevice::new, Outlet.of(reader))) {
            recovery.replay();
        }
        assertThat(acknowledged).isPositive().isLessThanOrEqualTo(stored[0]);
    }

    private static Map<String, Long> counters(CountersReader reader) {
        Map<String, Long> values = new HashMap<>();
        reader.forEach((long value, int id, String label) -> values.put(label.split(" ")[0], value));
        return values;
    }
}
