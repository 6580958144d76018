package dev.carnet.feed;

import static dev.carnet.client.Prices.NONE;
import static dev.carnet.feed.FedNode.TICK;
import static dev.carnet.sbe.Side.BUY;
import static dev.carnet.sbe.Side.SELL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.EventReader;
import dev.carnet.client.Leg;
import dev.carnet.client.Listing;
import dev.carnet.client.NodeListener;
import dev.carnet.feed.PublicBook.Level;
import dev.carnet.feed.PublicBook.Statistics;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.feed.LegTradeDecoder;
import dev.carnet.sbe.feed.TradeDecoder;
import dev.carnet.sbe.notices.StrategyDefinedDecoder;
import dev.carnet.sbe.notices.StrategyDefinedEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.agrona.DirectBuffer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Strategies, implied prices, crosses and notices, as a reader sees them. */
class LinkedBooksTest implements FeedListener, NodeListener {
    private static final int SPREAD = FedNode.INSTRUMENTS;

    @AutoClose
    private final EmbeddedDriver driver = EmbeddedDriver.launch();

    private final List<String> heard = new ArrayList<>();

    @Test
    void aReadersBooksAndImpliedPricesAreTheNodesAcrossRestarts() throws IOException {
        int books = SPREAD + FedNode.STRATEGIES.size();
        RandomDay day = new RandomDay(5, books);
        RandomDay sameDay = new RandomDay(5, books);
        FedNode silent = new FedNode().list().link();
        byte[] saved = silent.save();
        List<String> before = null;
        try (FeedClient reader = FeedClient.connect(driver.aeron(), Feed.IPC, this)) {
            for (int start = 0; start < 3; start++) {
                try (FedNode venue = new FedNode().load(saved)) {
                    venue.feed.open(driver.aeron(), Feed.IPC);
                    venue.catchUp(reader);
                    if (before != null) {
                        assertThat(ReadersTest.describe(reader)).isEqualTo(before);
                    }
                    for (int round = 0; round < 400; round++) {
                        assertAgrees(venue, reader);
                        day.play(venue, 15);
                        venue.catchUp(reader);
                    }
                    before = ReadersTest.describe(reader);
                    saved = venue.save();
                    sameDay.play(silent, 400 * 15);
                    assertThat(afterSequence(saved))
                            .as("a replay, which publishes nothing")
                            .isEqualTo(afterSequence(silent.save()));
                }
            }
        }
        for (String kind : List.of("implied buy", "implied sell", "leg", "COMMITTED", "CROSS", "quote")) {
            assertThat(heard).as(kind).filteredOn(each -> each.contains(kind)).hasSizeGreaterThan(10);
        }
    }

    @Test
    void eachKindOfNewsIsToldAndCountedAsItShouldBe() {
        try (FedNode venue = new FedNode().list();
                FeedClient reader = FeedClient.connect(driver.aeron(), Feed.IPC, this)) {
            venue.feed.open(driver.aeron(), Feed.IPC);
            venue.catchUp(reader);
            Listing basis = new Listing(2, 7, "BASIS", FedNode.TICKS).withFuture(0);
            venue.control.put(Listing.key(2), basis.toBytes());
            venue.link().catchUp(reader);
            PublicBook near = reader.book(0).orElseThrow();
            PublicBook spread = reader.book(SPREAD).orElseThrow();
            assertThat(spread.listing().orElseThrow().legs()).containsExactly(new Leg(0, 1), new Leg(1, -1));
            assertThat(reader.book(2).orElseThrow().listing()).contains(basis);

            venue.control.bookTrade(
                    trade -> trade.kind(TradeKind.BLOCK).seller(1).quantity(500).price(7 * TICK));
            venue.control.notice(
                    new StrategyDefinedEncoder(), notice -> notice.firm(1).instrument(1));
            venue.control.notice(
                    new StrategyDefinedEncoder(), notice -> notice.firm(-1).instrument(SPREAD));
            venue.control.commit(2);
            venue.orders.order(0, 1, SPREAD, BUY, 20, 0).send();
            venue.orders.order(1, 1, SPREAD, SELL, 20, 0).send();
            assertThat(news(venue, reader)).containsExactly("0 BLOCK", "notice 3 #0", "3 BOOK", "0 leg 20", "1 leg 20");
            assertThat(near.statistics()).isEqualTo(new Statistics(NONE, NONE, NONE, NONE, 520, Optional.empty()));

            venue.orders.order(0, 2, 0, BUY, 9, TICK).send();
            venue.orders.order(0, 3, 1, SELL, 30, 2 * TICK).show(4).send();
            venue.orders.amend(0, 2, NONE, 3 * TICK);
            assertThat(news(venue, reader)).as("conflated").containsExactly("3 quote BUY");
            assertThat(spread.implied(BUY)).contains(new Level(TICK, 4));
            assertThat(spread.depth(BUY, 5)).isEmpty();

            venue.orders.order(1, 2, SPREAD, SELL, 1, TICK).send();
            venue.orders.cancel(0, 3);
            venue.orders.cross(cross -> cross.quantity(10).price(5 * TICK));
            assertThat(news(venue, reader))
                    .containsExactly(
                            "3 BOOK implied buy",
                            "0 BOOK implied sell",
                            "1 BOOK implied buy",
                            "0 CROSS",
                            "3 quote BUY");
            assertThat(spread.implied(BUY)).isEmpty();
            assertThat(near.statistics())
                    .isEqualTo(new Statistics(3 * TICK, 5 * TICK, 3 * TICK, 5 * TICK, 531, Optional.empty()));
        }
    }

    @Override
    public void onTrade(PublicBook book, TradeDecoder trade) {
        String implied =
                trade.implied().buy() ? " implied buy" : trade.implied().sell() ? " implied sell" : "";
        heard.add(book.instrument() + " " + trade.kind() + implied);
    }

    @Override
    public void onLegTrade(PublicBook book, LegTradeDecoder leg) {
        heard.add(book.instrument() + " leg " + leg.quantity());
    }

    @Override
    public void onImplied(PublicBook book, Side side) {
        heard.add(book.instrument() + " quote " + side);
    }

    @Override
    public void onNotice(DirectBuffer buffer, int offset, int length) {
        new EventReader(this).send(buffer, offset, length);
    }

    @Override
    public void onStrategyDefined(StrategyDefinedDecoder notice) {
        heard.add("notice " + notice.instrument() + " #" + notice.sequence());
    }

    private List<String> news(FedNode venue, FeedClient reader) {
        venue.catchUp(reader);
        List<String> news = List.copyOf(heard);
        heard.clear();
        return news;
    }

    /** The test's own queries take sequence numbers, and the node saves its last one after its version. */
    private static byte[] afterSequence(byte[] saved) {
        return Arrays.copyOfRange(saved, Integer.BYTES + Long.BYTES, saved.length);
    }

    private static void assertAgrees(FedNode venue, FeedClient reader) {
        venue.statuses().forEach((instrument, status) -> {
            PublicBook book = reader.book(instrument).orElseThrow();
            assertThat(book.state()).isEqualTo(status.state());
            for (Side side : List.of(BUY, SELL)) {
                assertThat(book.depth(side, Integer.MAX_VALUE)).isEqualTo(venue.depth(instrument, side));
                assertThat(book.implied(side)).isEqualTo(venue.implied(instrument, side));
            }
        });
    }
}
