package dev.carnet.recovery;

import static dev.carnet.cli.Call.carnet;
import static dev.carnet.client.Prices.toWire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.client.EventReader;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Prices;
import dev.carnet.client.Session;
import dev.carnet.device.Capacity;
import dev.carnet.feed.Feed;
import dev.carnet.feed.FeedClient;
import dev.carnet.feed.FeedListener;
import dev.carnet.feed.PublicBook;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.notices.AllocatedDecoder;
import dev.carnet.sbe.notices.GuaranteeAnnouncedDecoder;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.notices.Remedy;
import dev.carnet.sbe.notices.ReviewStatusDecoder;
import dev.carnet.sbe.notices.TradeCorrectedDecoder;
import dev.carnet.sbe.notices.TradeCorrectedEncoder;
import dev.carnet.sbe.notices.TradePart;
import dev.carnet.serve.LocalHost;
import dev.carnet.server.LiveNode;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.LiveVenue;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.agrona.DirectBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reviews on a live venue, as two firms' sessions and a reader of the feed hear them. */
class ReviewedDayTest {
    private static final int JUNE = 0;
    private static final int ROLL = 2;
    private static final int BASIS = 4;

    private final Map<String, String> secrets = new TreeMap<>();
    private final Notices toA = new Notices();
    private final Notices toB = new Notices();
    private final Notices toMarket = new Notices();

    @TempDir
    private Path dir;

    @Test
    void firmsAndTheFeedHearOfEveryCorrection(@TempDir Path scratch) {
        try (LiveNode node = start("2026-03-02T10:00");
                LiveVenue venue = control(node)) {
            list(node, venue);
            try (Session a = logon(node, "AAA", toA);
                    Session b = logon(node, "BBB", toB);
                    FeedClient feed = feed(node)) {
                trade(a, b, 1, JUNE, "120");
                trade(a, b, 2, JUNE, "121");
                trade(a, b, 3, JUNE, "119");
                trade(a, b, 4, ROLL, "1");
                trade(a, b, 5, BASIS, "0.5");
                b.orders().requestReview(b.firm(), 70, 2);
                b.orders().requestReview(b.firm(), 71, 99);
                b.orders().consentToCancel(b.firm(), 72, 3);
                await(() -> toB.heard.contains("72 T3 UNDER_REVIEW 120.6 121.4 NULL_VAL"), b::poll);
                a.orders().consentToCancel(a.firm(), 73, 3);
                await(() -> toA.heard.contains("73 T3 UNDER_REVIEW 120.6 121.4 NULL_VAL"), a::poll);
                run(venue, """
                        adjust T2
                        bust T3
                        bust T4 consent
                        guarantee STRADDLE 200 8.70 id=half buyer=AAA seller=HOUSE makers=sell""");
                a.sync();
                b.sync();
                await(() -> toMarket.heard.contains("guarantee of 100"), feed::poll);

                assertThat(toA.heard)
                        .containsSubsequence(
                                "2 T2 UNDER_REVIEW 119.6 120.4 SELL",
                                "2 T2 ADJUSTED TRADE 0 SELL 2 121 120.4",
                                "3 T3 CANCELLED TRADE 0 SELL 3 119 -",
                                "4 T4 CANCELLED TRADE 2 SELL 4 1 -",
                                "4 T4 CANCELLED LEG 0 SELL 4 119.5 -",
                                "4 T4 CANCELLED LEG 1 BUY 4 118.5 -");
                assertThat(toB.heard)
                        .containsSubsequence(
                                "2 T2 UNDER_REVIEW 119.6 120.4 BUY",
                                "70 T2 UNDER_REVIEW 119.6 120.4 NULL_VAL",
                                "71 UNKNOWN_ORDER",
                                "2 T2 ADJUSTED TRADE 0 BUY 2 121 120.4");
                assertThat(toMarket.heard)
                        .containsSubsequence(
                                "T5 INTERMEDIATE 888.5",
                                "0 T2 UNDER_REVIEW 119.6 120.4 NULL_VAL",
                                "0 T2 ADJUSTED TRADE 0 NULL_VAL 2 121 120.4",
                                "0 T4 CANCELLED LEG 1 NULL_VAL 4 118.5 -");
                assertThat(statistics(feed, "CGBM26")).isEqualTo("120 120.4 120 120.4 3");
                assertThat(statistics(feed, "ROLL")).isEqualTo("- - - - 0");
            }
        }
        // Yesterday's trade is no part of today's statistics.
        try (LiveNode node = start("2026-03-03T10:00");
                LiveVenue venue = control(node)) {
            run(venue, """
                    sell CGBM26 7 120.1 id=s
                    buy CGBM26 7 120.1 id=b
                    bust T1 force reason=late""");
            try (FeedClient feed = feed(node)) {
                assertThat(statistics(feed, "CGBM26")).isEqualTo("120.1 120.1 120.1 120.1 7");
            }
        }
        Path scenario = scratch.resolve("day.scn");
        assertThat(carnet("journal", "export", dir, "--out", scenario).err()).isEmpty();
        assertThat(scenario).content().contains("review T2 by=BBB", "consent T3 firm=AAA", "bust T3");
        Call run = carnet("run", scenario);
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(carnet("journal", "print", dir).out())
                .contains(" RequestReview ", " TradeCorrected ", " PricesRestated ")
                .doesNotContain("Unreadable");
    }

