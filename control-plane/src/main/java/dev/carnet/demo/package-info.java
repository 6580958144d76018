/**
 * The live demo: simulated traders, and a cluster on one machine.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.demo;
