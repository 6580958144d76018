/**
 * {@code carnet run}: scenarios, their expectations and their reports.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.scenario;
