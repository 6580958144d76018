package dev.carnet.settlement;

import dev.carnet.sbe.Side;
import java.math.BigDecimal;
import java.time.Instant;

/**
 * A regular order that rests in a book at the settlement time.
 *
 * @param number the venue's, which no other order has
 * @param id its firm's name for it
 * @param since when it came to its price
 */
public record Order(
        int instrument, long number, String id, String firm, Side side, BigDecimal price, long shown, Instant since) {}
