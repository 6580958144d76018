/**
 * A venue for a JUnit test.
 *
 * <p>API: {@link VenueExtension} and {@link TestVenue}.
 */
package dev.carnet.testing;