    @Test
    void tradesMadeBeforeThePricesAreRestatedStillCount() {
        try (LiveNode node = start("2026-03-02T10:00")) {
            try (LiveVenue venue = control(node)) {
                list(node, venue);
            }
            try (Session a = logon(node, "AAA", toA);
                    Session b = logon(node, "BBB", toB);
                    NodeLink desk = node.connectControl(new NodeListener() {})) {
                trade(a, b, 1, JUNE, "121");
                trade(a, b, 2, JUNE, "120");
                bustFirstTradeAndCrash(desk);
                trade(a, b, 3, JUNE, "120.2");
                node.snapshot();
            }
        }
        try (LiveNode node = start("2026-03-02T10:05");
                LiveVenue venue = control(node);
                FeedClient feed = feed(node)) {
            assertThat(statistics(feed, "CGBM26")).isEqualTo("120 120.2 120 120.2 5");
            assertThat(venue.run(Operator.ADMIN, "bust T1 consent").get(0).text("reason"))
                    .isEqualTo("NOT_ELIGIBLE");
        }
        assertThat(carnet("journal", "verify", dir).err()).isEmpty();
    }

    /** The first of a cancellation's two commits. */
    private static void bustFirstTradeAndCrash(NodeLink desk) {
        String price = Long.toString(toWire("121"));
        desk.control().put("correction/1", Fields.write(Map.of("cancelled", "true", "prices", price)));
        desk.control().put("restate/0/2026-03-02", Fields.write(Map.of("trade", "1", "before", price)));
        desk.control()
                .notice(
                        new TradeCorrectedEncoder(),
                        notice -> notice.firm(-1)
                                .instrument(JUNE)
                                .tradeId(1)
                                .quantity(1)
                                .remedy(Remedy.CANCELLED)
                                .kind(TradeKind.BOOK)
                                .part(TradePart.TRADE));
        desk.control().commit(1);
        desk.sync();
    }

    private void list(LiveNode node, LiveVenue venue) {
        run(venue, """
                list CGBM26 prev-settle=120.00
                list CGBU26 prev-settle=119.00
                strategy ROLL legs=+1:CGBM26,-1:CGBU26
                list SXFM26 prev-settle=890.00 underlying=TX60
                list BSFM26 basis-of=SXFM26 underlying=TX60
                underlying TX60 888
                underlying RY 100
                list C product=EQUITY-OPTION underlying=RY call strike=100 expiry=2026-06-19 vol=20% rate=3%
                list P product=EQUITY-OPTION underlying=RY put strike=100 expiry=2026-06-19 vol=20% rate=3%
                strategy STRADDLE legs=+1:C,+1:P""");
        for (String firm : List.of("AAA", "BBB")) {
            secrets.put(firm, venue.run(Operator.ADMIN, "firm " + firm).get(0).text("secret"));
        }
        node.admitFirms();
    }

