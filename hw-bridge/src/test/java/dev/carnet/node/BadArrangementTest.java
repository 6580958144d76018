package dev.carnet.node;

import dev.carnet.client.CrossRules;
import dev.carnet.client.Leg;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.TradeKindCode;
import dev.carnet.sbe.control.BookTradeEncoder;
import dev.carnet.sbe.control.SetCrossRulesEncoder;
import dev.carnet.sbe.control.SetStrategyEncoder;
import dev.carnet.sbe.notices.StrategyDefinedEncoder;
import dev.carnet.sbe.orders.ArrangedOrderEncoder;
import dev.carnet.sbe.orders.CrossEncoder;
import dev.carnet.sbe.referrals.DefineStrategyEncoder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Frames of arranged orders, crosses, referrals, notices and the tape that cannot be read. */
class BadArrangementTest extends VenueFixture {
    private static final int LONGEST_REFERRAL = 960;
    private static final int LONGEST_NOTICE = 80;

    private static final Frame ARRANGED = Frame.order(
            w -> w.order(BUYER, 1, FUTURE, Side.BUY, 5, PRICE).prearranged(1).send());
    private static final Frame CROSS = Frame.order(
            w -> w.cross(cross -> cross.buyer(BUYER).seller(SELLER).price(PRICE).quantity(5)));
    private static final Frame REFERRAL = Frame.order(w -> w.defineStrategy(BUYER, 1, List.of(new Leg(FUTURE, 1))));
    private static final Frame NOTICE = Frame.control(w -> w.notice(new StrategyDefinedEncoder(), n -> n.firm(-1)));
    private static final Frame TRADE =
            Frame.control(w -> w.bookTrade(t -> t.quantity(1).kind(TradeKind.BLOCK)));
    private static final Frame STRATEGY = Frame.control(w -> w.setImplied(FUTURE, true));
    private static final Frame RULES = Frame.control(w -> w.setCrossRules(FUTURE, CrossRules.NOTHING_ALLOWED));
    private static final List<Frame> FIXED = List.of(
            ARRANGED,
            CROSS,
            NOTICE,
            TRADE,
            STRATEGY,
            RULES,
            Frame.control(w -> w.keepTape(0, 1)),
            Frame.control(w -> w.queryTape(0, 1)));

    @Test
    void truncated() {
        Stream<Frame> cut = FIXED.stream()
                .flatMap(frame -> IntStream.range(0, frame.length()).mapToObj(frame::withLength));
        Stream<Frame> referrals = IntStream.range(0, Frame.HEADER + DefineStrategyEncoder.BLOCK_LENGTH)
                .mapToObj(REFERRAL::withLength);
        Frame shortNotice = NOTICE.withHeader(header -> header.blockLength(16)).withLength(Frame.HEADER + 16);
        assertRejected(
                Reason.TRUNCATED_FRAME,
                NodeCounter.TRUNCATED_FRAMES,
                Stream.of(cut, referrals, Stream.of(shortNotice)).flatMap(frames -> frames));
    }

    @Test
    void oversized() {
        Frame longNotice = NOTICE.withHeader(header -> header.blockLength(LONGEST_NOTICE + 8))
                .withLength(Frame.HEADER + LONGEST_NOTICE + 8);
        assertRejected(
                Reason.OVERSIZED_FRAME,
                NodeCounter.OVERSIZED_FRAMES,
                Stream.concat(
                        FIXED.stream().map(frame -> frame.withLength(frame.length() + 8)),
                        Stream.of(REFERRAL.withLength(LONGEST_REFERRAL + 1), longNotice)));
    }

    @Test
    void unknownValues() {
        int arrangement = ArrangedOrderEncoder.arrangementEncodingOffset();
        assertRejected(
                Reason.UNKNOWN_VALUE,
                NodeCounter.UNKNOWN_VALUES,
                Stream.of(
                        ARRANGED.withByte(ArrangedOrderEncoder.sideEncodingOffset(), 2),
                        ARRANGED.withByte(ArrangedOrderEncoder.accountEncodingOffset(), 3),
                        ARRANGED.withByte(arrangement, 4),
                        CROSS.withByte(CrossEncoder.buyAccountEncodingOffset(), 3),
                        CROSS.withByte(CrossEncoder.sellAccountEncodingOffset(), 3),
                        CROSS.withByte(CrossEncoder.buyFlagsEncodingOffset(), 16),
                        CROSS.withByte(CrossEncoder.sellFlagsEncodingOffset(), 16),
                        TRADE.withByte(BookTradeEncoder.kindEncodingOffset(), TradeKindCode.COUNT),
                        STRATEGY.withByte(SetStrategyEncoder.impliedEncodingOffset(), 2),
                        RULES.withByte(SetCrossRulesEncoder.clientFirstEncodingOffset(), 2)));
    }

    @Test
    void aFirmCannotSendANoticeOrBookATrade() {
        assertRejected(
                Reason.UNKNOWN_SCHEMA,
                NodeCounter.UNKNOWN_SCHEMAS,
                Stream.of(NOTICE, TRADE, REFERRAL, CROSS).map(Frame::onTheOtherStream));
    }

    @Test
    void unknownVersions() {
        assertRejected(
                Reason.UNKNOWN_VERSION,
                NodeCounter.UNKNOWN_VERSIONS,
                Stream.of(ARRANGED, CROSS, REFERRAL, NOTICE).map(frame -> frame.withHeader(h -> h.version(99))));
    }
}
