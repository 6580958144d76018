/**
 * The overview, ladder and chart that screens ask for.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.watch;
