/**
 * Basis trade on close: the allocation of each trade to its future.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.basis;
