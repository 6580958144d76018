package dev.carnet.trades;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;

/** One field of a run of trades. It keeps each value's difference from the first, in as few bytes as the widest needs. */
final class Column {
    private static final int FIRST_ROOM = 64;

    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private long first;
    private int width;
    private int room = FIRST_ROOM;
    private int size;

    void add(long value) {
        if (size == 0) {
            first = value;
        }
        long difference = value - first;
        int needed = Math.max(width, widthOf(difference));
        if (needed > width || size == room) {
            room = size == room ? 2 * room : room;
            ByteBuffer wider = ByteBuffer.allocate(room * needed).order(LITTLE_ENDIAN);
            for (int row = 0; row < size; row++) {
                put(wider, needed, row, get(row) - first);
            }
            bytes = wider;
            width = needed;
        }
        put(bytes, width, size++, difference);
    }

    long get(int row) {
        return first
                + switch (width) {
                    case 0 -> 0;
                    case Byte.BYTES -> bytes.get(row);
                    case Short.BYTES -> bytes.getShort(row * width);
                    case Integer.BYTES -> bytes.getInt(row * width);
                    default -> bytes.getLong(row * width);
                };
    }

    private static void put(ByteBuffer bytes, int width, int row, long value) {
        switch (width) {
            case 0 -> {}
            case Byte.BYTES -> bytes.put(row, (byte) value);
            case Short.BYTES -> bytes.putShort(row * width, (short) value);
            case Integer.BYTES -> bytes.putInt(row * width, (int) value);
            default -> bytes.putLong(row * width, value);
        }
    }

    private static int widthOf(long value) {
        if (value == (byte) value) {
            return value == 0 ? 0 : Byte.BYTES;
        }
        return value == (short) value ? Short.BYTES : value == (int) value ? Integer.BYTES : Long.BYTES;
    }
}
