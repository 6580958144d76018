/**
 * Versions of the rule tables, approval, timed changes and the audit trail.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.changes;
