/**
 * Daily settlement prices, and their explanations.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.settlement;
