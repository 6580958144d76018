/**
 * The control plane's copy of the tape.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.trades;
