package dev.carnet.fuzz;

import static dev.carnet.client.OrderWriter.ANY;
import static dev.carnet.client.Prices.NONE;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.CrossRules;
import dev.carnet.client.FrameSink;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.InstrumentLimits.Bands;
import dev.carnet.client.InstrumentLimits.Ticks;
import dev.carnet.client.Leg;
import dev.carnet.client.Listing;
import dev.carnet.client.OrderWriter;
import dev.carnet.device.Capacity;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.control.Expiry;
import dev.carnet.sbe.control.TobSides;
import dev.carnet.sbe.notices.StrategyDefinedEncoder;
import dev.carnet.sbe.orders.OrderType;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;

/** A fuzzer's input as a run of frames. Each has a byte that is odd for the control stream, and a byte of length. */
final class Frames {
    static final Capacity TINY = new Capacity(3, 2, 8, 4);

    private static final Ticks TICKS = Ticks.outright(1);
    private static final List<Leg> LEGS = List.of(new Leg(0, 1), new Leg(1, -1));
    private static final InstrumentLimits LIMITS =
            new InstrumentLimits(TICKS, new Bands(100, 1, 250, 90, 110, NONE, TobSides.AGGRESSIVE), 200, 0);

    private Frames() {}

    /** Each frame has a buffer of its own size, so that a read past its end throws. */
    static void split(byte[] input, FrameSink orders, FrameSink control) {
        for (int at = 0; at + 2 <= input.length; ) {
            int end = Math.min(input.length, at + 2 + Byte.toUnsignedInt(input[at + 1]));
            byte[] frame = Arrays.copyOfRange(input, at + 2, end);
            ((input[at] & 1) == 0 ? orders : control).send(new UnsafeBuffer(frame), 0, frame.length);
            at = end;
        }
    }

    /** Opens one book to two firms. */
    static void openMarket(ControlWriter control) {
        control.setStateRule(TradingState.OPEN, TraitsBits.ON_OPEN);
        control.setStateRule(TradingState.PRE_OPEN, TraitsBits.MARKET | TraitsBits.FILL_AND_KILL);
        control.setFirm(0, true, SelfTradePrevention.OFF, true);
        control.setFirm(1, true, SelfTradePrevention.RESTING);
        control.setInstrument(0, LIMITS);
        control.setState(0, TradingState.OPEN);
        control.commit(1);
    }

    /** Every request, in runs that trade. */
    static Stream<byte[]> seeds() {
        return Stream.of(
                join((orders, control) -> {
                    orders.order(0, 1, 0, Side.SELL, 20, 101).show(5).send();
                    orders.order(1, 1, 0, Side.BUY, 3, 102).stop(101).send();
                    orders.order(1, 2, 0, Side.BUY, 7, 0).type(OrderType.MARKET).send();
                    orders.amend(0, 1, 4, 100);
                    orders.cancel(0, 1);
                }),
                join((orders, control) -> {
                    orders.quote(0).add(0, 5, 99, 5, 101).add(1, NONE, 0, 1, 1).send();
                    orders.queryOrders(0, ANY, ANY);
                    orders.massCancel(0, 0, ANY);
                }),
                join((orders, control) -> {
                    control.setState(0, TradingState.PRE_OPEN);
                    control.commit(2);
                    orders.order(0, 1, 0, Side.SELL, 20, 99).show(5).goodTill(9).send();
                    orders.order(1, 1, 0, Side.BUY, 7, 0).type(OrderType.OPEN).send();
                    control.setState(0, TradingState.OPEN);
                    control.expireOrders(0, 9, Expiry.SESSION);
                    control.commit(3);
                }),
                join((orders, control) -> {
                    control.setCrossRules(0, new CrossRules(0, 5, 5, true));
                    control.commit(5);
                    orders.order(0, 1, 0, Side.BUY, 5, 100).committedTo(1).send();
                    orders.order(1, 1, 0, Side.SELL, 5, 100).committedTo(0).send();
                    orders.cross(cross -> cross.clientOrderId(2).quantity(5).price(100));
                    orders.order(0, 3, 0, Side.BUY, 5, 100).prearranged(1).send();
                    orders.order(0, 4, 0, Side.SELL, 5, 100).prearranged(1).send();
                    orders.defineStrategy(0, 5, LEGS);
                }),
                join((orders, control) -> {
                    Bands basis = new Bands(0, -50, 50, NONE, NONE, NONE, TobSides.AGGRESSIVE);
                    control.setInstrument(1, LIMITS);
                    control.setInstrument(2, new InstrumentLimits(new Ticks(1, 1, NONE, NONE), basis, 200, 0));
                    control.setStrategy(2, LEGS, true);
                    control.setState(1, TradingState.OPEN);
                    control.setState(2, TradingState.OPEN);
                    control.put(
                            Listing.key(2),
                            new Listing(2, 0, "TWO", TICKS).withLegs(LEGS).toBytes());
                    control.keepTape(0, 4);
                    control.commit(6);
                    orders.order(0, 1, 0, Side.BUY, 5, 100).send();
                    orders.order(0, 2, 1, Side.SELL, 5, 99).send();
                    orders.order(1, 1, 2, Side.SELL, 3, 1).send();
                    control.bookTrade(
                            trade -> trade.kind(TradeKind.BLOCK).instrument(2).quantity(9));
                    control.notice(new StrategyDefinedEncoder(), notice -> notice.firm(-1));
                    control.commit(7);
                    control.queryTape(0, 9);
                }),
                join((orders, control) -> {
                    control.setClock(5);
                    openMarket(control);
                    control.put(Listing.key(0), new Listing(0, 0, "ONE", TICKS).toBytes());
                    control.commit(4);
                    control.queryStore(Listing.PREFIX);
                    control.queryBook(0, 5);
                    control.queryInstruments();
                    control.abandon();
                }));
    }

    private static byte[] join(BiConsumer<OrderWriter, ControlWriter> run) {
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        run.accept(new OrderWriter(into(input, 0)), new ControlWriter(into(input, 1)));
        return input.toByteArray();
    }

    private static FrameSink into(ByteArrayOutputStream input, int stream) {
        return (buffer, offset, length) -> {
            byte[] frame = new byte[length];
            buffer.getBytes(offset, frame);
            input.write(stream);
            input.write(length);
            input.writeBytes(frame);
        };
    }
}
