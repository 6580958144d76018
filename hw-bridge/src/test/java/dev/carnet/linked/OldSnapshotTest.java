package dev.carnet.linked;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.market.TradedWords;
import dev.carnet.sim.SimDevice;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class OldSnapshotTest {
    /**
     * The release that wrote version 1 made the file. It has two months and one trade; an offer of 9 at 98.005 that shows
     * 3 and a buy stop for 2 in the near month; a bid of 5 at 97.95 in the far one; and a stored value.
     */
    @Test
    void versionOneLoadsAndItsOrdersMakeImplieds() throws IOException {
        Desk desk = new Desk(new SimDevice(Contract.ROOMY));
        try (InputStream file = getClass().getResourceAsStream("node-version-1.bin")) {
            desk.load(file.readAllBytes(), new SimDevice(Contract.ROOMY));
        }
        Contract spread = Contract.ALL.get(OpenMarket.SPREAD);
        desk.control.setInstrument(spread.id(), spread.limits(9, 9));
        desk.control.setStrategy(spread.id(), spread.legs(), true);
        desk.control.setState(spread.id(), TradingState.OPEN);
        desk.control.commit(2);
        desk.load(desk.save(), new SimDevice(Contract.ROOMY));
        desk.orders.order(1, 9, spread.id(), Side.BUY, 5, spread.price(1)).send();

        assertThat(desk.node.stored("kept")).asString().isEqualTo("value");
        assertThat(desk.take(TradedWords.HEADER))
                .extracting(trade -> "%d: %d of %d"
                        .formatted(
                                TradedWords.tradeId(trade), TradedWords.quantity(trade), TradedWords.instrument(trade)))
                .containsExactly(
                        "2: 3 of 6", "3: 3 of 0", "4: 3 of 1", "5: 2 of 6", "6: 2 of 0", "7: 2 of 1", "8: 2 of 0");
    }
}
