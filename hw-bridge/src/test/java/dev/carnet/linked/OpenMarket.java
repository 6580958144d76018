package dev.carnet.linked;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.OrderTicket;
import dev.carnet.client.OrderWriter;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.control.BookTradeEncoder;
import dev.carnet.sbe.control.ChangeAppliedWords;
import dev.carnet.sbe.orders.OrderRejectedWords;
import dev.carnet.sim.SimDevice;
import java.util.List;
import java.util.function.Consumer;

/** Gives each test a node on which every {@link Contract} is open, and which keeps a tape. */
abstract class OpenMarket {
    static final int NEAR = 0;
    static final int FAR = 1;
    static final int SPREAD = 6;
    static final int UNLISTED = Contract.ALL.size();

    final Desk desk = new Desk(new SimDevice(Contract.ROOMY));
    final OrderWriter orders = desk.orders;
    final ControlWriter control = desk.control;
    long lastId;

    OpenMarket() {
        Contract.stageAll(control);
        control.keepTape(0, 10_000);
        control.commit(0);
        assertThat(desk.take(ChangeAppliedWords.HEADER)).hasSize(1);
    }

    static long price(int instrument, int ticks) {
        return Contract.ALL.get(instrument).price(ticks);
    }

    /** An order so many ticks from the control price. Firm 0 buys, and firm 1 sells. */
    OrderTicket order(int instrument, Side side, long quantity, int ticks) {
        return orders.order(side.value(), ++lastId, instrument, side, quantity, price(instrument, ticks));
    }

    static Consumer<BookTradeEncoder> block(int instrument, long price) {
        return trade -> trade.instrument(instrument)
                .buyer(0)
                .seller(1)
                .price(price)
                .quantity(1)
                .kind(TradeKind.BLOCK);
    }

    /** The reasons of the rejections since the last look. */
    List<Reason> rejections() {
        return desk.take(OrderRejectedWords.HEADER).stream()
                .map(event -> Reason.get((short) OrderRejectedWords.reason(event)))
                .toList();
    }

    void reload() {
        desk.load(desk.save(), new SimDevice(Contract.ROOMY));
    }
}
