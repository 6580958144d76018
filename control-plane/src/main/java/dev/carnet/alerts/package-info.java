/**
 * The alerts that supervisors must hear of, and their keeping.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.alerts;
