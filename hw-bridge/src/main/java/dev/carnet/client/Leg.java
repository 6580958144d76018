package dev.carnet.client;

/**
 * One leg of a strategy.
 *
 * @param ratio the contracts that the strategy's buyer buys, or sells if it is negative
 */
public record Leg(int instrument, int ratio) {
    /** The most legs that a strategy has. */
    public static final int MAX_LEGS = 40;

    /** The largest ratio, either way. */
    public static final int MAX_RATIO = 99;

    /**
     * What each leg's price must move by for the strategy's to move by one: Bézout's coefficients, by Euclid's
     * algorithm. They exist because the ratios have no common factor.
     */
    public static long[] unitMoves(int[] ratios) {
        long[] moves = new long[ratios.length];
        long divisor = 0;
        for (int i = 0; i < ratios.length && Math.abs(divisor) != 1; i++) {
            long[] next = new long[ratios.length];
            next[i] = 1;
            long remainder = ratios[i];
            while (remainder != 0) {
                long quotient = divisor / remainder;
                long[] reduced = moves;
                for (int j = 0; j <= i; j++) {
                    reduced[j] -= quotient * next[j];
                }
                moves = next;
                next = reduced;
                long rest = divisor - quotient * remainder;
                divisor = remainder;
                remainder = rest;
            }
        }
        for (int i = 0; i < moves.length; i++) {
            moves[i] *= divisor;
        }
        return moves;
    }
}
