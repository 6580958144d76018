/**
 * Blocks and other trades off the book, and guaranteed crosses.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.negotiated;
