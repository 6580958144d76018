/**
 * The table of delays and thresholds for prearranged orders and crosses.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.crosses;
