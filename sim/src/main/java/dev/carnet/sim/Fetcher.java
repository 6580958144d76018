package dev.carnet.sim;

/**
 * Brings into the cache the parts of books that orders will touch. It reads in passes, in which no read waits for
 * another. The device has no such part: its memories answer at once.
 */
final class Fetcher {
    private static final int LONGEST = 64;

    private final int[] ladders = new int[LONGEST];
    private final int[] keys = new int[LONGEST];
    private final int[] levels = new int[LONGEST];
    private final Tables tables;
    private final Orders orders;
    private final Pages pages;

    @SuppressWarnings("unused") // Keeps the JIT from dropping the reads.
    private int fetched;

    Fetcher(Tables tables, Orders orders, Pages pages) {
        this.tables = tables;
        this.orders = orders;
        this.pages = pages;
    }

    void fetch(int[] instruments, int[] sides, int[] prices, int count) {
        int known = 0;
        for (int i = 0; i < count && known < LONGEST; i++) {
            ladders[known] = Ladder.id(instruments[i], sides[i]);
            keys[known] = Keys.of(prices[i], sides[i] & 1);
            known += tables.hasRow(instruments[i]) ? 1 : 0;
        }
        int sum = 0;
        for (int i = 0; i < known; i++) {
            levels[i] = pages.likelyLevel(ladders[i], keys[i]);
            sum += tables.ladder(ladders[i]).bestPage + tables.ladder(ladders[i] ^ 1).bestPage;
        }
        for (int i = 0; i < known; i++) {
            sum += orders.last(levels[i]) + pages.occupied(pages.likelyPage(ladders[i], keys[i]));
        }
        for (int i = 0; i < known; i++) {
            Ladder facing = tables.ladder(ladders[i] ^ 1);
            sum += pages.bestKey(facing) + facing.row.minPrice + (facing.row.watched ? 1 : 0);
        }
        for (int i = 0; i < known; i++) {
            sum += orders.next(orders.last(levels[i]));
        }
        fetched = sum;
    }
}
