package dev.carnet.session;

import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The firms' read-only sessions. Each keeps its seat, since sending a report to one may cut off another. */
final class DropCopies {
    static final int SEATS = 4;

    private static final @Nullable Connection[] NONE = {};

    private final Int2ObjectHashMap<@Nullable Connection[]> byFirm = new Int2ObjectHashMap<>();
    private int count;

    int count() {
        return count;
    }

    /** A firm's seats, of which the free ones are null. */
    @Nullable
    Connection[] of(int firm) {
        return count == 0 ? NONE : byFirm.getOrDefault(firm, NONE);
    }

    /** Says whether its firm had a seat free. */
    boolean add(Connection copy) {
        @Nullable Connection[] seats = byFirm.computeIfAbsent(copy.firm, (int firm) -> new Connection[SEATS]);
        for (int i = 0; i < SEATS; i++) {
            if (seats[i] == null) {
                seats[i] = copy;
                count++;
                return true;
            }
        }
        return false;
    }

    void remove(Connection copy) {
        @Nullable Connection[] seats = of(copy.firm);
        for (int i = 0; i < seats.length; i++) {
            if (seats[i] == copy) {
                seats[i] = null;
                count--;
            }
        }
    }
}
