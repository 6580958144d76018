/**
 * {@code carnet serve}: starts and stops the parts of a live venue.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.serve;
