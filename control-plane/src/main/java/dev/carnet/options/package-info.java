/**
 * The models that value options.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.options;
