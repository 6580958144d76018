/**
 * Traces and waveforms of the device.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.trace;
