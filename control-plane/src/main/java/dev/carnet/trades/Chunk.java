package dev.carnet.trades;

import dev.carnet.sbe.control.TapeRecordDecoder;
import java.util.Arrays;
import java.util.BitSet;
import org.agrona.collections.Long2LongHashMap;

/** A run of consecutive records, a column a field. */
final class Chunk {
    static final int ROWS = 1 << 13;

    private static final Field[] FIELDS = Field.values();

    private final Column[] columns = new Column[FIELDS.length];
    private final Column earlier = new Column();
    private final BitSet cancelled = new BitSet(0);
    private final Long2LongHashMap adjusted = new Long2LongHashMap(Long.MIN_VALUE);

    Chunk() {
        Arrays.setAll(columns, unused -> new Column());
    }

    /** @param back how many records back its instrument's last one is, or 0 */
    void add(TapeRecordDecoder record, long back) {
        for (int i = 0; i < FIELDS.length; i++) {
            columns[i].add(FIELDS[i].of(record));
        }
        earlier.add(back);
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would cost a scan of millions of trades a further lookup for each.
    long get(Field field, int row) {
        return columns[field.ordinal()].get(row);
    }

    void correct(int row, boolean cancel, long price) {
        cancelled.set(row, cancel);
        adjusted.put(row, price);
    }

    boolean isCancelled(int row) {
        return cancelled.get(row);
    }

    long price(int row) {
        return !adjusted.isEmpty() && adjusted.containsKey(row) ? adjusted.get(row) : get(Field.PRICE, row);
    }

    long back(int row) {
        return earlier.get(row);
    }
}
