package dev.carnet.linked;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Leg;
import dev.carnet.device.Capacity;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.control.Expiry;
import dev.carnet.sbe.orders.ReferredWords;
import dev.carnet.sim.SimDevice;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The limits on waiting referrals and on the tags of prearranged orders. */
class LimitsTest extends OpenMarket {
    private static final int MOST_REFERRALS = 256;
    private static final int MOST_TAGS = 16_384;
    private static final List<Leg> LEGS = List.of(new Leg(1, 1), new Leg(3, -1));

    @Test
    void eachFirmHasItsOwnRoomInTheInbox() {
        long first = desk.node.sequence() + 1;
        for (int i = 0; i < MOST_REFERRALS; i++) {
            orders.defineStrategy(1, i, LEGS);
        }
        assertThat(desk.take(ReferredWords.HEADER)).hasSize(MOST_REFERRALS);
        reload();
        orders.defineStrategy(1, -1, LEGS);
        orders.defineStrategy(0, -1, LEGS);
        orders.defineStrategy(Contract.FIRMS, -1, LEGS);
        assertThat(rejections()).containsExactly(Reason.CAPACITY, Reason.FIRM_DISABLED);

        control.put("inbox/1/" + first, new byte[0]);
        control.commit(1);
        orders.defineStrategy(1, -2, LEGS);
        assertThat(desk.take(ReferredWords.HEADER))
                .extracting(ReferredWords::reference)
                .containsExactly(-2L);
    }

    @Test
    void atTheLimitATagWhoseOrderHasGoneGivesWay() {
        Capacity large = new Capacity(Contract.ALL.size(), Contract.FIRMS, 2 * MOST_TAGS, 10);
        desk.load(desk.save(), new SimDevice(large));
        for (int tag = 1; tag <= MOST_TAGS + 1; tag++) {
            order(NEAR, Side.BUY, 9, 0).prearranged(tag).send();
        }
        assertThat(rejections()).containsExactly(Reason.CAPACITY);

        desk.load(desk.save(), new SimDevice(large));
        orders.cancel(0, 7);
        order(NEAR, Side.SELL, 9, 0).prearranged(7).send();
        order(NEAR, Side.BUY, 9, 0).prearranged(-1).send();
        order(NEAR, Side.BUY, 9, 0).prearranged(-2).send();
        order(NEAR, Side.SELL, 9, 0).prearranged(1).send();
        assertThat(rejections()).containsExactly(Reason.CROSS_MISMATCH, Reason.CAPACITY);
    }

    @Test
    void aTagBelongsToOneInstrumentUntilTheClose() {
        order(NEAR, Side.BUY, 1, 0).prearranged(1).send();
        order(FAR, Side.SELL, 1, 0).prearranged(1).send();
        orders.cancel(0, 1);
        order(NEAR, Side.SELL, 1, 0).prearranged(1).send();
        assertThat(rejections()).containsExactly(Reason.CROSS_MISMATCH);

        control.expireOrders(NEAR, 0, Expiry.SESSION);
        control.commit(1);
        order(NEAR, Side.SELL, 1, 0).prearranged(1).send();
        order(FAR, Side.BUY, 1, 0).prearranged(1).send();
        assertThat(rejections()).containsExactly(Reason.CROSS_TOO_EARLY);
    }
}
