/**
 * The node: firms' ids, staged settings and host assists, around a device.
 *
 * <p>API: {@link EmbeddedDriver}, {@link EmbeddedNode}, {@link NodeCounter}, {@link Node}, {@link Outlet} and {@link
 * LookAhead}. The rest may change in any release.
 */
package dev.carnet.node;
