/**
 * The journal and its snapshots, on disk.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.journal;
