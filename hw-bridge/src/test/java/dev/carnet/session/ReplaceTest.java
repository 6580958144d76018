package dev.carnet.session;

import static dev.carnet.client.Prices.NONE;
import static dev.carnet.client.Prices.toWire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.OrderTicket;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReplaceTest extends Rig {
    private Client firm;
    private Client seller;

    ReplaceTest() {
        super(IPC);
    }

    @BeforeEach
    void logOn() {
        start(ROOMY);
        firm = logon("AAA");
        seller = logon("BBB");
    }

    @Test
    void whatHasTradedComesOffUntilNothingIsLeft() {
        bid().send();
        sell(3);
        assertThat(replace(3, 10)).isEqualTo("TOO_LATE 0/1");
        assertThat(replace(NONE, 10)).isEqualTo("amended to 7 at 120");
        assertThat(replace(8, 10)).isEqualTo("amended to 5 at 120");
        assertThat(replace(9, 5)).isEqualTo("amended to 9 at 120");
        sell(9);
        assertThat(replace(20, 9)).isEqualTo("UNKNOWN_ORDER 0/1");
    }

    @Test
    void aNewPriceGoesWithItOrNotAtAll() {
        bid().send();
        sell(3);
        firm.orders.replace(0, 1, 2, toWire("121"), 10);
        firm.orders.replace(0, 1, 10, NONE, 10);
        firm.orders.replace(0, 1, 12, toWire("119"), 10);

        assertThat(firm.heard()).containsExactly("TOO_LATE 0/1", "amended to 7 at 120", "amended to 9 at 119");
    }

    @Test
    void anIcebergCountsWhatIsHidden() {
        bid().show(5).send();
        sell(1);
        assertThat(replace(10, 10)).isEqualTo("amended to 9 at 120");
        sell(6);
        assertThat(replace(7, 10)).isEqualTo("TOO_LATE 0/1");
        assertThat(replace(20, 10)).isEqualTo("amended to 13 at 120");
        sell(13);
        assertThat(replace(30, 13)).isEqualTo("UNKNOWN_ORDER 0/1");
    }

    @Test
    void aStopIsReplacedWhileItWaitsAndAfterItHasTraded() {
        bid().stop(toWire("120")).send();
        assertThat(replace(8, 10)).isEqualTo("amended to 8 at 120");
        logon("CCC").buy(1, "120").heard();
        sell(4);
        assertThat(replace(3, 8)).isEqualTo("TOO_LATE 0/1");
        assertThat(replace(6, 8)).isEqualTo("amended to 3 at 120");
        sell(3);
        assertThat(replace(9, 3)).isEqualTo("UNKNOWN_ORDER 0/1");
    }

    @Test
    void anOrderParkedForTheCloseTakesNoReplaceAsItTakesNoAmend() {
        bid().type(OrderType.CLOSE).send();
        assertThat(firm.heard()).containsExactly("accepted 0/1");

        assertThat(replace(6, 10)).isEqualTo("TYPE_NOT_ALLOWED 0/1");
        assertThat(replace(4, 14)).as("its open quantity is read").isEqualTo("TOO_LATE 0/1");
        assertThat(firm.liveOrders()).containsExactly("live 0/1");
    }

    @Test
    void noQuantityWrapsRound() {
        bid().send();
        assertThat(replace(5, Long.MAX_VALUE)).isEqualTo("TOO_LATE 0/1");
        assertThat(replace(Long.MIN_VALUE + 1, 20)).isEqualTo("TOO_LATE 0/1");
        assertThat(replace(5, Long.MIN_VALUE)).isEqualTo("amended to 5 at 120");
        assertThat(replace((1L << 32) + 1, 5)).isEqualTo("BAD_QUANTITY 0/1");
    }

    private OrderTicket bid() {
        return firm.orders.order(0, 1, 0, Side.BUY, 10, toWire("120"));
    }

    private void sell(long quantity) {
        firm.heard();
        seller.orders.order(1, 1, 0, Side.SELL, quantity, toWire("120")).send();
        seller.heard();
        assertThat(firm.heard()).contains("filled 0/1");
    }

    private String replace(long quantity, long openBefore) {
        firm.heard();
        firm.orders.replace(0, 1, quantity, NONE, openBefore);
        return String.join(", ", firm.heard());
    }
}
