/**
 * The bridge to the RTL under Verilator, or to a card.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.hardware;
