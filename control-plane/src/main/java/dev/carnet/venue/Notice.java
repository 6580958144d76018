package dev.carnet.venue;

import dev.carnet.client.Prices;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** How values are spelled in the notices that firms and the market are sent. */
public final class Notice {
    /** In place of a firm: it goes on the public feed. */
    public static final int MARKET = -1;

    public static final int NO_INSTRUMENT = -1;

    private Notice() {}

    /** One that the wire cannot hold is sent as no price. */
    public static long price(BigDecimal price) {
        return Prices.fits(price) ? Prices.toWire(price) : Prices.NONE;
    }

    public static long time(Instant time) {
        return ChronoUnit.NANOS.between(Instant.EPOCH, time);
    }

    /** As much as fits a field of ASCII. */
    public static String text(String text, int length) {
        String ascii = text.replaceAll("[^ -~]", "?");
        return ascii.substring(0, Math.min(ascii.length(), length));
    }
}
