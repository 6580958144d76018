/**
 * Aeron channels, as both ends of a session need them.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.transport;
