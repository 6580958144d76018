/**
 * The review, adjustment and cancellation of trades.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.review;
