/**
 * The HTTP API, and {@code carnet ctl}, its client.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.http;
