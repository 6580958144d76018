package dev.carnet.node;

import dev.carnet.sbe.orders.AccountTypeCode;

/** One account's position in an instrument that is under liquidation only, and its orders that would reduce it. */
final class Holding {
    static final int MAX_ORDERS = 100;

    /** Far above any position, and low enough for every one that a change can give to add up in 64 bits. */
    static final long MAX_POSITION = 1L << 40;

    long position;

    /** An order is forgotten once its slot no longer has its id. */
    private final int[] slots = new int[MAX_ORDERS];

    private final long[] orderIds = new long[MAX_ORDERS];
    private int count;

    static long key(int firm, int account) {
        return (long) firm * AccountTypeCode.COUNT + account;
    }

    /** Drops the orders that have gone, and says how many are left. */
    int prune(LiveOrders orders) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (orders.orderId(slots[i]) == orderIds[i]) {
                slots[kept] = slots[i];
                orderIds[kept++] = orderIds[i];
            }
        }
        count = kept;
        return count;
    }

    void forgetOrders() {
        count = 0;
    }

    int slot(int index) {
        return slots[index];
    }

    void add(LiveOrders orders, int slot) {
        prune(orders);
        slots[count] = slot;
        orderIds[count++] = orders.orderId(slot);
    }
}
