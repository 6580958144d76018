/**
 * Contract terms, months and symbols.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.products;
