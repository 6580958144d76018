/**
 * End-of-day reports.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.reports;
