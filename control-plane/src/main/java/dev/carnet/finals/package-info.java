/**
 * Final settlement prices at expiry.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.finals;
