package dev.carnet.server;

import java.util.Arrays;

/** A histogram of the last few seconds' values, in integers. Once it is made it allocates nothing. */
final class Recent {
    static final int SECONDS = 10;

    /** A bucket holds the values that share their six leading bits, so it is within about 3% of each. */
    private static final int FINE_BITS = 5;

    private static final long LARGEST = (1L << 40) - 1;
    private static final int BUCKETS = bucket(LARGEST) + 1;

    private final int[][] bySecond = new int[SECONDS][BUCKETS];
    private final long[] largestBySecond = new long[SECONDS];
    private final long[] all = new long[BUCKETS];
    private long count;
    private int second;

    void add(long value) {
        int bucket = bucket(Math.min(Math.max(value, 0), LARGEST));
        bySecond[second][bucket]++;
        all[bucket]++;
        count++;
        largestBySecond[second] = Math.max(largestBySecond[second], value);
    }

    /** Forgets the oldest second. */
    void nextSecond() {
        second = (second + 1) % SECONDS;
        int[] oldest = bySecond[second];
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            all[bucket] -= oldest[bucket];
            count -= oldest[bucket];
        }
        Arrays.fill(oldest, 0);
        largestBySecond[second] = 0;
    }

    /** A value that so many thousandths of the values do not exceed; 0 if there are none. */
    long quantile(int thousandths) {
        long largest = 0;
        for (long each : largestBySecond) {
            largest = Math.max(largest, each);
        }
        long seen = 0;
        for (int bucket = 0; bucket < BUCKETS - 1; bucket++) {
            seen += all[bucket];
            if (seen * 1000 >= count * thousandths) {
                return Math.min(largest, top(bucket));
            }
        }
        return largest;
    }

    private static int bucket(long value) {
        int shift = Math.max(0, Long.SIZE - 1 - FINE_BITS - Long.numberOfLeadingZeros(value));
        return (shift << FINE_BITS) + (int) (value >> shift);
    }

    private static long top(int bucket) {
        int shift = Math.max(0, (bucket >> FINE_BITS) - 1);
        long leadingBits = bucket - ((long) shift << FINE_BITS);
        return ((leadingBits + 1) << shift) - 1;
    }
}
