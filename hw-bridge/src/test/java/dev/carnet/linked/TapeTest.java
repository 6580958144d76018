package dev.carnet.linked;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.control.ChangeAppliedWords;
import dev.carnet.sbe.control.TapeReadWords;
import dev.carnet.sbe.control.TapeRecordWords;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TapeTest extends OpenMarket {
    private static final int PAGE = 4_096;

    private record Page(long from, long next, long end, List<Long> tradeIds) {}

    @Test
    void isReadInPagesThatTakeNoSequenceNumber() {
        trade(PAGE + 10);
        long sequence = desk.node.sequence();

        assertThat(read(Long.MIN_VALUE, Integer.MAX_VALUE)).isEqualTo(page(0, PAGE, PAGE + 10));
        assertThat(read(PAGE, 4)).isEqualTo(page(PAGE, PAGE + 4, PAGE + 10));
        assertThat(read(PAGE + 4, PAGE)).isEqualTo(page(PAGE + 4, PAGE + 10, PAGE + 10));
        assertThat(read(Long.MAX_VALUE, PAGE)).isEqualTo(page(PAGE + 10, PAGE + 10, PAGE + 10));
        assertThat(read(3, -1)).isEqualTo(page(3, 3, PAGE + 10));
        assertThat(desk.node.sequence()).isEqualTo(sequence);
    }

    @Test
    void whatIsForgottenStaysForgotten() {
        trade(10);
        keep(6, 100);
        keep(2, 100);
        reload();
        assertThat(read(0, PAGE)).isEqualTo(page(6, 10, 10));

        keep(Long.MAX_VALUE, 100);
        trade(2);
        assertThat(read(0, PAGE)).isEqualTo(page(10, 12, 12));
    }

    @Test
    void theOldestGiveWayWhenItIsFull() {
        keep(0, 5_000);
        trade(23_456);
        assertThat(read(0, PAGE)).isEqualTo(page(18_456, 18_456 + PAGE, 23_456));

        keep(0, 3);
        reload();
        assertThat(read(0, PAGE)).isEqualTo(page(23_453, 23_456, 23_456));

        keep(0, 100);
        trade(50);
        assertThat(read(0, PAGE)).isEqualTo(page(23_453, 23_506, 23_506));
    }

    @Test
    void tellsHowLongAnOrderRestedAndWhichTradeTriggeredAStop() {
        order(NEAR, Side.SELL, 1, 0).send();
        order(NEAR, Side.SELL, 1, 1).send();
        order(NEAR, Side.SELL, 1, 2).send();
        order(NEAR, Side.BUY, 1, 2).stop(price(NEAR, 0)).send();
        control.setClock(7_000_000);
        reload();
        order(NEAR, Side.BUY, 2, 1).send();
        control.queryTape(0, PAGE);

        assertThat(desk.take(TapeRecordWords.HEADER))
                .extracting(record -> List.of(
                        TapeRecordWords.restedMicros(record),
                        TapeRecordWords.sinceFirst(record),
                        TapeRecordWords.sinceTrigger(record)))
                .containsExactly(List.of(7_000, 0, 0), List.of(7_000, 1, 0), List.of(7_000, 0, 2));
    }

    private void trade(int times) {
        for (int i = 0; i < times; i++) {
            order(NEAR, Side.BUY, 1, 0).send();
            order(NEAR, Side.SELL, 1, 0).send();
            desk.take();
        }
    }

    private void keep(long from, int maxRecords) {
        control.keepTape(from, maxRecords);
        control.commit(1);
        assertThat(desk.take(ChangeAppliedWords.HEADER)).hasSize(1);
    }

    private Page read(long from, int count) {
        control.queryTape(from, count);
        List<long[]> answer = desk.take();
        long[] last = answer.remove(answer.size() - 1);
        return new Page(
                TapeReadWords.from(last),
                TapeReadWords.next(last),
                TapeReadWords.end(last),
                answer.stream().map(TapeRecordWords::tradeId).toList());
    }

    /** Positions count from 0, and trades from 1. */
    private static Page page(long from, long next, long end) {
        return new Page(
                from, next, end, LongStream.rangeClosed(from + 1, next).boxed().toList());
    }
}
