/**
 * The FIX gateway, which is a client of the node on each firm's behalf.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.fix;
