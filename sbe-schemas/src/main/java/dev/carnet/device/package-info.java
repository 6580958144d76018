/**
 * What a node asks of a matching device.
 *
 * <p>API: {@link Capacity}, and {@link Device} as a thing to give to a node. The rest may change in any release.
 */
package dev.carnet.device;
