package dev.carnet.settlement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A step that was tried.
 *
 * @param finding what it found, in words
 * @param price what it gave, if anything
 */
public record Attempt(String step, String finding, Optional<BigDecimal> price, List<Span> trades, List<Order> orders) {}
