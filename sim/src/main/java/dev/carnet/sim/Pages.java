package dev.carnet.sim;

import static dev.carnet.sim.Cells.get;
import static dev.carnet.sim.Cells.put;

import dev.carnet.device.Capacity;
import java.util.Arrays;
import org.agrona.BitUtil;

/** The pool of ladder pages. A ladder is a list of pages, best first, each with a bit for every level that has orders. */
final class Pages {
    /** Ends every ladder. Its one level has the key {@link Keys#NONE}, so an empty side needs no test. */
    static final int END = Cells.FIRST;

    private static final int OCCUPIED = 0;
    private static final int FIRST_KEY = 4;
    private static final int LADDER = 8;
    private static final int NEXT = 12;
    private static final int PREVIOUS = 16;

    private static final int SHIFT = Integer.numberOfTrailingZeros(Capacity.PAGE_LEVELS);
    private static final int LEVEL_MASK = Capacity.PAGE_LEVELS - 1;
    private static final int NO_LADDER = -1;
    private static final int SCATTER = 0x9E3779B1;

    private final int[] cells;
    private final Clock clock;
    private final Directory directory;

    /** Pages found lately. It spares the simulator the directory's descent, and costs the device no cycle. */
    private final int[] recent;

    private final int limit;
    private int firstFree = END + Cells.PAGE_BYTES;
    private int unused;

    Pages(Capacity capacity, int[] cells, Clock clock) {
        this.cells = cells;
        this.clock = clock;
        limit = capacity.pages();
        unused = limit;
        directory = new Directory(capacity);
        recent = new int[BitUtil.findNextPositivePowerOfTwo(4 * limit)];
        Arrays.fill(recent, END);
        for (int page = END; page < Cells.firstOrder(capacity); page += Cells.PAGE_BYTES) {
            put(cells, page, NEXT, page + Cells.PAGE_BYTES);
            put(cells, page, LADDER, NO_LADDER);
            for (int index = 0; index < Capacity.PAGE_LEVELS; index++) {
                Orders.initLevel(cells, level(page, index), page);
            }
        }
        put(cells, END, OCCUPIED, 1 << (Keys.NONE & LEVEL_MASK));
        put(cells, END, FIRST_KEY, Keys.NONE & ~LEVEL_MASK);
    }

    int used() {
        return limit - unused;
    }

    boolean full() {
        return unused == 0;
    }

    int bestKey(Ladder ladder) {
        int page = ladder.bestPage;
        return get(cells, page, FIRST_KEY) | Integer.numberOfTrailingZeros(occupied(page));
    }

    int bestLevel(Ladder ladder) {
        return bestLevel(ladder.bestPage);
    }

    /** The next worse level that has orders, which may be the end's. */
    int levelAfter(int level) {
        int page = page(level);
        int worse = occupied(page) & (-2 << get(cells, level, Orders.KEY));
        return worse != 0 ? level(page, Integer.numberOfTrailingZeros(worse)) : bestLevel(get(cells, page, NEXT));
    }

    boolean isEnd(int level) {
        return page(level) == END;
    }

    /** The level for a key, marked as having orders. The pool must not be full. */
    int occupy(Ladder ladder, int key) {
        int hint = hint(ladder.id, key);
        int page = recent[hint];
        if (get(cells, page, FIRST_KEY) != (key & ~LEVEL_MASK) || get(cells, page, LADDER) != ladder.id) {
            page = findOrOpen(ladder, key & ~LEVEL_MASK);
            recent[hint] = page;
        }
        put(cells, page, OCCUPIED, occupied(page) | 1 << key);
        int level = level(page, key & LEVEL_MASK);
        put(cells, level, Orders.KEY, key);
        return level;
    }

    /** The page that a key was last found in, which may by now be another's. */
    int likelyPage(int ladder, int key) {
        return recent[hint(ladder, key)];
    }

    /** Where a key's level is if its page is the likely one. */
    int likelyLevel(int ladder, int key) {
        return level(likelyPage(ladder, key), key & LEVEL_MASK);
    }

    /** Clears a level's bit if {@code emptied} is 1, and gives the page back once it has no orders. */
    void vacate(Ladder ladder, int level, int emptied) {
        int page = page(level);
        int left = occupied(page) & ~(emptied << get(cells, level, Orders.KEY));
        put(cells, page, OCCUPIED, left);
        if (left == 0) {
            close(ladder, page);
        }
    }

    private int hint(int ladder, int key) {
        return ((key >> SHIFT) + ladder * SCATTER) & (recent.length - 1);
    }

    private int findOrOpen(Ladder ladder, int firstKey) {
        int neighbour = directory.nearest(ladder.id, firstKey >> SHIFT);
        int neighbourKey = get(cells, neighbour, FIRST_KEY);
        if (neighbourKey == firstKey) {
            return neighbour;
        }
        clock.openPage();
        int page = firstFree;
        firstFree = get(cells, page, NEXT);
        unused--;
        put(cells, page, FIRST_KEY, firstKey);
        put(cells, page, LADDER, ladder.id);
        directory.add(ladder.id, firstKey >> SHIFT, page);
        boolean behind = neighbourKey < firstKey;
        int better = behind || neighbour == END ? neighbour : get(cells, neighbour, PREVIOUS);
        int worse = behind ? get(cells, neighbour, NEXT) : neighbour;
        join(ladder, better, page);
        join(ladder, page, worse);
        return page;
    }

    private void close(Ladder ladder, int page) {
        directory.remove(ladder.id, get(cells, page, FIRST_KEY) >> SHIFT);
        join(ladder, get(cells, page, PREVIOUS), get(cells, page, NEXT));
        put(cells, page, LADDER, NO_LADDER);
        put(cells, page, NEXT, firstFree);
        firstFree = page;
        unused++;
    }

    private void join(Ladder ladder, int better, int worse) {
        if (better == END) {
            ladder.bestPage = worse;
        } else {
            put(cells, better, NEXT, worse);
        }
        put(cells, worse, PREVIOUS, better);
    }

    int occupied(int page) {
        return get(cells, page, OCCUPIED);
    }

    private int page(int level) {
        return get(cells, level, Orders.PAGE);
    }

    private int bestLevel(int page) {
        return level(page, Integer.numberOfTrailingZeros(occupied(page)));
    }

    private static int level(int page, int index) {
        return page + ((1 + index) << Cells.SHIFT);
    }
}
