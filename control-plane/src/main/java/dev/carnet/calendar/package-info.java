/**
 * Business days, holidays and early closes.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.calendar;
