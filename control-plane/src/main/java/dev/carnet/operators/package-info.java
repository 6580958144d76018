/**
 * Operators, their roles and tokens, and the desk at which they give commands.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.operators;
