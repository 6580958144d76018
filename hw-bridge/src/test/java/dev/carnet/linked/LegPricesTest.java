package dev.carnet.linked;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Prices;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.market.LegTradedWords;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LegPricesTest extends OpenMarket {
    private static final int STRADDLE = 11;

    @Test
    void addUpAndStayNearTheLegsMarkets() {
        for (Contract outright : Contract.ALL.subList(0, 4)) {
            order(outright.id(), Side.BUY, 1, 39).send();
            order(outright.id(), Side.SELL, 1, 41).send();
        }
        for (Contract strategy : Contract.ALL) {
            if (!strategy.isStrategy() || strategy.id() == STRADDLE) {
                continue;
            }
            long market = strategy.legs().stream()
                    .mapToLong(leg -> leg.ratio() * price(leg.instrument(), 40))
                    .sum();
            for (long away : List.of(0L, 1L, -7L, 5 * Contract.UNIT, -35 * Contract.UNIT, 123_456_789L)) {
                List<Long> prices = legPrices(strategy, market + away);
                for (int i = 0; i < prices.size(); i++) {
                    int leg = strategy.legs().get(i).instrument();
                    assertThat(prices.get(i))
                            .as("%s, %d from its market", strategy, away)
                            .isBetween(price(leg, 37) - Math.abs(away), price(leg, 43) + Math.abs(away));
                }
            }
        }
    }

    @Test
    void stayAboveZeroWhenTheStrategyIsFarFromItsLegs() {
        for (int thousandths = 2; thousandths < 100; thousandths++) {
            assertThat(legPrices(Contract.ALL.get(STRADDLE), thousandths * Contract.UNIT))
                    .as("a straddle at %d", thousandths)
                    .allMatch(price -> price > 0);
        }
        for (long price : List.of(Prices.toWire("500"), Prices.toWire("-500"))) {
            for (int strategy : List.of(SPREAD, 12, 13)) {
                assertThat(legPrices(Contract.ALL.get(strategy), price)).allMatch(each -> each > 0);
            }
        }
    }

    @Test
    void addUpEvenWhenTheyCannotAllBePositive() {
        assertThat(legPrices(Contract.ALL.get(STRADDLE), -Contract.UNIT)).hasSize(2);
    }

    private List<Long> legPrices(Contract strategy, long price) {
        control.bookTrade(block(strategy.id(), price));
        control.commit(1);
        List<Long> prices = desk.take(LegTradedWords.HEADER).stream()
                .map(LegTradedWords::price)
                .toList();
        assertThat(IntStream.range(0, strategy.legs().size())
                        .mapToLong(i -> strategy.legs().get(i).ratio() * prices.get(i))
                        .sum())
                .isEqualTo(price);
        return prices;
    }
}
