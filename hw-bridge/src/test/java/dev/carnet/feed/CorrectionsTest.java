package dev.carnet.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.sbe.feed.StatisticsWords;
import dev.carnet.sbe.notices.PricesRestatedWords;
import dev.carnet.sbe.notices.TradeCorrectedWords;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
    @Test
    void restatedPricesTakeInTheTradesThatTheControlPlaneHadNotSeen() {
        long[] day = new long[StatisticsWords.WORDS];
        long[] restated = new long[PricesRestatedWords.WORDS];
        PricesRestatedWords.open(restated, 100);
        PricesRestatedWords.high(restated, 104);
        PricesRestatedWords.low(restated, 99);
        PricesRestatedWords.last(restated, 104);
        Corrections corrections = new Corrections();

        corrections.priced(500);
        corrections.correct(day, new long[TradeCorrectedWords.WORDS]);
        LongStream.of(104, 97, 101).forEach(corrections::priced);
        corrections.restate(day, restated);

        assertThat(StatisticsWords.open(day)).isEqualTo(100);
        assertThat(StatisticsWords.high(day)).isEqualTo(104);
        assertThat(StatisticsWords.low(day)).isEqualTo(97);
        assertThat(StatisticsWords.last(day)).isEqualTo(101);
    }
}
