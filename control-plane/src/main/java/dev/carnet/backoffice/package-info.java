/**
 * {@code carnet settle}: daily settlement from a journal or from files, with no venue running.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.backoffice;
