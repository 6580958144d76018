package dev.carnet.device;

/**
 * The matching device: commands in, events out, each one 64-byte beat of the device schema held as eight
 * little-endian words. One thread uses a device.
 */
public interface Device extends AutoCloseable {
    /** The words in a beat. */
    int BEAT_WORDS = 8;

    /** A book holds prices from {@code -PRICE_RANGE} to {@code PRICE_RANGE - 1} grains; any other is outside X. */
    int PRICE_RANGE = 1 << 30;

    /** Stands for no order wherever a slot is expected. */
    int NO_SLOT = -1;

    /** The sizes of this device's memories. */
    Capacity capacity();

    /**
     * Runs one command to its end, and gives the sink its events in order. There is at least one, and only the last
     * has the {@code last} flag. The sink must not call the device.
     */
    void execute(long[] command, EventSink sink);

    /** A hint that commands on these slots are about to come; some may be {@link #NO_SLOT}. It changes nothing. */
    default void expect(int[] slots, int count) {}

    /**
     * A hint that orders are about to come to these books, on these sides and at these prices in grains. Any value may
     * be one that a command would be refused for. It changes nothing.
     */
    default void expect(int[] instruments, int[] sides, int[] prices, int count) {}

    @Override
    void close();
}
