/**
 * The cycle-accurate simulator of the device.
 *
 * <p>API: the constructor of {@link SimDevice} that takes a capacity. The rest may change in any release.
 */
package dev.carnet.sim;
