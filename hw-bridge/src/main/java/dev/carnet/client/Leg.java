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
}
