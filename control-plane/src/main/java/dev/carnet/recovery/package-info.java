/**
 * {@code carnet journal}: reading, verifying and exporting a journal.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.recovery;
