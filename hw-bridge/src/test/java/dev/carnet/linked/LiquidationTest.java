package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;
import static dev.carnet.sbe.Reason.BAD_QUANTITY;
import static dev.carnet.sbe.Reason.CAPACITY;
import static dev.carnet.sbe.Reason.LIQUIDATION_ONLY;
import static dev.carnet.sbe.Side.BUY;
import static dev.carnet.sbe.Side.SELL;
import static dev.carnet.sbe.orders.AccountType.CLIENT;
import static dev.carnet.sbe.orders.AccountType.FIRM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.sbe.Reason;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.orders.OrderCancelledWords;
import dev.carnet.sbe.orders.TimeInForce;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The node's side of liquidation only. Firm 0 is short, and buys; firm 1 is long, and sells. */
class LiquidationTest extends OpenMarket {
    private static final int BUTTERFLY = 12;

    @Test
    void anAccountsOrdersTogetherReduceItsPosition() {
        restrict(NEAR, 10);
        order(NEAR, BUY, 6, -5).show(1).send();
        order(NEAR, BUY, 3, 5).stop(price(NEAR, 5)).send();
        order(FAR, BUY, 99, -50).send();
        assertThat(rejections()).isEmpty();
        assertRoom(0, NEAR, BUY, 1);
        assertRoom(0, NEAR, SELL, 0);
        assertRoom(2, NEAR, BUY, 0);

        order(NEAR, BUY, 1, -5).account(CLIENT).send();
        order(NEAR, BUY, Long.MAX_VALUE, -5).send();
        assertThat(rejections()).containsExactly(LIQUIDATION_ONLY, BAD_QUANTITY);

        orders.cancel(0, 1);
        assertRoom(0, NEAR, BUY, 7);
    }

    @Test
    void anAmendCountsInPlaceOfItsOrder() {
        restrict(NEAR, 10);
        order(NEAR, BUY, 6, -5).send();
        order(NEAR, BUY, 1, 5).stop(price(NEAR, 5)).send();
        orders.amend(0, 1, 9, NONE);
        orders.amend(0, 1, NONE, price(NEAR, -4));
        assertThat(rejections()).isEmpty();
        orders.amend(0, 1, 10, NONE);
        orders.amend(0, 2, 2, NONE);
        assertThat(rejections()).containsExactly(LIQUIDATION_ONLY, LIQUIDATION_ONLY);
        orders.amend(0, 1, 2, NONE);
        assertRoom(0, NEAR, BUY, 7);
    }

    @Test
    void tradesOfEveryKindUseUpThePosition() {
        restrict(NEAR, 20);
        order(NEAR, SELL, 3, 0).send();
        order(NEAR, BUY, 2, 0).stop(price(NEAR, 0)).send();
        order(NEAR, BUY, 1, 0).send();
        cross(4);
        order(NEAR, BUY, 5, 0).committedTo(1).send();
        order(NEAR, SELL, 5, 0).committedTo(0).send();
        order(SPREAD, BUY, 2, 0).send();
        order(SPREAD, SELL, 2, 0).send();
        // An implied match.
        order(NEAR, SELL, 1, 0).send();
        orders.order(2, ++lastId, FAR, BUY, 1, price(FAR, 0)).send();
        order(SPREAD, BUY, 1, 0).send();
        assertThat(rejections()).isEmpty();
        assertRoom(0, NEAR, BUY, 5);
        assertRoom(1, NEAR, SELL, 5);

        cross(6);
        assertThat(rejections()).containsExactly(LIQUIDATION_ONLY);

        // The same again, from the tape.
        restrict(NEAR, 20);
        assertRoom(0, NEAR, BUY, 5);
        assertRoom(1, NEAR, SELL, 5);
    }

    @Test
    void aStrategyCountsInEachRestrictedLegByItsRatio() {
        restrict(FAR, 10);
        assertRoom(0, BUTTERFLY, BUY, 0);
        assertRoom(0, BUTTERFLY, SELL, 5);
        assertRoom(1, SPREAD, BUY, 10);
        orders.order(0, ++lastId, BUTTERFLY, SELL, 3, price(BUTTERFLY, 0)).send();
        assertRoom(0, FAR, BUY, 4);
        orders.order(1, ++lastId, BUTTERFLY, BUY, 3, price(BUTTERFLY, 0)).send();
        assertRoom(0, FAR, BUY, 4);
        assertRoom(1, FAR, SELL, 4);
    }

