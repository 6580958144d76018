/**
 * Starting and joining threads.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.threads;
