/**
 * The inputs of the one log, and the state that follows it beside the node.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.log;
