package dev.carnet.linked;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.control.Expiry;
import dev.carnet.sbe.market.ImpliedLevelWords;
import dev.carnet.sbe.market.TradedWords;
import dev.carnet.sbe.orders.OrderAcceptedWords;
import dev.carnet.sbe.orders.OrderCancelledWords;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Choices between orders that random days reach too seldom, or that the checker leaves open. */
class ImpliedOrdersTest extends OpenMarket {
    private static final int THIRD = 2;
    private static final int WIDE_SPREAD = 7;

    @ParameterizedTest
    @ValueSource(ints = {SPREAD, WIDE_SPREAD})
    void atOnePriceTheImpliedThatWasWholeFirstTradesFirst(int older) {
        order(FAR, Side.BUY, 1, 0).send();
        order(THIRD, Side.BUY, 1, 0).send();
        order(older, Side.BUY, 1, 0).send();
        order(older == SPREAD ? WIDE_SPREAD : SPREAD, Side.BUY, 1, 0).send();
        reload();
        order(NEAR, Side.SELL, 1, 0).send();

        assertThat(desk.take(TradedWords.HEADER))
                .extracting(TradedWords::instrument)
                .hasSize(3)
                .endsWith(older);
    }

    /** Firm 2 has the incoming order cancelled, and firm 3 the resting one. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void ofTwoRestingOrdersOfOneFirmTheLaterCountsAsIncoming(int firm) {

        orders.order(firm, SPREAD, SPREAD, Side.SELL, 1, price(SPREAD, 0)).send();

        orders.order(firm, FAR, FAR, Side.SELL, 1, price(FAR, 0)).send();
        desk.take();
        order(NEAR, Side.BUY, 1, 0).send();

        List<long[]> events = desk.take();
        assertThat(events)
                .extracting(event -> event[0])
                .containsExactly(OrderAcceptedWords.HEADER, OrderCancelledWords.HEADER);
        assertThat(OrderCancelledWords.reason(events.get(1))).isEqualTo(ReasonCode.SELF_TRADE);
        assertThat(OrderCancelledWords.instrument(events.get(1))).isEqualTo(firm == 2 ? FAR : SPREAD);
    }

    @Test
    void anExpiredStrategyImpliesNothing() {
        control.expireOrders(SPREAD, 0, Expiry.CONTRACT);
        control.commit(1);
        order(NEAR, Side.SELL, 1, 0).send();
        order(FAR, Side.BUY, 1, 0).send();
        reload();
        control.queryBook(SPREAD, 1);

        assertThat(desk.take(ImpliedLevelWords.HEADER)).isEmpty();
    }
}
