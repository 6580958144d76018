package dev.carnet.feed;

import static dev.carnet.feed.FedNode.TICK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Prices;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.feed.TradeDecoder;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readers' books against the node's own, over real Aeron. */
class ReadersTest {
    @AutoClose
    private final EmbeddedDriver driver = EmbeddedDriver.launch();

    private static final class Tally implements FeedListener {
        int losses;
        int bookTrades;
        int auctionTrades;

        @Override
        public void onLost() {
            losses++;
        }

        @Override
        public void onTrade(PublicBook book, TradeDecoder trade) {
            bookTrades += trade.kind() == TradeKind.BOOK ? 1 : 0;
            auctionTrades += trade.kind() == TradeKind.AUCTION ? 1 : 0;
        }
    }

    @ParameterizedTest(name = "over UDP: {0}")
    @ValueSource(booleans = {false, true})
    void readersAgreeWithTheNodeThoughOneJoinsLateAndOneStalls(boolean udp) throws IOException {
        String address = freeAddress();
        String channel = udp ? FeedClient.udp(address, "127.0.0.1") : Feed.IPC;
        RandomDay day = new RandomDay(udp ? 2 : 1);
        Tally ofSteady = new Tally();
        Tally ofStalled = new Tally();
        try (FedNode venue = new FedNode().list();
                EmbeddedDriver elsewhere = EmbeddedDriver.launch()) {
            venue.feed.open(driver.aeron(), (udp ? Feed.udp(address) + "|" : Feed.IPC + "?") + "term-length=256k");
            try (FeedClient steady = FeedClient.connect(driver.aeron(), channel, ofSteady);
                    FeedClient stalled = FeedClient.connect((udp ? elsewhere : driver).aeron(), channel, ofStalled)) {
                venue.catchUp(steady, stalled);
                for (int round = 0; round < 300; round++) {
                    day.play(venue, 40);
                    venue.catchUp(steady);
                    assertAgrees(venue, steady);
                }
                try (FeedClient late = FeedClient.connect(driver.aeron(), channel, new Tally())) {
                    venue.await(
                            () -> {
                                day.play(venue, 3);
                                venue.catchUp(steady);
                                return late.isCurrent() && ofStalled.losses > 0 && stalled.isCurrent();
                            },
                            late,
                            stalled);
                    venue.catchUp(steady, stalled, late);
                    assertSameBooks(steady, late);
                    assertSameBooks(steady, stalled);
                    assertAgrees(venue, steady);
                }
            }
        }
        assertThat(ofSteady.losses).isZero();
        assertThat(ofSteady.bookTrades).isGreaterThan(500);
        assertThat(ofSteady.auctionTrades).isGreaterThan(100);
    }

    @Test
    void aSnapshotIsExactThoughTradingGoesOnWhileItIsSent() {
        RandomDay day = new RandomDay(3);
        try (FedNode venue = new FedNode().list()) {
            for (int id = 100; id < 20_000; id++) {
                venue.orders
                        .order(0, id, id % 3, Side.BUY, 5, -(9 + id % 500) * TICK)
                        .goodTill(99_999)
                        .send();
            }
            venue.feed.open(driver.aeron(), Feed.IPC);
            try (FeedClient reader = FeedClient.connect(driver.aeron(), Feed.IPC, new Tally())) {
                int[] next = {0};
                venue.await(
                        () -> {
                            venue.orders.amend(0, 100 + next[0]++ * 7919L % 19_900, 1 + next[0] % 9, Prices.NONE);
                            return reader.isCurrent();
                        },
                        reader);
                venue.catchUp(reader);
                assertAgrees(venue, reader);
                assertThat(reader.book(0).orElseThrow().orders(Side.BUY)).hasSizeGreaterThan(6_000);
                day.play(venue, 500);
                venue.catchUp(reader);
                assertAgrees(venue, reader);
            }
        }
    }

    @Test
    void aReaderFollowsTheVenueThroughRestartsWhichLoseNothing() throws IOException {
        RandomDay day = new RandomDay(4);
        RandomDay sameDay = new RandomDay(4);
        FedNode unbroken = new FedNode().list();
        byte[] saved = unbroken.save();
        List<String> before = null;
        try (FeedClient reader = FeedClient.connect(driver.aeron(), Feed.IPC, new Tally())) {
            for (int start = 0; start < 4; start++) {
                try (FedNode venue = new FedNode().load(saved)) {
                    venue.feed.open(driver.aeron(), Feed.IPC);
                    venue.catchUp(reader);
                    if (before != null) {
                        assertThat(describe(reader)).isEqualTo(before);
                    }
                    day.play(venue, 1_500);
                    sameDay.play(unbroken, 1_500);
                    venue.catchUp(reader);
                    assertAgrees(venue, reader);
                    assertAgrees(unbroken, reader);
                    before = describe(reader);
                    saved = venue.save();
                    assertThat(saved).isEqualTo(unbroken.save());
                }
            }
        }
    }

    private static void assertAgrees(FedNode venue, FeedClient reader) {
        venue.statuses().forEach((instrument, status) -> {
            PublicBook book = reader.book("spread" + instrument).orElseThrow();
            assertThat(book.state()).isEqualTo(status.state());
            assertThat(book.indicative()).isEqualTo(status.indicative());
            assertThat(book.bands().yHigh()).isEqualTo(8 * TICK);
            assertThat(
                            book.statistics().closedDay().isPresent()
                                    ? Prices.NONE
                                    : book.statistics().last())
                    .isEqualTo(status.lastTrade());
            for (Side side : List.of(Side.BUY, Side.SELL)) {
                List<PublicBook.Level> depth = venue.depth(instrument, side);
                assertThat(book.depth(side, Integer.MAX_VALUE)).isEqualTo(depth);
                assertThat(book.orders(side).stream()
                                .collect(Collectors.toMap(
                                        PublicBook.Order::price, PublicBook.Order::quantity, Long::sum)))
                        .isEqualTo(depth.stream()
                                .collect(Collectors.toMap(PublicBook.Level::price, PublicBook.Level::quantity)));
            }
        });
    }

    private static void assertSameBooks(FeedClient expected, FeedClient actual) {
        assertThat(describe(actual)).isEqualTo(describe(expected));
        for (PublicBook book : expected.books()) {
            PublicBook other = actual.book(book.instrument()).orElseThrow();
            assertThat(other.orders(Side.BUY)).isEqualTo(book.orders(Side.BUY));
            assertThat(other.orders(Side.SELL)).isEqualTo(book.orders(Side.SELL));
        }
    }

    /** All but the ids. A restart rebuilds each queue from the device, so this also checks the order of the queues. */
    static List<String> describe(FeedClient reader) {
        return reader.books().stream()
                .map(book -> List.of(
                                book.listing(),
                                book.state(),
                                book.bands(),
                                book.indicative(),
                                book.statistics(),
                                book.implied(Side.BUY),
                                book.implied(Side.SELL),
                                queue(book, Side.BUY),
                                queue(book, Side.SELL))
                        .toString())
                .toList();
    }

    private static List<String> queue(PublicBook book, Side side) {
        return book.orders(side).stream()
                .map(order -> order.quantity() + " at " + order.price())
                .toList();
    }

    private static String freeAddress() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
            return "127.0.0.1:" + socket.getLocalPort();
        }
    }
}
