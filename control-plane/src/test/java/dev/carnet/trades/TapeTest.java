package dev.carnet.trades;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TapeTest {
    private record Row(long id, long timeNs, int instrument, long price, long order) {
        static Row of(Trade trade) {
            return new Row(
                    trade.id(),
                    trade.timeNs(),
                    trade.instrument(),
                    trade.price(),
                    trade.buyer().order());
        }
    }

    private final Tape tape = new Tape();

    @Test
    void itAgreesWithAListAcrossChunksWidthsAndForgetting() {
        Random random = new Random(6);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 3 * Chunk.ROWS + 5; i++) {
            // Values widen as a chunk fills, up to the extremes of a long.
            int shift = 63 - i % Chunk.ROWS / 128;
            Row row = new Row(2L * i + 1, 10L * i, random.nextInt(7), random.nextLong() >> shift, random.nextLong());
            rows.add(row);
            tape.write(record -> record.tradeId(row.id)
                    .time(row.timeNs)
                    .instrument(row.instrument)
                    .price(row.price)
                    .buyOrder(row.order));
        }
        for (int start : new int[] {0, 17, Chunk.ROWS, 2 * Chunk.ROWS + 1}) {
            tape.forgetBefore(start);
            List<Row> kept = rows.subList(start, rows.size());
            assertThat(tape.between(0, Long.MAX_VALUE).map(Row::of).toList()).isEqualTo(kept);
            assertThat(tape.backwards(3).map(Row::of).toList())
                    .isEqualTo(kept.stream()
                            .filter(row -> row.instrument == 3)
                            .sorted((a, b) -> Long.compare(b.id, a.id))
                            .toList());
            assertThat(tape.find(kept.get(9).id).map(Row::of)).contains(kept.get(9));
            assertThat(tape.find(kept.get(9).id + 1)).isEmpty();
            assertThat(tape.find(kept.get(0).id - 2)).isEmpty();
            assertThat(tape.positionAt(Instant.ofEpochSecond(0, kept.get(4).timeNs - 1)))
                    .isEqualTo(start + 4);
            assertThatThrownBy(() -> tape.at(start - 1)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void anIdFindsTheTradeAndNotItsLegsEvenAfterAGap() {
        tape.write(record -> record.tradeId(1).instrument(2));
        tape.forgetBefore(100);
        tape.write(record -> record.tradeId(70).instrument(2));
        tape.write(record -> record.tradeId(70).instrument(0).marks().leg(true));

        assertThat(tape.find(70).map(Trade::position)).contains(100L);
        assertThat(tape.backwards(2).map(Trade::name)).containsExactly("T70");
        assertThat(tape.at(101).aggressor()).isEmpty();
        tape.forgetBefore(101);
        assertThat(tape.find(70)).isEmpty();
    }
}
