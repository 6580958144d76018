/**
 * {@code carnet bench}, with a package for each benchmark.
 *
 * <p>Not API, and neither are those: they may change in any release.
 */
package dev.carnet.bench;
