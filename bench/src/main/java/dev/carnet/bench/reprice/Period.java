package dev.carnet.bench.reprice;

import org.HdrHistogram.Histogram;

/** What the trader met while the venue was doing one thing. It is read once the trader has stopped. */
public final class Period {
    private static final int SIGNIFICANT_DIGITS = 3;

    /** The trader's: from sending a batch to its last answer. */
    public final Histogram waitsNs = new Histogram(SIGNIFICANT_DIGITS);

    /** The venue's. */
    long elapsedNs;

    long commandsPerSecond() {
        return Math.round(waitsNs.getTotalCount() * Trader.BATCH * 1e9 / elapsedNs);
    }
}