    /** The number is both orders' id, and their quantity. */
    private static void trade(Session seller, Session buyer, int number, int instrument, String price) {
        for (Session firm : List.of(seller, buyer)) {
            Side side = firm.firm() == buyer.firm() ? Side.BUY : Side.SELL;
            firm.orders()
                    .order(firm.firm(), number, instrument, side, number, toWire(price))
                    .send();
            firm.sync();
        }
    }

    private static String statistics(FeedClient feed, String symbol) {
        PublicBook.Statistics day = feed.book(symbol).orElseThrow().statistics();
        return words(price(day.open()), price(day.high()), price(day.low()), price(day.last()), day.volume());
    }

    private FeedClient feed(LiveNode node) {
        EventReader reader = new EventReader(toMarket);
        FeedClient feed = FeedClient.connect(node.aeron(), Feed.IPC, new FeedListener() {
            @Override
            public void onNotice(DirectBuffer buffer, int offset, int length) {
                reader.send(buffer, offset, length);
            }
        });
        await(feed::isCurrent, feed::poll);
        return feed;
    }

    private static void await(BooleanSupplier done, Runnable poll) {
        while (!done.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
            poll.run();
            Thread.yield();
        }
    }

    private LiveNode start(String clock) {
        return LiveNode.start(new LiveNode.Options(dir, SimDevice::new)
                .capacity(new Capacity(16, 8, 100, 64))
                .clock(LocalDateTime.parse(clock).atZone(TradingDay.MONTREAL).toInstant()));
    }

    private static LiveVenue control(LiveNode node) {
        return LiveVenue.start(Rulebook.shipped(), new LocalHost(node), line -> {});
    }

    private Session logon(LiveNode node, String firm, NodeListener listener) {
        return Session.logon(node.aeron(), Logon.to("aeron:ipc", firm, secrets.getOrDefault(firm, "")), listener);
    }

    private static void run(LiveVenue venue, String lines) {
        lines.lines()
                .forEach(line -> assertThat(venue.run(Operator.ADMIN, line))
                        .as(line)
                        .isNotEmpty()
                        .noneMatch(event -> event.kind() == Event.Kind.REJECTED));
    }

    private static String price(long wire) {
        return wire == Prices.NONE
                ? "-"
                : Prices.fromWire(wire).stripTrailingZeros().toPlainString();
    }

    private static String words(Object... words) {
        return Stream.of(words).map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static final class Notices implements NodeListener {
        final List<String> heard = new ArrayList<>();

        @Override
        public void onReviewStatus(ReviewStatusDecoder it) {
            heard.add(words(
                    it.reference(), "T" + it.tradeId(), it.state(), price(it.low()), price(it.high()), it.side()));
        }

        @Override
        public void onTradeCorrected(TradeCorrectedDecoder it) {
            heard.add(words(
                    it.reference(),
                    "T" + it.tradeId(),
                    it.remedy(),
                    it.part(),
                    it.instrument(),
                    it.side(),
                    it.quantity(),
                    price(it.oldPrice()),
                    price(it.price())));
        }

        @Override
        public void onReferralRefused(ReferralRefusedDecoder it) {
            heard.add(words(it.reference(), it.reason()));
        }

        @Override
        public void onAllocated(AllocatedDecoder it) {
            heard.add(words("T" + it.tradeId(), it.priceType(), price(it.price())));
        }

        @Override
        public void onGuaranteeAnnounced(GuaranteeAnnouncedDecoder it) {
            heard.add("guarantee of " + it.available());
        }
    }
}
