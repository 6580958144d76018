/**
 * A live node, standalone or as a member of a cluster.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.server;
