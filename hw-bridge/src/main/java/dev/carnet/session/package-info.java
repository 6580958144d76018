/**
 * The node's side of firms' sessions: logons, limits and numbered reports.
 *
 * <p>API: {@link SessionLimits}, and the labels of {@link SessionCounter}. The rest may change in any release.
 */
package dev.carnet.session;
