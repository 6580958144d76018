/**
 * The listing of strategies, by operators and by firms.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.strategies;
