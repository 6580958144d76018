package dev.carnet.fix;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Bounds the messages that QuickFIX/J keeps while it waits for a number that the firm has skipped. */
final class Gap {
    static final int MAX_MESSAGES = 5_000;
    static final int MAX_BYTES = 1 << 20;

    private final NavigableMap<Integer, Integer> lengths = new TreeMap<>();
    private int bytes;

    /** Counts a message that has come, and says whether there is room for it. */
    boolean admits(int number, int length, int expected) {
        while (!lengths.isEmpty() && lengths.firstKey() < expected) {
            bytes -= lengths.pollFirstEntry().getValue();
        }
        if (number > expected) {
            bytes += length - Objects.requireNonNullElse(lengths.put(number, length), 0);
        }
        return lengths.size() <= MAX_MESSAGES && bytes <= MAX_BYTES;
    }
}
