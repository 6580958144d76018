package dev.carnet.recovery;

import static dev.carnet.client.Prices.toWire;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.client.Listing;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.device.Capacity;
import dev.carnet.feed.Feed;
import dev.carnet.feed.FeedClient;
import dev.carnet.feed.FeedListener;
import dev.carnet.feed.PublicBook;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.serve.LocalHost;
import dev.carnet.server.LiveNode;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.Event;
import dev.carnet.venue.LiveVenue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens a folder that `carnet serve` wrote at commit e2d6372, before there were strategies. It was killed at 10:00 on
 * 2026-03-02, with a trade, an order and a setting after its snapshot. Never write the folder again: users have its like.
 */
@Timeout(60)
class ReleasedVenueTest {
    /** A venue's clock runs while it is down, so the test starts it a minute after it was killed. */
    private static final Instant SOON_AFTER = Instant.parse("2026-12-21T18:11:23Z");

    private static final String SECRET_OF_AAA = "52cb3750875ff872ac11a51c2be5ee6773368b8542b2123a373a498566bbb962";
    private static final String NIGHT_DESK =
            "night-desk.f2dd06689b8df297d691d983d306ae80dc3e2e656d68415f3df628d45ec6c7bd";

    @TempDir
    private Path dir;

    private LiveVenue venue;

    @Test
    void itOpensWholeAndTradesOn() throws IOException {
        unzip("venue-with-outrights.zip");
        assertVerifies("records    1 to 243, all sound", "snapshots  1, each the same");

        List<String> log = new CopyOnWriteArrayList<>();
        LiveNode.Options options = new LiveNode.Options(dir, SimDevice::new)
                .capacity(new Capacity(64, 16, 1_000, 200))
                .wallClock(() -> SOON_AFTER);
        try (LiveNode node = LiveNode.start(options);
                LiveVenue opened = LiveVenue.start(Rulebook.shipped(), new LocalHost(node), log::add)) {
            venue = opened;
            node.admitFirms();
            assertThat(node.recovery()).isEqualTo("recovered 243 records, 26 of them by replay");
            assertBooks();
            assertControls();
            assertReports(node);
            assertFeed(node);
            assertThat(run("buy CGBM26 13 120.05 id=sweep firm=AAA account=client"))
                    .containsSubsequence("trade=T3", "sell=offer", "qty=5", "sell=iceberg", "triggered", "buy=stop");
        }
        assertThat(log).isEmpty();
        assertVerifies("snapshots  2, each the same");
    }

    private void assertBooks() {
        assertThat(run("book CGBM26")).contains("bids=5@119.95,8@119.90,7@119.80", "asks=6@120.01,5@120.05");
        assertThat(run("book OGBM26C120")).contains("bids=10@1.000", "asks=10@1.400");
        assertThat(run("orders"))
                .containsSubsequence(
                        "id=offer",
                        "id=iceberg",
                        "id=stop",
                        "id=a-long-good-till-label",
                        "id=dated",
                        "id=BBB/OGBM26C120/bid",
                        "id=17",
                        "id=18");
        assertThat(run("instruments")).containsSubsequence("CGBM26", "OPEN", "BAXM26", "HALTED");
    }

    private void assertControls() {
        assertThat(run("bands CGBM26")).contains("x-low=117.60", "y-low=118.80");
        assertThat(run("bands BAXM26")).contains("x-low=96.04");
        assertThat(run("bands OGBM26C120")).contains("control=1.260");
        assertThat(run("firms")).containsSubsequence("firm=AAA", "firm=BBB", "stp=resting");
        assertThat(run("table diff 1 2")).contains("subject=settings/rate-futures", "before=1%", "after=1.5%");
        assertThat(run("changes")).contains("change=C1", "status=scheduled");
        assertThat(run("audit")).containsSubsequence("after-the-snapshot", "reason=review", "reason=volatility");
        assertThat(venue.identify(NIGHT_DESK)).isPresent();
    }

    private static void assertReports(LiveNode node) {
        List<String> reports = new ArrayList<>();
        NodeListener listener = new NodeListener() {
            @Override
            public void onOrderAccepted(OrderAcceptedDecoder order) {
                reports.add("accepted " + order.quantity());
            }

            @Override
            public void onOrderFilled(OrderFilledDecoder fill) {
                reports.add("filled " + fill.quantity());
            }
        };
        Logon logon = Logon.to(node.channels().get(0), "AAA", SECRET_OF_AAA).fromReport(1);
        try (Session session = Session.logon(node.aeron(), logon, listener)) {
            assertThat(session.listings())
                    .map(Listing::symbol)
                    .containsExactly("CGBM26", "SXFH26", "BAXM26", "OGBM26C120");
            assertThat(session.firmNamed("BBB")).hasValue(1);
        }
        assertThat(reports)
                .containsExactly(
                        "accepted 10", "filled 4", "accepted 3", "accepted 2", "accepted 7", "filled 2", "accepted 7");
    }

    private static void assertFeed(LiveNode node) {
        try (FeedClient feed = FeedClient.connect(node.aeron(), Feed.IPC, new FeedListener() {})) {
            while (!feed.isCurrent() && !Thread.currentThread().isInterrupted()) {
                feed.poll();
                LockSupport.parkNanos(100_000);
            }
            PublicBook book = feed.book("CGBM26").orElseThrow();
            long high = toWire("120.01");
            long low = toWire("119.95");
            assertThat(book.statistics())
                    .isEqualTo(new PublicBook.Statistics(high, high, low, low, 6, Optional.empty()));
            assertThat(book.depth(Side.SELL, 5)).map(PublicBook.Level::quantity).containsExactly(6L, 5L);
        }
    }

    private void assertVerifies(String... lines) {
        Call verify = Call.carnet("journal", "verify", dir);
        assertThat(verify.status()).as(verify.err()).isZero();
        assertThat(verify.out()).contains(lines);
    }

    private String run(String command) {
        return venue.run(Operator.ADMIN, command).stream().map(Event::toString).collect(joining("\n"));
    }

    private void unzip(String resource) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream(resource))) {
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                Path file = dir.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
    }
}
