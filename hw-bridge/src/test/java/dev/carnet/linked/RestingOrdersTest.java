package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;
import static dev.carnet.sbe.Side.BUY;
import static dev.carnet.sbe.Side.SELL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.sbe.control.RestingOrderWords;
import java.util.List;
import org.junit.jupiter.api.Test;

class RestingOrdersTest extends OpenMarket {
    private record Resting(long id, int firm, int side, long shown, long price, long since) {}

    @Test
    void eachSideComesBestFirstWithWhatIsShownAndSinceWhen() {
        control.setClock(100);
        order(NEAR, BUY, 1, -2).send();
        order(NEAR, BUY, 9, -1).show(2).send();
        order(NEAR, BUY, 3, -1).send();
        order(NEAR, SELL, 4, 90).send();
        order(NEAR, SELL, 5, 1).send();
        control.setClock(200);
        orders.amend(1, 4, NONE, price(NEAR, 80));
        reload();

        List<Resting> all = List.of(
                new Resting(2, 0, 0, 2, price(NEAR, -1), 100),
                new Resting(3, 0, 0, 3, price(NEAR, -1), 100),
                new Resting(1, 0, 0, 1, price(NEAR, -2), 100),
                new Resting(5, 1, 1, 5, price(NEAR, 1), 100),
                new Resting(4, 1, 1, 4, price(NEAR, 80), 200));
        assertThat(resting(NEAR, Integer.MAX_VALUE)).isEqualTo(all);
        assertThat(resting(NEAR, 1)).containsExactly(all.get(0), all.get(3));
        assertThat(resting(NEAR, 0)).isEmpty();
        assertThat(resting(NEAR, -1)).isEmpty();
    }

    @Test
    void stopsCommittedAndImpliedOrdersAreLeftOut() {
        order(NEAR, BUY, 1, 5).stop(price(NEAR, 5)).send();
        order(NEAR, BUY, 5, 0).committedTo(1).send();
        order(SPREAD, BUY, 1, 0).send();
        order(FAR, BUY, 1, 0).send();
        assertThat(rejections()).isEmpty();

        assertThat(resting(NEAR, 10)).isEmpty();
        assertThat(resting(SPREAD, 10)).extracting(Resting::id).containsExactly(3L);
        assertThat(resting(UNLISTED, 10)).isEmpty();
        assertThat(resting(-1, 10)).isEmpty();
    }

    private List<Resting> resting(int instrument, int maxOrders) {
        control.queryResting(instrument, maxOrders);
        return desk.take(RestingOrderWords.HEADER).stream()
                .map(order -> new Resting(
                        RestingOrderWords.clientOrderId(order),
                        RestingOrderWords.firm(order),
                        RestingOrderWords.side(order),
                        RestingOrderWords.shown(order),
                        RestingOrderWords.price(order),
                        RestingOrderWords.since(order)))
                .toList();
    }
}
