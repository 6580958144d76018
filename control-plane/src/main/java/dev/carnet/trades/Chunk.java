package dev.carnet.trades;

import dev.carnet.sbe.control.TapeRecordDecoder;
import java.util.Arrays;

/** A run of consecutive records, a column a field. */
final class Chunk {
    static final int ROWS = 1 << 13;

    private static final Field[] FIELDS = Field.values();

    private final Column[] columns = new Column[FIELDS.length];
    private final Column earlier = new Column();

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

    long back(int row) {
        return earlier.get(row);
    }
}
