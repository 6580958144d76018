/**
 * Firms' requests that the node passes to the control plane to judge.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.referrals;
