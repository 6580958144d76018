/**
 * The Java client of a node: sessions, writers of orders and settings, and listeners.
 *
 * <p>All that is public here is API.
 */
package dev.carnet.client;
