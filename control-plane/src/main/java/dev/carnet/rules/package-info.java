/**
 * The rule tables, and the bands and hours that they compile to.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.rules;
