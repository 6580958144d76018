package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Any number of ordered sets of slots, in one fixed memory: by rising key, and then oldest first. A set is named by its
 * root. It is a search tree kept shallow by a hash of each member's age, so no order of arrival can make it deep.
 */
final class Treaps {
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final int[] keys;
    private final long[] arrivals;
    private final int[] before;
    private final int[] after;
    private long lastArrival;

    Treaps(int slots) {
        keys = new int[slots];
        arrivals = new long[slots];
        before = new int[slots];
        after = new int[slots];
    }

    int key(int slot) {
        return keys[slot];
    }

    int first(int root) {
        int slot = root;
        while (slot != NO_SLOT && before[slot] != NO_SLOT) {
            slot = before[slot];
        }
        return slot;
    }

    /** Adds a slot behind those with the same key, and gives the new root. */
    int add(int root, int slot, int key) {
        keys[slot] = key;
        arrivals[slot] = ++lastArrival;
        before[slot] = NO_SLOT;
        after[slot] = NO_SLOT;
        return insert(root, slot);
    }

    /** Takes out a member, and gives the new root. */
    int remove(int root, int slot) {
        if (root == slot) {
            return merge(before[slot], after[slot]);
        }
        int[] side = precedes(slot, root) ? before : after;
        side[root] = remove(side[root], slot);
        return root;
    }

    /** Gives the action each member, in order. */
    void forEach(int root, IntConsumer action) {
        if (root != NO_SLOT) {
            forEach(before[root], action);
            action.accept(root);
            forEach(after[root], action);
        }
    }

    /** The oldest member that has this key and passes a test, or none. */
    int find(int root, int key, IntPredicate test) {
        if (root == NO_SLOT) {
            return NO_SLOT;
        }
        int found = key <= keys[root] ? find(before[root], key, test) : NO_SLOT;
        if (found == NO_SLOT && key == keys[root] && test.test(root)) {
            return root;
        }
        return found == NO_SLOT && key >= keys[root] ? find(after[root], key, test) : found;
    }

    boolean contains(int root, int slot) {
        int member = root;
        while (member != NO_SLOT && member != slot) {
            member = precedes(slot, member) ? before[member] : after[member];
        }
        return member == slot;
    }

    private int insert(int root, int slot) {
        if (root == NO_SLOT) {
            return slot;
        }
        boolean first = precedes(slot, root);
        int[] near = first ? before : after;
        int[] far = first ? after : before;
        int child = insert(near[root], slot);
        if (rank(child) <= rank(root)) {
            near[root] = child;
            return root;
        }
        near[root] = far[child];
        far[child] = root;
        return child;
    }

    private int merge(int low, int high) {
        if (low == NO_SLOT || high == NO_SLOT) {
            return low == NO_SLOT ? high : low;
        }
        if (rank(low) > rank(high)) {
            after[low] = merge(after[low], high);
            return low;
        }
        before[high] = merge(low, before[high]);
        return high;
    }

    private boolean precedes(int slot, int other) {
        return keys[slot] != keys[other] ? keys[slot] < keys[other] : arrivals[slot] < arrivals[other];
    }

    private long rank(int slot) {
        long mixed = arrivals[slot] * SCATTER;
        return (mixed ^ (mixed >>> Integer.SIZE)) * SCATTER;
    }
}
