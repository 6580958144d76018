/**
 * Positions, their limits, and each day's statistics.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.positions;