    @Test
    void aBookCanShareAnothersPosition() {
        control.setLiquidation(3, 2, 0);
        restrict(2, 10);
        order(3, BUY, 4, 0).send();
        order(3, SELL, 3, 0).send();
        assertRoom(0, 2, BUY, 6);
        assertRoom(1, 2, SELL, 7);
    }

    @Test
    void aQuoteKeepsTheSideThatReduces() {
        restrict(NEAR, 10);
        for (int i = 0; i < 2; i++) {
            orders.quote(0).add(NEAR, 8, price(NEAR, -5), 8, price(NEAR, 5)).send();
            assertThat(rejections()).containsExactly(LIQUIDATION_ONLY);
        }
        assertRoom(0, NEAR, BUY, 2);
    }

    @Test
    void theOldestOrdersThatFitStay() {
        order(NEAR, BUY, 6, -5).send();
        order(SPREAD, BUY, 5, -50).send();
        order(NEAR, BUY, 4, 5).stop(price(NEAR, 5)).send();
        order(NEAR, BUY, 1, -5).account(CLIENT).send();
        order(FAR, BUY, 50, -50).send();
        desk.take();
        restrict(NEAR, 10);
        assertThat(cancelled()).containsExactly(2L, 4L);

        control.bookTrade(block(NEAR, price(NEAR, 0)).andThen(trade -> trade.buyAccount(FIRM)));
        control.commit(2);
        assertThat(cancelled()).containsExactly(3L);
        assertRoom(0, NEAR, BUY, 3);
    }

    @Test
    void aBookedTradeGivesANewAccountAPosition() {
        restrict(NEAR, 10);
        control.bookTrade(
                block(NEAR, price(NEAR, 0)).andThen(trade -> trade.buyer(2).buyAccount(FIRM)));
        control.commit(2);
        assertRoom(2, NEAR, SELL, 1);
    }

    @Test
    void aChangeReplacesEveryRestriction() {
        restrict(NEAR, 10);
        restrict(FAR, 10);
        order(NEAR, BUY, 11, -5).send();
        assertThat(rejections()).isEmpty();
        control.setLiquidation(NEAR, -1, 0);
        control.commit(2);
        order(FAR, BUY, 11, -5).send();
        assertThat(rejections()).isEmpty();
    }

    @Test
    void anAccountHasAtMostAHundredOrders() {
        restrict(NEAR, 1000);
        for (int i = 0; i <= 100; i++) {
            order(NEAR, BUY, 1, -5).send();
        }
        orders.amend(0, 1, 2, NONE);
        reload();
        order(NEAR, BUY, 1, -5).send();
        assertThat(rejections()).containsExactly(CAPACITY, CAPACITY);
    }

    /** Firm 0 is short by so many, and firm 1 long, before the tape's first record. */
    private void restrict(int book, long position) {
        control.setLiquidation(book, book, 0);
        control.setPosition(book, 0, AccountType.FIRM, -position);
        control.setPosition(book, 1, AccountType.FIRM, position);
        control.commit(1);
    }

    private void cross(long quantity) {
        orders.cross(fields -> fields.clientOrderId(++lastId)
                .instrument(NEAR)
                .buyer(0)
                .seller(1)
                .buyAccount(FIRM)
                .sellAccount(FIRM)
                .quantity(quantity)
                .price(price(NEAR, 0)));
    }

    /** The largest order that the firm may enter, before a snapshot is loaded and after. */
    private void assertRoom(int firm, int book, Side side, long room) {
        for (int i = 0; i < 2; i++) {
            assertThat(probe(firm, book, side, room + 1)).containsExactly(LIQUIDATION_ONLY);
            if (room > 0) {
                assertThat(probe(firm, book, side, room)).isEmpty();
            }
            byte[] saved = desk.save();
            reload();
            assertThat(desk.save()).isEqualTo(saved);
        }
    }

    private List<Reason> probe(int firm, int book, Side side, long quantity) {
        desk.take();
        orders.order(firm, -1, book, side, quantity, price(book, side == BUY ? -90 : 90))
                .timeInForce(TimeInForce.FILL_AND_KILL)
                .send();
        return rejections();
    }

    private List<Long> cancelled() {
        return desk.take(OrderCancelledWords.HEADER).stream()
                .filter(event -> OrderCancelledWords.reason(event) == ReasonCode.LIQUIDATION_ONLY)
                .map(OrderCancelledWords::clientOrderId)
                .toList();
    }
}
