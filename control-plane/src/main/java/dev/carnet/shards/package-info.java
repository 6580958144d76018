/**
 * One control plane over several nodes.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.shards;
