/**
 * Emergency measures, from their start to their end.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.emergency;
