package dev.carnet.sim;

import static dev.carnet.sim.Cells.get;
import static dev.carnet.sim.Cells.getLong;
import static dev.carnet.sim.Cells.put;
import static dev.carnet.sim.Cells.putLong;

import dev.carnet.device.Capacity;

/** The order pool and the queue at each price. A queue is a ring through its level, so that no change to it branches. */
final class Orders {
    // A level and an order both start with their links.
    private static final int NEXT = 0;
    private static final int PREVIOUS = 4;

    // The rest of a level. Its key and its page are written by Pages.
    static final int KEY = 8;
    static final int PAGE = 12;
    private static final int SHOWN_TOTAL = 16;
    private static final int HIDDEN_TOTAL = 24;

    // The rest of an order.
    private static final int LEVEL = 8;
    private static final int SHOWN = 12;
    private static final int HIDDEN = 16;
    private static final int SHOW = 20;
    private static final int LADDER_AND_GENERATION = 24;
    private static final int FIRM_AND_TRAITS = 28;

    /** A parked order has no level, and keeps its key where a link would be. */
    private static final int PARKED = 0;

    private static final int PARKED_KEY = PREVIOUS;
    private static final int GENERATION_SHIFT = 24;
    private static final int LADDER_MASK = (1 << GENERATION_SHIFT) - 1;

    private final int[] cells;
    private final int base;
    private final int limit;
    private int firstFree;
    private int live;

    @SuppressWarnings("unused") // Keeps the JIT from dropping the reads in fetch.
    private int fetched;

    Orders(Capacity capacity, int[] cells) {
        this.cells = cells;
        base = Cells.firstOrder(capacity);
        limit = capacity.orders();
        for (int slot = 0; slot < capacity.slots(); slot++) {
            put(cells, order(slot), NEXT, order(slot + 1));
        }
        firstFree = base;
    }

    /** Makes a cell an empty level of a page. */
    static void initLevel(int[] cells, int level, int page) {
        put(cells, level, NEXT, level);
        put(cells, level, PREVIOUS, level);
        put(cells, level, PAGE, page);
    }

    int order(int slot) {
        return base + (slot << Cells.SHIFT);
    }

    int slot(int order) {
        return (order - base) >> Cells.SHIFT;
    }

    boolean isLive(int slot) {
        return isSlot(slot) && shown(order(slot)) != 0;
    }

    private boolean isSlot(int slot) {
        return slot >= 0 && slot <= limit;
    }

    int live() {
        return live;
    }

    boolean full() {
        return live >= limit;
    }

    /** Whether even the spare slot is taken, which only a suspended fill-and-kill order can do. */
    boolean exhausted() {
        return live > limit;
    }

    /** Brings orders into the cache, and then their levels and neighbours. No read waits for another in its pass. */
    void fetch(int[] slots, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += isSlot(slots[i]) ? level(order(slots[i])) : 0;
        }
        for (int i = 0; i < count; i++) {
            int order = order(slots[i]);
            if (isLive(slots[i]) && !parked(order)) {
                sum += next(level(order)) + next(next(order)) + next(get(cells, order, PREVIOUS));
            }
        }
        fetched = sum;
    }

    /** Takes the slot that was freed last. The order has no quantity yet. */
    int allocate(int ladder, int firm, int traits, int show) {
        int order = firstFree;
        firstFree = next(order);
        live++;
        put(cells, order, SHOW, show);
        put(cells, order, FIRM_AND_TRAITS, firm << Character.SIZE | traits);
        put(cells, order, LADDER_AND_GENERATION, (get(cells, order, LADDER_AND_GENERATION) & ~LADDER_MASK) | ladder);
        return order;
    }

    void free(int order) {
        put(cells, order, LADDER_AND_GENERATION, get(cells, order, LADDER_AND_GENERATION) + (1 << GENERATION_SHIFT));
        put(cells, order, SHOWN, 0);
        put(cells, order, NEXT, firstFree);
        firstFree = order;
        live--;
    }

    void park(int order, int key, int shown, int hidden) {
        put(cells, order, LEVEL, PARKED);
        put(cells, order, PARKED_KEY, key);
        put(cells, order, SHOWN, shown);
        put(cells, order, HIDDEN, hidden);
    }

    /** Puts an order at the back of a level's queue. */
    void append(int order, int level, int shown, int hidden) {
        int last = last(level);
        count(level, shown, hidden);
        put(cells, order, HIDDEN, hidden);
        put(cells, order, SHOWN, shown);
        put(cells, order, LEVEL, level);
        put(cells, order, PREVIOUS, last);
        put(cells, order, NEXT, level);
        put(cells, level, PREVIOUS, order);
        put(cells, last, NEXT, order);
    }

    /** Takes an order from its queue, and gives 1 if that leaves the queue empty, else 0. */
    int unlink(int order) {
        int next = next(order);
        int previous = get(cells, order, PREVIOUS);
        count(level(order), -shown(order), -hidden(order));
        put(cells, previous, NEXT, next);
        put(cells, next, PREVIOUS, previous);
        return ((next ^ previous) - 1) >>> 31;
    }

    /** Changes an order's quantities and leaves it where it is. */
    void resize(int order, int shown, int hidden) {
        if (!parked(order)) {
            count(level(order), shown - shown(order), hidden - hidden(order));
        }
        put(cells, order, SHOWN, shown);
        put(cells, order, HIDDEN, hidden);
    }

    private void count(int level, int shown, int hidden) {
        putLong(cells, level, SHOWN_TOTAL, shownAt(level) + shown);
        if (hidden != 0) {
            putLong(cells, level, HIDDEN_TOTAL, hiddenAt(level) + hidden);
        }
    }

    int first(int level) {
        return next(level);
    }

    /** The level itself, if its queue is empty. */
    int last(int level) {
        return get(cells, level, PREVIOUS);
    }

    long shownAt(int level) {
        return getLong(cells, level, SHOWN_TOTAL);
    }

    long hiddenAt(int level) {
        return getLong(cells, level, HIDDEN_TOTAL);
    }

    boolean hasNext(int order) {
        return !parked(order) && next(order) >= base;
    }

    int next(int order) {
        return get(cells, order, NEXT);
    }

    boolean parked(int order) {
        return level(order) == PARKED;
    }

    int level(int order) {
        return get(cells, order, LEVEL);
    }

    int key(int order) {
        return parked(order) ? get(cells, order, PARKED_KEY) : get(cells, level(order), KEY);
    }

    int shown(int order) {
        return get(cells, order, SHOWN);
    }

    int hidden(int order) {
        return get(cells, order, HIDDEN);
    }

    int open(int order) {
        return shown(order) + hidden(order);
    }

    /** The most that the order shows at a time. */
    int show(int order) {
        return get(cells, order, SHOW);
    }

    int ladder(int order) {
        return get(cells, order, LADDER_AND_GENERATION) & LADDER_MASK;
    }

    int generation(int order) {
        return get(cells, order, LADDER_AND_GENERATION) >>> GENERATION_SHIFT;
    }

    int firm(int order) {
        return get(cells, order, FIRM_AND_TRAITS) >>> Character.SIZE;
    }

    int traits(int order) {
        return (char) get(cells, order, FIRM_AND_TRAITS);
    }

    void dropTraits(int order, int traits) {
        put(cells, order, FIRM_AND_TRAITS, get(cells, order, FIRM_AND_TRAITS) & ~traits);
    }
}
