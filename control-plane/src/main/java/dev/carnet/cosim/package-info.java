/**
 * {@code carnet cosim}: the simulator and the RTL in lockstep.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.cosim;
